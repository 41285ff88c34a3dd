package io.beachmark.mechanics.laws;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.crack.ForceCycle;
import org.jspecify.annotations.Nullable;

/** So many equal cycles. A programme of blocks repeats until the crack has grown. */
public record LoadBlock(
        @Describe(value = "Cycles", help = "Any number, if this is the only block.") long cycles,
        @Describe(value = "Highest stress", unit = "MPa") @Nullable Double maxStressMpa,
        @Describe(value = "Highest force", unit = "kN", help = "On a standard specimen.")
                @Nullable Double maxForceKn,
        @Describe("Stress ratio R") double stressRatio,
        @Describe(value = "Opening stress over highest stress", help = "For Elber.")
                @Nullable Double openingRatio,
        @Describe(value = "Plastic strain range Δεp", help = "For Manson and Tomkins.")
                @Nullable Double plasticStrainRange,
        @Describe(value = "Elastic strain range Δεe", help = "For Tomkins.")
                @Nullable Double elasticStrainRange,
        @Describe(value = "Plastic zone rp", unit = "mm", help = "For Tomkins.")
                @Nullable Double plasticZoneMm) {

    public LoadBlock {
        Require.positive("cycles", (double) cycles);
        ForceCycle.requireStressRatio(stressRatio);
        Require.that(
                maxStressMpa == null || maxForceKn == null,
                "maxForceKn",
                "must not be given with a stress");
    }

    /** Returns the block without the compressive part of its cycles. */
    LoadBlock tensilePart() {
        return new LoadBlock(
                cycles,
                maxStressMpa,
                maxForceKn,
                Math.max(0, stressRatio),
                openingRatio,
                plasticStrainRange,
                elasticStrainRange,
                plasticZoneMm);
    }

    double rangeKn() {
        return Require.positive("maxForceKn", Require.present("maxForceKn", maxForceKn))
                * (1 - stressRatio);
    }

    double rangeMpa() {
        return Require.positive("maxStressMpa", Require.present("maxStressMpa", maxStressMpa))
                * (1 - stressRatio);
    }

    CrackLoad at(double lengthMm, @Nullable Double deltaK, @Nullable Double deltaJ) {
        return new CrackLoad(
                deltaK,
                deltaJ,
                stressRatio,
                openingRatio,
                maxStressMpa == null ? null : rangeMpa() / 2,
                lengthMm,
                plasticStrainRange,
                elasticStrainRange,
                plasticZoneMm);
    }
}

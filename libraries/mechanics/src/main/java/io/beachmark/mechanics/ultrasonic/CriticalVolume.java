package io.beachmark.mechanics.ultrasonic;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The volume V90 of an hourglass that is stressed above 90 % of the peak. More is weaker. */
public record CriticalVolume(
        @Describe(value = "Critical volume", unit = "mm³") double volumeMm3,
        @Describe(value = "Its length", unit = "mm") double lengthMm,
        @Describe("Share of the peak stress") double share,
        List<Warning> warnings) {

    private static final double USUAL_SHARE = 0.9;
    private static final double ALIKE = 0.2;

    /** A specimen, and perhaps another with whose results it is to be pooled. */
    public record Input(
            @Describe("Specimen") Hourglass specimen,
            @Describe(value = "Share of the peak stress", help = "Without it, 0.9.")
                    @Nullable Double share,
            @Describe(value = "Critical volume of a specimen to pool with", unit = "mm³")
                    @Nullable Double otherVolumeMm3) {
        public Input {
            Require.present("specimen.endLengthMm", specimen.endLengthMm());
            Require.between("share", Objects.requireNonNullElse(share, USUAL_SHARE), 0.5, 0.999);
            Plausible.positiveIfGiven("otherVolumeMm3", otherVolumeMm3);
        }
    }

    public static CriticalVolume of(Input input) {
        ArcMode mode =
                new ArcMode(
                        input.specimen(), Objects.requireNonNull(input.specimen().endLengthMm()));
        double share = Objects.requireNonNullElse(input.share(), USUAL_SHARE);
        double reachMm = mode.reachMm(share);
        double volumeMm3 = mode.volumeMm3(reachMm);
        List<Warning> warnings = new ArrayList<>();
        warnings.add(
                new Warning(
                        "no-radial-gradient",
                        "The model ignores that the axis is stressed less than the surface. For the"
                                + " source's specimen it gives 7 % more than finite elements."));
        if (input.otherVolumeMm3() != null
                && Math.abs(input.otherVolumeMm3() / volumeMm3 - 1) > ALIKE) {
            warnings.add(
                    new Warning(
                            "volumes-differ",
                            "The critical volumes differ by more than 20 %. A larger one lowers the"
                                    + " strength, so do not pool the results."));
        }
        return new CriticalVolume(volumeMm3, 2 * reachMm, share, List.copyOf(warnings));
    }
}

package io.beachmark.mechanics.laws;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.crack.ParisLaw;
import io.beachmark.mechanics.mixedmode.Elasticity;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Evaluates a growth law under one load. */
final class RateCalculator {

    private RateCalculator() {}

    record RateInput(
            @Describe("Law") GrowthLaw law,
            @Describe("Load") CrackLoad load,
            @Describe(
                            value = "Elastic constants",
                            help = "They give the Paris equivalent of Dowling-Begley constants.")
                    @Nullable Elasticity material,
            @Describe("Range of ΔK or ΔJ in which the constants were fitted")
                    @Nullable FittedRange fittedRange) {}

    enum State {
        GROWING,
        NO_GROWTH,
        UNSTABLE
    }

    record Rate(
            @Describe("State") State state,
            @Describe(value = "da/dN", unit = "m/cycle") @Nullable Double metresPerCycle,
            @Describe("Formula") String formula,
            @Describe("Units") String units,
            @Describe("C for mm/cycle, with K in N/mm^1.5 or J in N/mm")
                    @Nullable Double millimetreC,
            @Describe("Paris constants, if plasticity is ignored") @Nullable ParisLaw elasticParis,
            List<Warning> warnings) {}

    static Rate rate(RateInput input) {
        GrowthLaw law = input.law();
        OptionalDouble rate =
                InvalidInputException.at("load", () -> law.metresPerCycle(input.load()));
        Double millimetreC = null;
        ParisLaw elastic = null;
        if (law.c() != null && law.m() != null) {
            if (law.kind() == LawKind.DOWLING_BEGLEY) {
                millimetreC = law.c() * Math.pow(1000, 1 - law.m());
                if (input.material() != null) {
                    elastic =
                            new ParisLaw(
                                    law.c() * Math.pow(input.material().jMpaM(1), law.m()),
                                    2 * law.m());
                }
            } else if (law.kind() == LawKind.PARIS || law.kind() == LawKind.ELBER) {
                millimetreC = law.c() * Math.pow(1000, 1 - law.m() / 2);
            }
        }
        return new Rate(
                rate.isEmpty()
                        ? State.UNSTABLE
                        : rate.getAsDouble() > 0 ? State.GROWING : State.NO_GROWTH,
                rate.isEmpty() ? null : rate.getAsDouble(),
                law.kind().formula(),
                law.kind().units(),
                millimetreC,
                elastic,
                Stream.of(
                                FittedRange.extrapolation(
                                        law.kind(), input.fittedRange(), Stream.of(input.load())),
                                CrackLoad.compression(law.kind(), Stream.of(input.load())),
                                tooFast(rate))
                        .flatMap(Optional::stream)
                        .toList());
    }

    private static Optional<Warning> tooFast(OptionalDouble rate) {
        return rate.orElse(0) > LifeCalculator.FASTEST_METRES_PER_CYCLE
                ? Optional.of(
                        new Warning(
                                "beyond-stable-growth",
                                "At more than 0.1 mm a cycle the part has probably broken already. Check the units of the constants, and the toughness."))
                : Optional.empty();
    }
}

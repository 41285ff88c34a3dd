package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Plans a test that sheds load towards the threshold, and finds the threshold from its rates. */
final class ThresholdCalculators {
    private static final double STEEPEST_SHEDDING_PER_MM = -0.08;
    private static final double LARGEST_STEP = 0.1;
    private static final Warning UNCONFIRMED =
            new Warning(
                    "unconfirmed",
                    "This procedure has not been checked against the text of ASTM E647.");

    private ThresholdCalculators() {}

    record ThresholdInput(@Describe("Rates") List<ParisFit.Point> points) {}

    record ThresholdOutput(@Describe("Threshold") Threshold threshold, List<Warning> warnings) {}

    record SheddingInput(
            @Describe("Specimen") SpecimenShape specimen,
            @Describe("Stress ratio R") double stressRatio,
            @Describe(value = "First crack length a0", unit = "mm") double lengthMm,
            @Describe(value = "First ΔK", unit = "MPa·√m") double firstDeltaKMpaSqrtM,
            @Describe(value = "Last ΔK", unit = "MPa·√m") double lastDeltaKMpaSqrtM,
            @Describe(
                            value = "Gradient g",
                            unit = "1/mm",
                            help = "Below 0, and no steeper than −0.08.")
                    double gradientPerMm,
            @Describe(value = "Growth in a step", unit = "mm") double stepMm) {
        SheddingInput {
            ForceCycle.requireStressRatio(stressRatio);
            Require.positive("lengthMm", lengthMm);
            Require.that(
                    lengthMm < specimen.specimen().brokenLengthMm(),
                    "lengthMm",
                    "must lie within the specimen");
            Require.positive("lastDeltaKMpaSqrtM", lastDeltaKMpaSqrtM);
            Require.that(
                    firstDeltaKMpaSqrtM > lastDeltaKMpaSqrtM,
                    "firstDeltaKMpaSqrtM",
                    "must be above the last ΔK");
            Require.that(gradientPerMm < 0, "gradientPerMm", "must be below 0");
            Require.that(
                    stepMm >= specimen.widthMm() / 5000,
                    "stepMm",
                    "must be at least a 5,000th of the width");
        }
    }

    record Step(
            @Describe(value = "From crack length", unit = "mm") double lengthMm,
            @Describe(value = "ΔK", unit = "MPa·√m") double deltaKMpaSqrtM,
            @Describe(value = "Highest force", unit = "kN") double maxForceKn) {}

    record Shedding(@Describe("Steps") List<Step> steps, List<Warning> warnings) {}

    static ThresholdOutput threshold(ThresholdInput input) {
        Threshold threshold =
                Threshold.of(input.points())
                        .orElseThrow(
                                () ->
                                        new InvalidInputException(
                                                "points",
                                                "must hold five rates from 1e-10 to 1e-9 m/cycle that span half that decade"));
        return new ThresholdOutput(threshold, List.of(UNCONFIRMED));
    }

    static Shedding shedding(SheddingInput input) {
        StandardSpecimen specimen = input.specimen().specimen();
        double openingShare = new ForceCycle(1, input.stressRatio()).openingRangeKn();
        List<Step> steps = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>(List.of(UNCONFIRMED));
        double deltaK = Double.POSITIVE_INFINITY;
        for (int i = 0; deltaK > input.lastDeltaKMpaSqrtM(); i++) {
            double lengthMm = input.lengthMm() + i * input.stepMm();
            if (!specimen.isInRange(lengthMm)) {
                warnings.add(
                        new Warning(
                                "outside-geometry-range",
                                "The plan stops where the specimen's K solution does not hold."));
                break;
            }
            deltaK =
                    input.firstDeltaKMpaSqrtM()
                            * Math.exp(input.gradientPerMm() * i * input.stepMm());
            steps.add(
                    new Step(
                            lengthMm,
                            deltaK,
                            deltaK / specimen.stressIntensityMpaSqrtM(openingShare, lengthMm)));
        }
        if (input.gradientPerMm() < STEEPEST_SHEDDING_PER_MM) {
            warnings.add(
                    new Warning(
                            "shedding-steep",
                            "A gradient steeper than −0.08 per mm can arrest the crack early."));
        }
        if (IntStream.range(1, steps.size())
                .anyMatch(
                        i ->
                                steps.get(i).maxForceKn()
                                        < (1 - LARGEST_STEP) * steps.get(i - 1).maxForceKn())) {
            warnings.add(
                    new Warning(
                            "steps-large",
                            "The force falls by more than 10 % in a step. Take shorter steps."));
        }
        return new Shedding(steps, warnings);
    }
}

package io.beachmark.mechanics.laws;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.calculator.Plot;
import io.beachmark.mechanics.calculator.Traces;
import io.beachmark.mechanics.crack.CrackPoint;
import io.beachmark.mechanics.mixedmode.MixedMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Integrates a growth law between two crack lengths, and draws the growth. */
final class LifeCalculator {
    private static final int MAX_BLOCKS = 200;

    private LifeCalculator() {}

    record LifeInput(
            @Describe("Law") GrowthLaw law,
            @Describe("Body") CrackedBody body,
            @Describe("Blocks") List<LoadBlock> blocks,
            @Describe(
                            value = "Initial length",
                            unit = "mm",
                            help = "For inspections, the longest crack that can be missed.")
                    double initialLengthMm,
            @Describe(value = "Final length", unit = "mm") double finalLengthMm,
            @Describe(value = "Inspections within the life", help = "Without it, 2.")
                    @Nullable Integer inspections,
            @Describe("Range of ΔK or ΔJ in which the constants were fitted")
                    @Nullable FittedRange fittedRange) {
        LifeInput {
            Require.that(
                    !blocks.isEmpty() && blocks.size() <= MAX_BLOCKS,
                    "blocks",
                    "must number from 1 to " + MAX_BLOCKS);
            Require.positive("initialLengthMm", initialLengthMm);
            Require.that(
                    finalLengthMm > initialLengthMm,
                    "finalLengthMm",
                    "must be above the initial length");
            Require.that(
                    finalLengthMm < body.brokenLengthMm(),
                    "finalLengthMm",
                    "must lie within the body");
            Require.that(
                    inspections == null || inspections > 0, "inspections", "must be 1 or more");
            try {
                body.check(law.kind());
            } catch (InvalidInputException e) {
                throw e.under("body");
            }
        }
    }

    record Life(
            @Describe("Life") GrowthLife life,
            @Describe(value = "Inspection interval", unit = "cycles")
                    @Nullable Long inspectionIntervalCycles,
            @Describe("Formula") String formula,
            List<Warning> warnings) {}

    static Life life(LifeInput input) {
        CrackedBody body = input.body();
        LawKind kind = input.law().kind();
        GrowthLife life =
                GrowthLife.of(
                        input.law(),
                        body,
                        input.blocks(),
                        input.initialLengthMm(),
                        input.finalLengthMm());
        List<Warning> warnings = new ArrayList<>();
        if (!body.isInRange(input.initialLengthMm()) || !body.isInRange(life.lengthMm())) {
            warnings.add(
                    new Warning(
                            "outside-geometry-range",
                            "Part of the growth lies where the body's solution does not hold."));
        }
        if (kind.takesDeltaJ() && body.isElasticOnly()) {
            warnings.add(MixedMode.ELASTIC_ONLY);
        }
        if (input.blocks().stream().anyMatch(block -> block.stressRatio() < 0)) {
            warnings.add(
                    new Warning(
                            "whole-range",
                            "The driving force is that of the whole range, compression included. For constants fitted to"
                                    + " its tensile part, give a stress ratio of 0."));
        }
        Stream<CrackLoad> ends =
                input.blocks().stream()
                        .map(body::under)
                        .flatMap(
                                load ->
                                        Stream.of(
                                                load.apply(input.initialLengthMm()),
                                                load.apply(life.lengthMm())));
        FittedRange.extrapolation(kind, input.fittedRange(), ends).ifPresent(warnings::add);
        return new Life(
                life,
                life.cycles() == null
                        ? null
                        : life.cycles() / Objects.requireNonNullElse(input.inspections(), 2),
                kind.formula(),
                warnings);
    }

    static Plot plot(LifeInput input, Life output) {
        return new Plot(
                "Crack growth by " + input.law().kind().formula(),
                new Plot.Axis("Cycles", false),
                new Plot.Axis("Crack length, mm", false),
                List.of(
                        Traces.of(
                                "Crack",
                                Plot.Style.LINE,
                                output.life().curve(),
                                point -> (double) point.cycle(),
                                CrackPoint::lengthMm)));
    }
}

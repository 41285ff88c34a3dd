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
    static final double FASTEST_METRES_PER_CYCLE = 1e-4;
    private static final Warning WHOLE_RANGE =
            new Warning(
                    "whole-range",
                    "The driving force is that of the whole range, compression included. For constants fitted to its tensile part, set countedRange to tensile.");
    private static final Warning TENSILE_PART =
            new Warning(
                    "tensile-part",
                    "ΔK is Kmax, without the compression, as in crack-growth-rates. For constants fitted to the whole range this life is too long: set countedRange to whole.");

    private LifeCalculator() {}

    /** The part of a cycle with R below 0 that drives the crack. */
    enum CountedRange {
        WHOLE,
        TENSILE
    }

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
                    @Nullable FittedRange fittedRange,
            @Describe(
                            value = "Range that counts",
                            help =
                                    "For R below 0; choose as the constants were fitted. Without it, only the tensile part counts for Paris's law on a specimen or a constant Y, as in crack-growth-rates.")
                    @Nullable CountedRange countedRange) {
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

        /**
         * The other laws allow for R themselves, and bars and tables are stated for a whole range.
         */
        boolean countsCompression() {
            return countedRange != null
                    ? countedRange == CountedRange.WHOLE
                    : law.kind() != LawKind.PARIS || body.bar() != null || body.table() != null;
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
        List<LoadBlock> blocks =
                input.countsCompression()
                        ? input.blocks()
                        : input.blocks().stream().map(LoadBlock::tensilePart).toList();
        GrowthLife life =
                GrowthLife.of(
                        input.law(), body, blocks, input.initialLengthMm(), input.finalLengthMm());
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
            warnings.add(input.countsCompression() ? WHOLE_RANGE : TENSILE_PART);
        }
        if (life.outcome() == GrowthLife.Outcome.REACHES_FINAL_LENGTH
                && blocks.stream()
                        .anyMatch(
                                block ->
                                        input.law()
                                                        .metresPerCycle(
                                                                body.under(block)
                                                                        .apply(life.lengthMm()))
                                                        .orElse(0)
                                                > FASTEST_METRES_PER_CYCLE)) {
            warnings.add(
                    new Warning(
                            "beyond-stable-growth",
                            "The crack ends at more than 0.1 mm a cycle, where it has probably broken already. Check the units of the constants, and the toughness."));
        }
        Stream<CrackLoad> ends =
                blocks.stream()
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

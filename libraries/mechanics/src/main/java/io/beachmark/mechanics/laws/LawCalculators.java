package io.beachmark.mechanics.laws;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.calculator.Plot;
import io.beachmark.mechanics.calculator.Traces;
import io.beachmark.mechanics.crack.CrackPoint;
import io.beachmark.mechanics.crack.ParisLaw;
import io.beachmark.mechanics.mixedmode.Elasticity;
import io.beachmark.mechanics.mixedmode.MixedMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The calculators of the nine growth laws. */
public final class LawCalculators {
    private static final int MAX_BLOCKS = 200;
    private static final int MAX_POINTS = 5000;
    private static final GrowthLaw EXAMPLE = new GrowthLaw(LawKind.PARIS, 1e-11, 3.0, null);

    public static final List<Calculator<?, ?>> ALL =
            List.of(
                    new Calculator<>(
                            "growth-law-rates",
                            Calculator.Subject.CRACK_GROWTH,
                            "Growth rate by a law",
                            "da/dN after Paris, Forman, Elber, Priddle, Shanley, Manson, Tomkins, Dowling and Begley,"
                                    + " or Rozumek and Gasiak.",
                            RateInput.class,
                            Rate.class,
                            new RateInput(EXAMPLE, deltaK(20), null, null),
                            LawCalculators::rate),
                    new Calculator<>(
                            "growth-law-fits",
                            Calculator.Subject.CRACK_GROWTH,
                            "Fit of a growth law",
                            "A law's constants with 95 % intervals, by least squares on log da/dN. A threshold or"
                                    + " toughness that the law needs and is not given is fitted too, if the rates identify it.",
                            FitInput.class,
                            Fit.class,
                            new FitInput(
                                    LawKind.PARIS,
                                    List.of(
                                            new LawFit.Point(1.1e-8, deltaK(10)),
                                                    new LawFit.Point(3.2e-8, deltaK(15)),
                                            new LawFit.Point(8.3e-8, deltaK(20)),
                                                    new LawFit.Point(2.6e-7, deltaK(30))),
                                    null),
                            LawCalculators::fit,
                            LawCalculators::plotFit),
                    new Calculator<>(
                            "crack-growth-lives",
                            Calculator.Subject.CRACK_GROWTH,
                            "Life by a growth law",
                            "The cycles in which a crack grows from one length to another under constant or block"
                                    + " loading, and the inspection interval that follows.",
                            LifeInput.class,
                            Life.class,
                            new LifeInput(
                                    EXAMPLE,
                                    new CrackedBody(1.12, null, null, null, null),
                                    List.of(
                                            new LoadBlock(
                                                    1000, 100.0, null, 0, null, null, null, null)),
                                    1,
                                    10,
                                    null,
                                    null),
                            LawCalculators::life,
                            LawCalculators::plotLife));

    private LawCalculators() {}

    record FittedRange(@Describe("Lowest") double min, @Describe("Highest") double max) {
        FittedRange {
            Require.that(max > min, "max", "must be above min");
        }
    }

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

    record FitInput(
            @Describe("Law") LawKind kind,
            @Describe("Rates") List<LawFit.Point> points,
            @Describe("Known limits") @Nullable LawLimits limits) {
        FitInput {
            Require.that(
                    points.size() <= MAX_POINTS, "points", "must number at most " + MAX_POINTS);
        }
    }

    record Fit(
            @Describe("Formula") String formula,
            @Describe("Fit") LawFit fit,
            List<Warning> warnings) {}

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
                extrapolation(law.kind(), input.fittedRange(), Stream.of(input.load())).stream()
                        .toList());
    }

    static Fit fit(FitInput input) {
        LawFit fit =
                LawFit.of(
                        input.kind(),
                        Objects.requireNonNullElse(input.limits(), LawLimits.NONE),
                        input.points());
        return new Fit(
                input.kind().formula(),
                fit,
                fit.mInterval().low() > 0
                        ? List.of()
                        : List.of(
                                new Warning(
                                        "exponent-uncertain",
                                        "The rates do not show that growth rises with the driving force.")));
    }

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
        extrapolation(kind, input.fittedRange(), ends).ifPresent(warnings::add);
        return new Life(
                life,
                life.cycles() == null
                        ? null
                        : life.cycles() / Objects.requireNonNullElse(input.inspections(), 2),
                kind.formula(),
                warnings);
    }

    private static Optional<Warning> extrapolation(
            LawKind kind, @Nullable FittedRange range, Stream<CrackLoad> loads) {
        if (range == null) {
            return Optional.empty();
        }
        Require.that(
                kind.takesDeltaJ() || kind.takesDeltaK(),
                "fittedRange",
                "is only for laws in ΔK or ΔJ");
        return loads.map(load -> kind.takesDeltaJ() ? load.deltaJ() : load.deltaK())
                .filter(force -> force < range.min() || force > range.max())
                .findAny()
                .map(
                        force ->
                                new Warning(
                                        "outside-fitted-range",
                                        "The constants are used outside the range in which they were fitted."));
    }

    private static Plot plotFit(FitInput input, Fit output) {
        LawFit fit = output.fit();
        Function<LawFit.Point, Terms> terms =
                point -> Terms.of(fit.kind(), fit.limits(), point.load()).orElseThrow();
        ToDoubleFunction<LawFit.Point> x =
                point ->
                        fit.kind().takesDeltaK()
                                ? point.load().deltaK()
                                : terms.apply(point).base();
        List<LawFit.Point> points =
                input.points().stream().sorted(Comparator.comparingDouble(x)).toList();
        return new Plot(
                output.formula(),
                new Plot.Axis(
                        fit.kind().takesDeltaK()
                                ? "ΔK, MPa·√m"
                                : fit.kind().takesDeltaJ() ? "ΔJ, MPa·m" : "Driving force",
                        true),
                new Plot.Axis("da/dN, m/cycle", true),
                List.of(
                        Traces.of(
                                "Measured",
                                Plot.Style.POINTS,
                                points,
                                x,
                                LawFit.Point::metresPerCycle),
                        Traces.of(
                                "Fitted",
                                Plot.Style.LINE,
                                points,
                                x,
                                point ->
                                        fit.c()
                                                * Math.pow(terms.apply(point).base(), fit.m())
                                                * terms.apply(point).factor())));
    }

    private static Plot plotLife(LifeInput input, Life output) {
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

    private static CrackLoad deltaK(double value) {
        return new CrackLoad(value, null, null, null, null, null, null, null, null);
    }
}

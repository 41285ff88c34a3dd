package io.beachmark.mechanics.laws;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.calculator.Plot;
import io.beachmark.mechanics.calculator.Traces;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Fits a growth law to measured rates, and draws both. */
final class FitCalculator {
    private static final int MAX_POINTS = 5000;

    private FitCalculator() {}

    record FitInput(
            @Describe(
                            value = "Law",
                            help = "Any but Tomkins, which has no constants.",
                            only = "kind=(?!tomkins).*")
                    LawKind kind,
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

    static Fit fit(FitInput input) {
        LawFit fit =
                LawFit.of(
                        input.kind(),
                        Objects.requireNonNullElse(input.limits(), LawLimits.NONE),
                        input.points());
        List<Warning> warnings = new ArrayList<>();
        if (fit.mInterval().low() <= 0) {
            warnings.add(
                    new Warning(
                            "exponent-uncertain",
                            "The rates do not show that growth rises with the driving force."));
        }
        CrackLoad.compression(input.kind(), input.points().stream().map(LawFit.Point::load))
                .ifPresent(warnings::add);
        return new Fit(input.kind().formula(), fit, warnings);
    }

    static Plot plot(FitInput input, Fit output) {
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
}

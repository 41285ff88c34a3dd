package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.damage.SnCurve;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The curve that a campaign of these specimens would recommend, with its design curve. */
public record RecommendedCurve(
        @Describe("Shape") CurveSelection.Shape shape,
        @Describe("Reason") String reason,
        @Describe("Median curve") SnCurve curve,
        @Describe(value = "Survival", unit = "%") double survivalPercent,
        @Describe(value = "Confidence", unit = "%") double confidencePercent,
        @Describe("Bounds") DesignCurve.Method method,
        @Describe(value = "Design fatigue limit", unit = "MPa") @Nullable Double designLimitMpa,
        @Describe(value = "Design lives", help = "There is none below the design fatigue limit.")
                List<CurvePoint> designCurve,
        List<Warning> warnings) {

    /** The specimens, and what the design curve is to claim. */
    public record Input(
            @Describe("Stresses are") SnCurve.Measure measure,
            @Describe("Specimens") List<SnPoint> points,
            @Describe(value = "Survival", unit = "%", help = "Without it, 90.")
                    @Nullable Double survivalPercent,
            @Describe(value = "Confidence", unit = "%", help = "Without it, 90.")
                    @Nullable Double confidencePercent,
            @Describe(
                            value = "Give lives at",
                            unit = "MPa",
                            help = "Without it, over the tested stresses.")
                    @Nullable List<Double> atStressesMpa) {
        public Input {
            points = Points.checked(points, Points.MOST);
            Reliability.of(survivalPercent, confidencePercent);
            Points.checkStresses(atStressesMpa);
        }
    }

    public static RecommendedCurve of(Input input) {
        List<SnPoint> points = input.points();
        Reliability reliability =
                Reliability.of(input.survivalPercent(), input.confidencePercent());
        List<Double> asked = Objects.requireNonNullElse(input.atStressesMpa(), List.of());
        CurveSelection selection = CurveSelection.of(points, input.measure());
        CurveSelection.Candidate fit = selection.candidate(selection.recommended()).orElseThrow();
        DesignCurve design = DesignCurve.of(fit, points, reliability, asked);
        List<Warning> warnings = new ArrayList<>(fit.warnings());
        warnings.addAll(new EarlyRunOuts(points).warnings());
        warnings.addAll(selection.doubts());
        warnings.addAll(design.warnings());
        DoubleSummaryStatistics tested = Points.stresses(points);
        if (asked.stream().anyMatch(s -> s < tested.getMin() || s > tested.getMax())) {
            warnings.add(
                    new Warning(
                            "extrapolated",
                            "Some lives are at stresses outside the tested range."));
        }
        return new RecommendedCurve(
                fit.shape(),
                selection.reason(),
                fit.curve(),
                reliability.survivalPercent(),
                reliability.confidencePercent(),
                design.method(),
                design.fatigueLimitMpa(),
                design.curve(),
                List.copyOf(warnings));
    }
}

package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.statistics.LineFit;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * At each stress, the life that a stated share of specimens outlives, with a stated confidence. It
 * bounds the model behind a fitted curve, and never lies above that curve.
 */
public record DesignCurve(
        @Describe("Method") Method method,
        @Describe(
                        value = "Design fatigue limit",
                        unit = "MPa",
                        help =
                                "Absent if the curve has no limit, or the specimens cannot bound it.")
                @Nullable Double fatigueLimitMpa,
        @Describe("Design lives") List<CurvePoint> curve,
        List<Warning> warnings) {

    /** How the lives are bounded. */
    public enum Method {
        /** Exact one-sided tolerance limits, from the noncentral t distribution. */
        TOLERANCE_LIMIT,
        /** Profile likelihood, widened for the number of failures. */
        LIKELIHOOD_BOUND
    }

    /**
     * Bounds one of the shapes that {@link CurveSelection} fits.
     *
     * @param atStressesMpa empty for a smooth curve over the tested stresses
     */
    public static DesignCurve of(
            CurveSelection.Candidate fit,
            List<SnPoint> points,
            Reliability reliability,
            List<Double> atStressesMpa) {
        Sampling sampling = new Sampling(fit.curve(), points, atStressesMpa);
        return switch (fit.shape()) {
            case LINE -> sampling.of(line(points, LifeDistribution.LOGNORMAL), reliability);
            case BILINEAR -> {
                BilinearModel model = new BilinearModel(points);
                requireScatter(model.regression());
                yield sampling.of(Method.LIKELIHOOD_BOUND, model.lowerBound(reliability), null);
            }
            case FATIGUE_LIMIT -> {
                FatigueLimitModel model = new FatigueLimitModel(points);
                requireScatter(model.line());
                OptionalDouble limit = model.designLimitMpa(reliability);
                yield sampling.of(
                        Method.LIKELIHOOD_BOUND,
                        x -> model.line().lowerBound(x, reliability),
                        limit.isPresent() ? limit.getAsDouble() : null);
            }
        };
    }

    /** Bounds a curve that was fitted to these points, taking its knee as known. */
    public static DesignCurve of(
            SnCurve curve,
            List<SnPoint> points,
            LifeDistribution distribution,
            Reliability reliability) {
        LineFit guess = Points.line(Points.failures(points));
        LifeRegression.Form form =
                curve.secondSlope() == null
                        ? LifeRegression.Form.line(guess)
                        : LifeRegression.Form.twoLines(
                                guess, Math.log10(curve.kneeStressMpa().orElseThrow()));
        return new Sampling(curve, points, List.of())
                .of(new LifeRegression(points, form, distribution), reliability);
    }

    /** Bounds a straight line whose slope was stated, not fitted. */
    public static DesignCurve ofStatedSlope(
            SnCurve line, List<SnPoint> points, Reliability reliability) {
        LifeRegression.Form form =
                LifeRegression.Form.shifted(x -> line.log10Life(Math.pow(10, x)).orElseThrow());
        return new Sampling(line, points, List.of())
                .of(new LifeRegression(points, form, LifeDistribution.LOGNORMAL), reliability);
    }

    static LifeRegression line(List<SnPoint> points, LifeDistribution distribution) {
        return new LifeRegression(
                points,
                LifeRegression.Form.line(Points.line(Points.failures(points))),
                distribution);
    }

    static void requireScatter(LifeRegression fit) {
        Require.that(fit.showsScatter(), "points", "show no scatter of life");
    }

    /** Where a bound is evaluated, and the fitted curve that it must stay below. */
    private record Sampling(SnCurve fitted, List<SnPoint> points, List<Double> asked) {
        DesignCurve of(LifeRegression fit, Reliability reliability) {
            requireScatter(fit);
            return of(
                    fit.isExact() ? Method.TOLERANCE_LIMIT : Method.LIKELIHOOD_BOUND,
                    x -> fit.lowerBound(x, reliability),
                    null);
        }

        DesignCurve of(Method method, DoubleUnaryOperator bound, @Nullable Double limitMpa) {
            List<Warning> warnings = new ArrayList<>();
            double lowest = Points.stresses(Points.failures(points)).getMin();
            if (limitMpa == null && fitted.belowKnee() == SnCurve.BelowKnee.ORIGINAL) {
                lowest = Math.min(lowest, fitted.kneeStressMpa().orElseThrow());
                warnings.add(
                        new Warning(
                                "limit-not-bounded",
                                "This fit gives no lower bound of its fatigue limit at this survival and confidence, so the design curve has no limit."));
            }
            List<Double> stresses =
                    asked.isEmpty()
                            ? CurvePoint.stresses(
                                    fitted, points, limitMpa == null ? lowest : limitMpa)
                            : asked.stream()
                                    .filter(s -> limitMpa == null || s >= limitMpa)
                                    .toList();
            List<CurvePoint> curve = new ArrayList<>();
            for (double stress : stresses) {
                double life =
                        Math.min(
                                bound.applyAsDouble(Math.log10(stress)),
                                fitted.log10Life(stress).orElse(Double.POSITIVE_INFINITY));
                if (life >= 0 && life < Points.LARGEST_LOG10_LIFE) {
                    curve.add(new CurvePoint(stress, Math.pow(10, life)));
                }
            }
            if (curve.size() < stresses.size()) {
                warnings.add(
                        new Warning(
                                "no-design-life",
                                "At some stresses no life can be claimed. Test more specimens, or ask for less survival or confidence."));
            } else if (asked.isEmpty() && bendsBack(curve)) {
                warnings.add(
                        new Warning(
                                "bound-bends-back",
                                "The design life falls with the stress in places, because so few specimens leave the slope open."));
            }
            return new DesignCurve(method, limitMpa, List.copyOf(curve), List.copyOf(warnings));
        }

        private static boolean bendsBack(List<CurvePoint> curve) {
            return IntStream.range(1, curve.size())
                    .anyMatch(i -> curve.get(i).cycles() < 0.999 * curve.get(i - 1).cycles());
        }
    }
}

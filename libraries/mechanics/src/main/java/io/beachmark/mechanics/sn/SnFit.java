package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.statistics.Interval;
import io.beachmark.mechanics.statistics.LineFit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.distribution.continuous.FDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Basquin's line {@code N = C / S^m}, fitted with log N as the dependent variable.
 *
 * <p>Least squares follows ASTM E739 and takes failures only. The likelihood methods also use what
 * a run-out tells: that its life is longer than its test.
 */
public record SnFit(
        @Describe("Method") Method method,
        @Describe("Slope m") double slope,
        @Describe(
                        value = "log10 C",
                        help = "Of N = C / S^m, with S in MPa. For Weibull, N is the scale life.")
                double log10C,
        @Describe("Interval of m") Interval slopeInterval,
        @Describe("Interval of log10 C") Interval log10CInterval,
        @Describe(
                        value = "Scatter of log10 N",
                        unit = "decades",
                        help = "The standard deviation; for Weibull, the scale of log10 N.")
                double log10Scatter,
        @Describe("Weibull shape β") @Nullable Double weibullShape,
        @Describe(value = "Log-likelihood", help = "With densities taken in log10 N.")
                @Nullable Double logLikelihood,
        @Describe("Failures used") int failures,
        @Describe("Run-outs used") int runOuts,
        @Describe(value = "Lowest failure", unit = "MPa") double minStressMpa,
        @Describe(value = "Highest failure", unit = "MPa") double maxStressMpa,
        @Describe("Fit measures") FitMeasures measures,
        @Describe("Lack of fit") @Nullable LackOfFit lackOfFit,
        @Describe("Lives") List<Life> lives,
        List<Warning> warnings) {

    /** How the line is fitted. */
    public enum Method {
        LEAST_SQUARES,
        LOGNORMAL,
        WEIBULL
    }

    /** The specimens and the method. */
    public record Input(
            @Describe(
                            value = "Method",
                            help =
                                    "Least squares leaves run-outs out; lognormal and Weibull likelihood use them.")
                    Method method,
            @Describe("Specimens") List<SnPoint> points,
            @Describe(value = "Confidence", help = "Of intervals and bands. Without it, 0.95.")
                    @Nullable Double confidence,
            @Describe(
                            value = "Give lives at",
                            unit = "MPa",
                            help = "Without it, at each level with a failure.")
                    @Nullable List<Double> atStressesMpa) {
        public Input {
            points = Points.checked(points, Points.MOST);
            confidenceOrDefault(confidence);
            Points.checkStresses(atStressesMpa);
        }
    }

    public static SnFit of(Method method, List<SnPoint> points) {
        return of(new Input(method, points, null, null));
    }

    public static SnFit of(Input input) {
        return switch (input.method()) {
            case LEAST_SQUARES -> leastSquares(input);
            case LOGNORMAL -> likelihood(input, LifeDistribution.LOGNORMAL);
            case WEIBULL -> likelihood(input, LifeDistribution.WEIBULL);
        };
    }

    public double log10Life(double stressMpa) {
        return log10C - slope * Math.log10(stressMpa);
    }

    /** Returns the line as a curve for damage sums. */
    public SnCurve curve(SnCurve.Measure measure) {
        return SnCurve.line(measure, maxStressMpa, Math.pow(10, log10Life(maxStressMpa)), slope);
    }

    static double confidenceOrDefault(@Nullable Double confidence) {
        return confidence == null ? 0.95 : Require.between("confidence", confidence, 0.5, 0.999);
    }

    private static SnFit leastSquares(Input input) {
        List<SnPoint> failures = Points.failures(input.points());
        LineFit line = Points.line(failures);
        double confidence = confidenceOrDefault(input.confidence());
        List<Warning> warnings = new ArrayList<>();
        int runOuts = input.points().size() - failures.size();
        if (runOuts > 0) {
            warnings.add(
                    new Warning(
                            "run-outs-left-out",
                            "Least squares leaves out "
                                    + Points.count(runOuts, "run-out")
                                    + ", which makes long lives too short. The lognormal and Weibull methods use run-outs."));
        }
        LackOfFit lackOfFit = LackOfFit.of(failures, line);
        if (lackOfFit != null && lackOfFit.rejected()) {
            warnings.add(LackOfFit.REJECTED);
        } else {
            warnings.addAll(
                    MissedPoints.of("The line", s -> line.valueAt(Math.log10(s)), input.points()));
        }
        Interval falling = line.slopeInterval(confidence);
        Interval slopeInterval = new Interval(-falling.high(), -falling.low(), confidence);
        warnOfOpenSlope(slopeInterval, warnings);
        double bandFactor =
                Math.sqrt(
                        2
                                * new FDistribution(2, line.count() - 2)
                                        .inverseCumulativeProbability(confidence));
        List<Life> lives =
                Life.table(
                        Points.stressesOrLevels(input.atStressesMpa(), failures),
                        failures,
                        stress -> life(line, stress, bandFactor, confidence),
                        warnings);
        return new SnFit(
                input.method(),
                -line.slope(),
                line.intercept(),
                slopeInterval,
                line.meanInterval(0, confidence),
                line.residualStandardDeviation(),
                null,
                null,
                failures.size(),
                0,
                Points.stresses(failures).getMin(),
                Points.stresses(failures).getMax(),
                FitMeasures.of(failures, p -> line.valueAt(p.log10Stress()), 2),
                lackOfFit,
                lives,
                List.copyOf(warnings));
    }

    private static Optional<Life> life(
            LineFit line, double stressMpa, double bandFactor, double confidence) {
        double x = Math.log10(stressMpa);
        double y = line.valueAt(x);
        double leverage = 1.0 / line.count() + Math.pow(x - line.meanX(), 2) / line.sumOfSquaresX();
        double half = bandFactor * line.residualStandardDeviation() * Math.sqrt(leverage);
        return Life.of(
                stressMpa,
                y,
                line.meanInterval(x, confidence),
                new Interval(y - half, y + half, confidence),
                line.predictionInterval(x, confidence));
    }

    private static SnFit likelihood(Input input, LifeDistribution distribution) {
        List<SnPoint> failures = Points.failures(input.points());
        CensoredRegression fit = new CensoredRegression(input.points(), distribution, 1);
        Points.requireFalling(-fit.coefficient(1));
        double confidence = confidenceOrDefault(input.confidence());
        List<Warning> warnings =
                new ArrayList<>(MissedPoints.of("The line", fit::log10Median, input.points()));
        warnings.addAll(LackOfFit.warnings(input.points()));
        if (failures.size() < 10) {
            warnings.add(
                    new Warning(
                            "few-failures",
                            "With fewer than 10 failures, likelihood understates the scatter and its intervals are too narrow."));
        }
        warnOfOpenSlope(fit.slopeInterval(confidence), warnings);
        List<Life> lives =
                Life.table(
                        Points.stressesOrLevels(input.atStressesMpa(), failures),
                        failures,
                        stress -> fit.life(stress, confidence),
                        warnings);
        return new SnFit(
                input.method(),
                -fit.coefficient(1),
                fit.coefficient(0),
                fit.slopeInterval(confidence),
                fit.meanInterval(0, confidence),
                fit.scale(),
                fit.weibullShape(),
                fit.logLikelihood(),
                failures.size(),
                input.points().size() - failures.size(),
                Points.stresses(failures).getMin(),
                Points.stresses(failures).getMax(),
                FitMeasures.of(failures, p -> fit.valueAt(p.log10Stress()), 2),
                null,
                lives,
                List.copyOf(warnings));
    }

    private static void warnOfOpenSlope(Interval slope, List<Warning> warnings) {
        if (slope.low() <= 0) {
            warnings.add(
                    new Warning(
                            "slope-uncertain",
                            "The slope's interval includes 0. Test more specimens, at levels further apart."));
        }
    }
}

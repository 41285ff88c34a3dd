package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The curved line {@code log10 N = b0 + b1·log10 S + b2·(log10 S)²}, by likelihood with run-outs.
 */
public record QuadraticFit(
        @Describe("Life distribution") LifeDistribution distribution,
        @Describe("b0") double b0,
        @Describe("b1") double b1,
        @Describe("b2") double b2,
        @Describe(value = "Scatter of log10 N", unit = "decades") double log10Scatter,
        @Describe("Weibull shape β") @Nullable Double weibullShape,
        @Describe(value = "Log-likelihood", help = "With densities taken in log10 N.")
                double logLikelihood,
        @Describe("Lives") List<Life> lives,
        List<Warning> warnings) {

    /** The specimens and their life distribution. */
    public record Input(
            @Describe("Life distribution") LifeDistribution distribution,
            @Describe("Specimens") List<SnPoint> points,
            @Describe(value = "Confidence", help = "Without it, 0.95.") @Nullable Double confidence,
            @Describe(
                            value = "Give lives at",
                            unit = "MPa",
                            help = "Without it, at each level with a failure.")
                    @Nullable List<Double> atStressesMpa) {
        public Input {
            points = Points.checked(points, Points.MOST);
            SnFit.confidenceOrDefault(confidence);
            Points.checkStresses(atStressesMpa);
        }
    }

    public static QuadraticFit of(Input input) {
        List<SnPoint> failures = Points.failures(input.points());
        Require.that(
                failures.size() >= 4 && Points.levels(failures).size() >= 3,
                "points",
                "must have 4 failures or more on 3 stress levels or more");
        CensoredRegression fit = new CensoredRegression(input.points(), input.distribution(), 2);
        List<Double> stresses = Points.stressesOrLevels(input.atStressesMpa(), failures);
        List<Warning> warnings =
                new ArrayList<>(MissedPoints.of("The curve", fit::log10Median, input.points()));
        if (stresses.stream()
                .anyMatch(s -> fit.coefficient(1) + 2 * fit.coefficient(2) * Math.log10(s) > 0)) {
            warnings.add(
                    new Warning(
                            "curve-turns",
                            "At some of these stresses the parabola has turned, and gives lives that rise with the stress."));
        }
        double confidence = SnFit.confidenceOrDefault(input.confidence());
        List<Life> lives = Life.table(stresses, failures, s -> fit.life(s, confidence), warnings);
        return new QuadraticFit(
                input.distribution(),
                fit.coefficient(0),
                fit.coefficient(1),
                fit.coefficient(2),
                fit.scale(),
                fit.weibullShape(),
                fit.logLikelihood(),
                lives,
                List.copyOf(warnings));
    }
}

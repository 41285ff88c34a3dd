package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.statistics.LineFit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The random fatigue limit model: each specimen has its own limit γ, and {@code ln N = b0 + b1·ln(S
 * - γ) + σ·e}. It bends the curve and widens the scatter as the stress nears the limit.
 *
 * <p>Source: Pascual and Meeker, Technometrics 41 (1999), with e and ln γ both normal.
 */
public record RandomLimitFit(
        @Describe(value = "b0", help = "With N in cycles and stresses in MPa.") double b0,
        @Describe("b1") double b1,
        @Describe("Scatter σ of ln N at a given limit") double sigma,
        @Describe("Mean of ln γ") double meanLnLimit,
        @Describe("Standard deviation of ln γ") double sdLnLimit,
        @Describe(value = "Median fatigue limit", unit = "MPa") double medianLimitMpa,
        @Describe(value = "Log-likelihood", help = "With densities taken in ln N.")
                double logLikelihood,
        @Describe("Lives") List<Quantiles> lives,
        List<Warning> warnings) {

    /** The most specimens, since each costs an integral at every step of the search. */
    public static final int MOST_POINTS = 500;

    private static final double LEAST_SIGMA = 1e-3;
    private static final double LEAST_SD_LN_LIMIT = 1e-4;

    /** The specimens. */
    public record Input(
            @Describe("Specimens") List<SnPoint> points,
            @Describe(
                            value = "Give lives at",
                            unit = "MPa",
                            help = "Without it, at each level with a failure.")
                    @Nullable List<Double> atStressesMpa) {
        public Input {
            points = Points.checked(points, MOST_POINTS);
            Points.checkStresses(atStressesMpa);
        }
    }

    /** The lives at one stress. A life is absent if that share of specimens never fails. */
    public record Quantiles(
            @Describe(value = "Stress S", unit = "MPa") double stressMpa,
            @Describe("Share that never fails") double neverFailing,
            @Describe(value = "5 % failed", unit = "cycles") @Nullable Double lowCycles,
            @Describe(value = "50 % failed", unit = "cycles") @Nullable Double medianCycles,
            @Describe(value = "95 % failed", unit = "cycles") @Nullable Double highCycles) {}

    public static RandomLimitFit of(Input input) {
        EarlyRunOuts early = new EarlyRunOuts(input.points());
        List<SnPoint> points = early.others();
        List<SnPoint> failures = Points.failures(points);
        Require.that(
                failures.size() >= 10 && Points.levels(failures).size() >= 3,
                "points",
                "must have 10 failures or more on 3 stress levels or more");
        Points.line(failures);
        DoubleSummaryStatistics stresses = Points.stresses(failures);
        Start start =
                IntStream.range(0, 12)
                        .mapToObj(
                                i ->
                                        Start.of(
                                                failures,
                                                stresses.getMin() * (1 - 0.8 * Math.pow(0.65, i))))
                        .filter(candidate -> candidate.line().slope() < 0)
                        .min(
                                Comparator.comparingDouble(
                                        candidate -> candidate.line().residualStandardDeviation()))
                        .orElseThrow(LikelihoodMaximum::notConverged);
        LikelihoodMaximum maximum =
                LikelihoodMaximum.of(p -> logLikelihood(start.model(p), points), 0, 0, 0, 1, 1);
        RandomLimitModel model =
                start.model(IntStream.range(0, 5).mapToDouble(maximum::parameter).toArray());
        double limit = Math.exp(model.meanLnLimit());
        Require.that(
                limit > 0.05 * stresses.getMin() && model.sdLnLimit() < 1,
                "points",
                "show no fatigue limit: a straight line describes them as well");
        List<Warning> warnings = new ArrayList<>(early.warnings());
        // Where some run out, the failures are the weaker specimens and lie short of the median.
        warnings.addAll(
                MissedPoints.of(
                        "The curve", model::log10Median, Points.levelsWithoutRunOuts(points)));
        if (model.sigma() < 10 * LEAST_SIGMA || model.sdLnLimit() < 10 * LEAST_SD_LN_LIMIT) {
            warnings.add(
                    new Warning(
                            "scatter-not-separated",
                            "The specimens cannot tell the scatter of the limit from that of life, so one of the two came out as nothing."));
        }
        if (failures.size() == points.size()) {
            warnings.add(
                    new Warning(
                            "no-run-outs",
                            "Without a run-out, the limit rests on the bend of the curve alone."));
        }
        List<Double> at = Points.stressesOrLevels(input.atStressesMpa(), failures);
        DoubleSummaryStatistics tested = Points.stresses(input.points());
        if (at.stream().anyMatch(s -> s < tested.getMin() || s > tested.getMax())) {
            warnings.add(
                    new Warning(
                            "extrapolated",
                            "Some lives are at stresses outside the tested range."));
        }
        List<Quantiles> lives =
                at.stream()
                        .map(
                                s ->
                                        new Quantiles(
                                                s,
                                                model.shareOfLimitsAbove(s),
                                                model.life(s, 0.05),
                                                model.life(s, 0.5),
                                                model.life(s, 0.95)))
                        .toList();
        return new RandomLimitFit(
                model.b0(),
                model.b1(),
                model.sigma(),
                model.meanLnLimit(),
                model.sdLnLimit(),
                limit,
                maximum.value(),
                lives,
                List.copyOf(warnings));
    }

    private static double logLikelihood(RandomLimitModel model, List<SnPoint> points) {
        double sum = 0;
        for (SnPoint point : points) {
            double lnCycles = Math.log(point.cycles());
            double likelihood =
                    point.runOut()
                            ? model.survival(point.stressMpa(), lnCycles)
                            : model.density(point.stressMpa(), lnCycles);
            sum += Math.log(Math.max(likelihood, Double.MIN_NORMAL));
        }
        return sum;
    }

    /** A least-squares fit with γ fixed. It gives the search its starting point and its scales. */
    private record Start(double limitMpa, double centreMpa, LineFit line) {
        static Start of(List<SnPoint> failures, double limitMpa) {
            LineFit line =
                    LineFit.of(
                            failures.stream()
                                    .mapToDouble(p -> Math.log(p.stressMpa() - limitMpa))
                                    .toArray(),
                            failures.stream().mapToDouble(p -> Math.log(p.cycles())).toArray());
            return new Start(limitMpa, limitMpa + Math.exp(line.meanX()), line);
        }

        /**
         * Maps the search's parameters, which are of order 1 and little correlated, to the model.
         * At the central stress, p[0] shifts ln N, p[1] is the logarithm of a factor on d ln N /
         * dS, and p[2] shifts ln((S - γ) / γ). p[3] and p[4] scale σ and the standard deviation of
         * ln γ.
         */
        RandomLimitModel model(double[] p) {
            double firstExcess = centreMpa - limitMpa;
            double limit = centreMpa / (1 + firstExcess / limitMpa * Math.exp(p[2]));
            double excess = centreMpa - limit;
            double b1 = line.slope() * Math.exp(p[1]) * excess / firstExcess;
            double scatter = line.residualStandardDeviation();
            double limitScatter = scatter * firstExcess / (-line.slope() * centreMpa);
            return new RandomLimitModel(
                    line.valueAt(line.meanX()) + p[0] - b1 * Math.log(excess),
                    b1,
                    Math.hypot(LEAST_SIGMA, p[3] * scatter),
                    Math.log(limit),
                    Math.hypot(LEAST_SD_LN_LIMIT, p[4] * limitScatter));
        }
    }
}

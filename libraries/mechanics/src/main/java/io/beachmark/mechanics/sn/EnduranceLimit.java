package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.statistics.LineFit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * The endurance limit at 50 % survival with its scatter, and the finite-life line above it.
 *
 * <p>The finite-life zone is the levels above the highest run-out, and the transition zone is the
 * rest. Strength and life are lognormal, and each scatter is the ratio of the 90 % to the 10 %
 * value. The definitions are those of pyLife's Wöhler analysis, so that results can be compared.
 */
public record EnduranceLimit(
        @Describe("Method") Method method,
        @Describe(
                        value = "Endurance limit SD",
                        unit = "MPa",
                        help = "0 if the specimens show none.")
                double enduranceLimitMpa,
        @Describe("Strength scatter TS") @Nullable Double strengthScatter,
        @Describe("Finite-life slope k") @Nullable Double slope,
        @Describe(value = "Knee ND", unit = "cycles") @Nullable Double kneeCycles,
        @Describe("Life scatter TN") @Nullable Double lifeScatter,
        List<Warning> warnings) {

    /** z₉₀ − z₁₀: how many standard deviations lie between the 10 % and the 90 % quantile. */
    private static final double SCATTER_SPAN = 2 * Normal.quantile(0.9);

    /** How the limit is found. */
    public enum Method {
        /** Halfway between the highest run-out and the next level; scatter from the lives. */
        ELEMENTARY,
        /** A line through the shares of failures on the transition levels, on probability paper. */
        PROBIT,
        /** The limit and scatter that make the failures and run-outs most likely. */
        LIKELIHOOD,
        /** The line by likelihood too, with the failures of the highest mixed level included. */
        FULL_LIKELIHOOD
    }

    /** The specimens and the method. */
    public record Input(
            @Describe("Method") Method method, @Describe("Specimens") List<SnPoint> points) {
        public Input {
            points = Points.checked(points, Points.MOST);
        }
    }

    /** A lognormal strength; the deviation is in decades. */
    private record Strength(double medianMpa, @Nullable Double deviation) {}

    /** Leaves early run-outs out, and refuses specimens that the method cannot take. */
    public static EnduranceLimit of(Input input) {
        EarlyRunOuts early = new EarlyRunOuts(input.points());
        List<SnPoint> counted = early.others();
        EnduranceLimit limit = estimate(input.method(), counted);
        String subject = "The estimate";
        return limit.after(
                        limit.curve(SnCurve.Measure.AMPLITUDE)
                                .map(curve -> MissedPoints.of(subject, curve, counted))
                                .orElseGet(
                                        () ->
                                                MissedPoints.ofLimit(
                                                        subject,
                                                        limit.enduranceLimitMpa(),
                                                        counted)))
                .after(early.warnings());
    }

    /**
     * Gives what the specimens allow, with a warning, where the method cannot take them: the
     * elementary estimate, or else the finite-life line with a limit of 0.
     */
    public static EnduranceLimit orSimpler(Input input) {
        try {
            return of(input);
        } catch (InvalidInputException refusal) {
            String cause = "The specimens " + refusal.reason() + ". ";
            try {
                Warning warning =
                        new Warning(
                                "elementary-instead",
                                cause
                                        + "So this is the elementary estimate, with the scatter of strength taken from the lives.");
                return of(new Input(Method.ELEMENTARY, input.points())).after(List.of(warning));
            } catch (InvalidInputException noLimit) {
                Warning warning =
                        new Warning(
                                "limit-not-shown",
                                cause
                                        + "So they show no endurance limit, and it is given as 0: every stress does damage.");
                return withoutLimit(Points.failures(input.points()))
                        .after(new EarlyRunOuts(input.points()).warnings())
                        .after(List.of(warning));
            }
        }
    }

    /** Returns the failures through which this estimate's finite-life line was fitted. */
    public List<SnPoint> lineFailures(List<SnPoint> points) {
        return lineFailures(method, new EarlyRunOuts(points).others());
    }

    private static EnduranceLimit estimate(Method method, List<SnPoint> all) {
        List<SnPoint> failures = Points.failures(all);
        Require.that(
                !failures.isEmpty() && failures.size() < all.size(),
                "points",
                "must have both failures and run-outs that were not stopped early");
        double topRunOut = topRunOut(all);
        List<SnPoint> points = withoutLowRunOuts(all, failures);
        List<SnPoint> finite = failures.stream().filter(p -> p.level() > topRunOut).toList();
        Strength strength =
                switch (method) {
                    case ELEMENTARY -> halfway(finite, topRunOut);
                    case PROBIT ->
                            probit(points.stream().filter(p -> p.level() <= topRunOut).toList());
                    case LIKELIHOOD, FULL_LIKELIHOOD -> likelihood(points, failures, topRunOut);
                };
        Require.that(
                strength.medianMpa() > Points.stresses(all).getMin() / 2
                        && strength.medianMpa() < Points.stresses(all).getMax() * 2
                        && (strength.deviation() == null || strength.deviation() < 1),
                "points",
                "do not show a limit near the tested stresses");
        return withLine(method, strength, lineFailures(method, all));
    }

    private static double topRunOut(List<SnPoint> points) {
        return points.stream().filter(SnPoint::runOut).mapToDouble(SnPoint::level).max().orElse(0);
    }

    private static List<SnPoint> lineFailures(Method method, List<SnPoint> points) {
        List<SnPoint> failures = Points.failures(points);
        double topRunOut = topRunOut(points);
        double mixed =
                failures.stream()
                        .mapToDouble(SnPoint::level)
                        .filter(level -> level <= topRunOut)
                        .max()
                        .orElse(topRunOut);
        return failures.stream()
                .filter(
                        p ->
                                method == Method.FULL_LIKELIHOOD
                                        ? p.level() >= mixed
                                        : p.level() > topRunOut)
                .toList();
    }

    private static EnduranceLimit withoutLimit(List<SnPoint> failures) {
        LineFit line = Points.line(failures);
        double deviation = pearlChainDeviation(failures, line);
        return new EnduranceLimit(
                Method.ELEMENTARY,
                0,
                scatter(deviation / -line.slope()),
                -line.slope(),
                null,
                scatter(deviation),
                List.of());
    }

    /** Returns a copy with further warnings, ahead of its own. */
    private EnduranceLimit after(List<Warning> first) {
        return new EnduranceLimit(
                method,
                enduranceLimitMpa,
                strengthScatter,
                slope,
                kneeCycles,
                lifeScatter,
                Stream.concat(first.stream(), warnings.stream()).toList());
    }

    /** Returns the curve with no damage below the limit, if there is a finite-life line. */
    public Optional<SnCurve> curve(SnCurve.Measure measure) {
        return slope == null || kneeCycles == null
                ? Optional.empty()
                : Optional.of(
                        new SnCurve(
                                measure,
                                enduranceLimitMpa,
                                kneeCycles,
                                slope,
                                kneeCycles,
                                SnCurve.BelowKnee.ORIGINAL,
                                null));
    }

    /** Of the levels below the lowest failure, which have only run-outs, keeps the highest. */
    private static List<SnPoint> withoutLowRunOuts(List<SnPoint> points, List<SnPoint> failures) {
        double lowestFailure = failures.stream().mapToDouble(SnPoint::level).min().orElseThrow();
        double floor =
                points.stream()
                        .mapToDouble(SnPoint::level)
                        .filter(level -> level < lowestFailure)
                        .max()
                        .orElse(0);
        return points.stream().filter(point -> point.level() >= floor).toList();
    }

    private static Strength halfway(List<SnPoint> finite, double topRunOut) {
        Require.that(!finite.isEmpty(), "points", "must have a failure above the highest run-out");
        return new Strength((Points.stresses(finite).getMin() + topRunOut) / 2, null);
    }

    private static Strength probit(List<SnPoint> transition) {
        SimpleRegression line = new SimpleRegression();
        for (List<SnPoint> level : Points.levels(transition)) {
            int failed = Points.failures(level).size();
            double all = Math.pow(0.5, 1.0 / level.size());
            double share =
                    failed == 0
                            ? 1 - all
                            : failed == level.size() ? all : rossow(failed, level.size());
            line.addData(Points.mean(level, SnPoint::log10Stress), Normal.quantile(share));
        }
        Require.that(
                !Points.failures(transition).isEmpty() && line.getSlope() > 0,
                "points",
                "must have 2 levels or more up to the highest run-out, with a share of failures that rises");
        return new Strength(
                Math.pow(10, -line.getIntercept() / line.getSlope()), 1 / line.getSlope());
    }

    /** Fits {@code P(failure) = Φ(p₀ + p₁·x)} by maximum likelihood, with x the scaled log S. */
    private static Strength likelihood(
            List<SnPoint> points, List<SnPoint> failures, double topRunOut) {
        double lowestFailure = failures.stream().mapToDouble(SnPoint::level).min().orElseThrow();
        Require.that(
                lowestFailure < topRunOut,
                "points",
                "must have a failure at a lower stress than some run-out, or they show no scatter of strength");
        double centre = Math.log10(topRunOut * lowestFailure) / 2;
        double unit = Math.log10(topRunOut / lowestFailure);
        LikelihoodMaximum maximum =
                LikelihoodMaximum.of(
                        p ->
                                points.stream()
                                        .mapToDouble(
                                                point -> {
                                                    double z =
                                                            p[0]
                                                                    + p[1]
                                                                            * (point.log10Stress()
                                                                                    - centre)
                                                                            / unit;
                                                    return Normal.logSurvival(
                                                            point.runOut() ? z : -z);
                                                })
                                        .sum(),
                        0,
                        1);
        Require.that(
                maximum.parameter(1) > 0, "points", "must fail more often as the stress rises");
        double deviation = unit / maximum.parameter(1);
        return new Strength(Math.pow(10, centre - maximum.parameter(0) * deviation), deviation);
    }

    private static EnduranceLimit withLine(
            Method method, Strength strength, List<SnPoint> failures) {
        Double strengthScatter =
                strength.deviation() == null ? null : scatter(strength.deviation());
        try {
            LineFit line = Points.line(failures);
            double log10Knee = line.valueAt(Math.log10(strength.medianMpa()));
            double deviation =
                    method == Method.FULL_LIKELIHOOD
                            ? line.residualStandardDeviation() * Math.sqrt(1 - 2.0 / line.count())
                            : pearlChainDeviation(failures, line);
            double strengthDeviation = deviation / -line.slope();
            Require.that(
                    Math.abs(log10Knee) < Points.LARGEST_LOG10_LIFE && strengthDeviation < 10,
                    "points",
                    "give a line too steep or too flat to reach the limit");
            return new EnduranceLimit(
                    method,
                    strength.medianMpa(),
                    strengthScatter == null ? scatter(strengthDeviation) : strengthScatter,
                    -line.slope(),
                    Math.pow(10, log10Knee),
                    scatter(deviation),
                    List.of());
        } catch (InvalidInputException e) {
            Warning warning =
                    new Warning(
                            "no-finite-life-slope",
                            "No finite-life slope can be estimated: the specimens above the run-outs "
                                    + e.reason()
                                    + ".");
            return new EnduranceLimit(
                    method,
                    strength.medianMpa(),
                    strengthScatter,
                    null,
                    null,
                    null,
                    List.of(warning));
        }
    }

    /**
     * The pearl chain method: shifts every life along the line to one stress, and takes their
     * standard deviation from the slope of a normal probability plot.
     */
    private static double pearlChainDeviation(List<SnPoint> failures, LineFit line) {
        double[] residuals =
                failures.stream()
                        .mapToDouble(p -> p.log10Cycles() - line.valueAt(p.log10Stress()))
                        .sorted()
                        .toArray();
        SimpleRegression plot = new SimpleRegression();
        for (int i = 0; i < residuals.length; i++) {
            plot.addData(residuals[i], Normal.quantile(rossow(i + 1, residuals.length)));
        }
        return plot.getSlope() > 0 ? 1 / plot.getSlope() : 0;
    }

    /** Rossow's plotting position of rank i among n, (3i − 1) / (3n + 1). */
    private static double rossow(int rank, int count) {
        return (3.0 * rank - 1) / (3.0 * count + 1);
    }

    private static double scatter(double log10Deviation) {
        return Math.pow(10, SCATTER_SPAN * log10Deviation);
    }
}

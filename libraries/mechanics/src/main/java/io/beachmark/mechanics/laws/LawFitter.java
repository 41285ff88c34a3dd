package io.beachmark.mechanics.laws;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.statistics.Interval;
import io.beachmark.mechanics.statistics.LineFit;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/**
 * Least squares for a growth law. C and m are linear once the limits are fixed, so each unknown
 * limit is searched for by Brent's method around a line fit. A limit is written as the logarithm of
 * its distance from the data, so that it and its interval never cut into them.
 */
final class LawFitter {
    private static final double CONFIDENCE = 0.95;
    private static final double SEARCH_REACH = 7;
    private static final double STEP = 1e-5;

    /** A limit is identified if its interval keeps its distance within a factor of ten. */
    private static final double WIDEST_HALF_INTERVAL = Math.log(10);

    private enum Unknown {
        THRESHOLD("limits.thresholdMpaSqrtM"),
        TOUGHNESS("limits.toughnessMpaSqrtM"),
        CRITICAL_J("limits.criticalJMpaM");

        final String field;

        Unknown(String field) {
            this.field = field;
        }
    }

    private final LawKind kind;
    private final LawLimits given;
    private final List<LawFit.Point> points;
    private final List<Unknown> unknowns = new ArrayList<>();
    private final double[] edges;

    LawFitter(LawKind kind, LawLimits given, List<LawFit.Point> points) {
        this.kind = kind;
        this.given = given;
        this.points = points;
        if (kind == LawKind.PRIDDLE && given.thresholdMpaSqrtM() == null) {
            unknowns.add(Unknown.THRESHOLD);
        }
        if ((kind == LawKind.FORMAN || kind == LawKind.PRIDDLE)
                && given.toughnessMpaSqrtM() == null) {
            unknowns.add(Unknown.TOUGHNESS);
        }
        if (kind == LawKind.ROZUMEK_GASIAK) {
            Require.present("limits.ratioExponent", given.ratioExponent());
            if (given.criticalJMpaM() == null) {
                unknowns.add(Unknown.CRITICAL_J);
            }
        }
        int least = LineFit.MIN_POINTS + unknowns.size();
        Require.that(points.size() >= least, "points", "must number " + least + " or more");
        edges = unknowns.stream().mapToDouble(this::edge).toArray();
    }

    LawFit fit() {
        double[] best = new double[unknowns.size()];
        search(best, 0);
        LawLimits limits = limits(best);
        LineFit line = line(limits);
        int freedom = points.size() - 2 - best.length;
        double scatter =
                line.residualStandardDeviation() * Math.sqrt((points.size() - 2.0) / freedom);
        double reach =
                scatter
                        * new TDistribution(freedom)
                                .inverseCumulativeProbability((1 + CONFIDENCE) / 2);
        RealMatrix covariance = unitCovariance(best, line.slope());
        double[] halves =
                IntStream.range(0, 2 + best.length)
                        .mapToDouble(i -> reach * Math.sqrt(covariance.getEntry(i, i)))
                        .toArray();
        Map<Unknown, Interval> intervals = new HashMap<>();
        for (int i = 0; i < best.length; i++) {
            Require.that(
                    Math.abs(best[i]) < SEARCH_REACH - 0.1 && halves[2 + i] < WIDEST_HALF_INTERVAL,
                    unknowns.get(i).field,
                    "is required, since the rates do not bend enough towards it to identify it");
            double one = limit(i, best[i] - halves[2 + i]);
            double other = limit(i, best[i] + halves[2 + i]);
            intervals.put(
                    unknowns.get(i),
                    new Interval(Math.min(one, other), Math.max(one, other), CONFIDENCE));
        }
        double c = Math.pow(10, line.intercept());
        Require.that(
                c > 0 && Double.isFinite(c + halves[0] + halves[1]),
                "points",
                "must span a wider range of driving force");
        DoubleSummaryStatistics range = each(load -> drivingForce(limits, load));
        return new LawFit(
                kind,
                c,
                line.intercept(),
                around(line.intercept(), halves[0]),
                line.slope(),
                around(line.slope(), halves[1]),
                limits,
                intervals.get(Unknown.THRESHOLD),
                intervals.get(Unknown.TOUGHNESS),
                intervals.get(Unknown.CRITICAL_J),
                line.r(),
                scatter,
                points.size(),
                range.getMin(),
                range.getMax(),
                kind.units());
    }

    /** Sets the unknowns from an index on to their best values, and returns the scatter there. */
    private double search(double[] at, int index) {
        if (index == at.length) {
            return line(limits(at)).residualStandardDeviation();
        }
        UnivariateObjectiveFunction scatter =
                new UnivariateObjectiveFunction(
                        value -> {
                            at[index] = value;
                            return search(at, index + 1);
                        });
        at[index] =
                new BrentOptimizer(1e-9, 1e-7)
                        .optimize(
                                new MaxEval(500),
                                scatter,
                                GoalType.MINIMIZE,
                                new SearchInterval(-SEARCH_REACH, SEARCH_REACH))
                        .getPoint();
        return search(at, index + 1);
    }

    private LineFit line(LawLimits limits) {
        double[] x = new double[points.size()];
        double[] y = new double[points.size()];
        for (int i = 0; i < x.length; i++) {
            Terms terms = terms(limits, i);
            x[i] = Math.log10(terms.base());
            y[i] = Math.log10(points.get(i).metresPerCycle() / terms.factor());
        }
        Require.that(LineFit.isPossible(x), "points", "must not all have the same driving force");
        return LineFit.of(x, y);
    }

    /** Returns the covariance of log C, m and the unknowns for a scatter of 1, by linearising. */
    private RealMatrix unitCovariance(double[] best, double m) {
        RealMatrix slopes = MatrixUtils.createRealMatrix(points.size(), 2 + best.length);
        for (int i = 0; i < points.size(); i++) {
            Terms here = terms(limits(best), i);
            slopes.setEntry(i, 0, 1);
            slopes.setEntry(i, 1, Math.log10(here.base()));
            for (int j = 0; j < best.length; j++) {
                double[] moved = best.clone();
                moved[j] += STEP;
                Terms there = terms(limits(moved), i);
                double change =
                        m * Math.log10(there.base() / here.base())
                                + Math.log10(there.factor() / here.factor());
                slopes.setEntry(i, 2 + j, change / STEP);
            }
        }
        DecompositionSolver solver =
                new LUDecomposition(slopes.transposeMultiply(slopes), Double.MIN_NORMAL)
                        .getSolver();
        Require.that(solver.isNonSingular(), "points", "must span a wider range of driving force");
        return solver.getInverse();
    }

    private Terms terms(LawLimits limits, int index) {
        return at(
                index,
                load ->
                        Terms.of(kind, limits, load)
                                .filter(terms -> terms.base() > 0 && terms.factor() > 0)
                                .orElseThrow(
                                        () ->
                                                new InvalidInputException(
                                                        "",
                                                        "must give stable growth under this law and its limits")));
    }

    private LawLimits limits(double[] at) {
        Map<Unknown, Double> values = new HashMap<>();
        for (int i = 0; i < at.length; i++) {
            values.put(unknowns.get(i), limit(i, at[i]));
        }
        return new LawLimits(
                values.getOrDefault(Unknown.THRESHOLD, given.thresholdMpaSqrtM()),
                values.getOrDefault(Unknown.TOUGHNESS, given.toughnessMpaSqrtM()),
                values.getOrDefault(Unknown.CRITICAL_J, given.criticalJMpaM()),
                given.ratioExponent());
    }

    private double limit(int index, double logDistance) {
        double factor = 1 + Math.exp(logDistance);
        return unknowns.get(index) == Unknown.THRESHOLD
                ? edges[index] / factor
                : edges[index] * factor;
    }

    /** Returns the value at which a limit would touch the data. */
    private double edge(Unknown unknown) {
        double edge =
                switch (unknown) {
                    case THRESHOLD -> each(CrackLoad::deltaK).getMin();
                    case TOUGHNESS -> each(CrackLoad::maxK).getMax();
                    case CRITICAL_J ->
                            each(load -> load.deltaJ() / given.ratioFactor(load)).getMax();
                };
        Require.that(
                edge > 0 && Double.isFinite(edge), "points", "must have driving forces above 0");
        return edge;
    }

    private double drivingForce(LawLimits limits, CrackLoad load) {
        return kind.takesDeltaK()
                ? load.deltaK()
                : Terms.of(kind, limits, load).orElseThrow().base();
    }

    private DoubleSummaryStatistics each(Function<CrackLoad, Double> value) {
        return IntStream.range(0, points.size()).mapToDouble(i -> at(i, value)).summaryStatistics();
    }

    private <T> T at(int index, Function<CrackLoad, T> part) {
        try {
            return part.apply(points.get(index).load());
        } catch (InvalidInputException e) {
            throw e.under("points[" + index + "].load");
        }
    }

    private static Interval around(double centre, double half) {
        return new Interval(centre - half, centre + half, CONFIDENCE);
    }
}

package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.statistics.LineFit;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/**
 * One Paris law for several specimens. They share the exponent m, by least squares within the
 * specimens, and each has its own C. So a specimen with many readings does not outweigh the others
 * in C, and the scatter between specimens is kept apart from that of single rates.
 *
 * <p>Rates are in m/cycle and ΔK in MPa·√m.
 *
 * @param log10C the mean over the specimens
 * @param log10CScatter the standard deviation of log10 C between specimens, at the shared m
 * @param log10RateScatter the standard deviation of log10(da/dN) about a specimen's own line
 * @param separate the statistics of the constants when each specimen has its own m too
 */
public record PooledParisFit(
        double m,
        double log10C,
        double log10CScatter,
        double log10RateScatter,
        int pointCount,
        double minDeltaKMpaSqrtM,
        double maxDeltaKMpaSqrtM,
        Separate separate,
        List<Member> specimens) {

    /** Means and standard deviations over the specimens. The two constants are correlated. */
    public record Separate(double meanM, double sdM, double meanLog10C, double sdLog10C) {}

    /** A specimen's own constants, and its log10 C at the shared m. */
    public record Member(String specimen, double m, double log10C, double pooledLog10C) {}

    /** What pooling needs of a specimen's rates: the line of log10(da/dN) on log10(ΔK). */
    public record Rates(
            String specimen, LineFit line, double minDeltaKMpaSqrtM, double maxDeltaKMpaSqrtM) {
        /** Gives nothing for rates that have no Paris fit of their own. */
        public static Optional<Rates> of(String specimen, List<ParisFit.Point> points) {
            return ParisFit.line(points)
                    .map(
                            line -> {
                                DescriptiveStatistics range =
                                        statistics(points, ParisFit.Point::deltaKMpaSqrtM);
                                return new Rates(specimen, line, range.getMin(), range.getMax());
                            });
        }

        private double log10CAt(double m) {
            return line.valueAt(line.meanX()) - m * line.meanX();
        }

        private double squaredErrorAt(double m) {
            return Math.pow(line.residualStandardDeviation(), 2) * (line.count() - 2)
                    + Math.pow(line.slope() - m, 2) * line.sumOfSquaresX();
        }
    }

    /** Pools two specimens or more. */
    public static Optional<PooledParisFit> of(List<Rates> all) {
        if (all.size() < 2) {
            return Optional.empty();
        }
        double m =
                statistics(all, r -> r.line().slope() * r.line().sumOfSquaresX()).getSum()
                        / statistics(all, r -> r.line().sumOfSquaresX()).getSum();
        int count = all.stream().mapToInt(r -> r.line().count()).sum();
        DescriptiveStatistics pooled = statistics(all, r -> r.log10CAt(m));
        DescriptiveStatistics slopes = statistics(all, r -> r.line().slope());
        DescriptiveStatistics constants = statistics(all, r -> r.line().intercept());
        return Optional.of(
                new PooledParisFit(
                        m,
                        pooled.getMean(),
                        pooled.getStandardDeviation(),
                        Math.sqrt(
                                statistics(all, r -> r.squaredErrorAt(m)).getSum()
                                        / (count - all.size() - 1)),
                        count,
                        statistics(all, Rates::minDeltaKMpaSqrtM).getMin(),
                        statistics(all, Rates::maxDeltaKMpaSqrtM).getMax(),
                        new Separate(
                                slopes.getMean(),
                                slopes.getStandardDeviation(),
                                constants.getMean(),
                                constants.getStandardDeviation()),
                        all.stream()
                                .map(
                                        r ->
                                                new Member(
                                                        r.specimen(),
                                                        r.line().slope(),
                                                        r.line().intercept(),
                                                        r.log10CAt(m)))
                                .toList()));
    }

    private static <T> DescriptiveStatistics statistics(List<T> items, ToDoubleFunction<T> value) {
        return new DescriptiveStatistics(items.stream().mapToDouble(value).toArray());
    }
}

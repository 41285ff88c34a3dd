package io.beachmark.analysis.campaigns;

import io.beachmark.results.CampaignResult.GrowthCurve;
import io.beachmark.results.CrackCharts;
import io.beachmark.results.CrackCharts.Rate;
import io.beachmark.results.CrackCharts.Reading;
import io.beachmark.results.Series;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cuts a test's crack history down to what a chart of many tests can show. */
final class GrowthCurves {
    private static final int MOST_POINTS = 80;

    private GrowthCurves() {}

    static GrowthCurve of(String testId, CrackCharts crack) {
        List<Reading> readings = thinned(longestFace(crack));
        List<Rate> rates = thinned(soundRates(crack));
        return new GrowthCurve(
                testId,
                new Series(
                        values(readings, reading -> (double) reading.cycle()),
                        values(readings, Reading::lengthMm)),
                values(rates, rate -> Objects.requireNonNull(rate.deltaKMpaSqrtM())),
                values(rates, Rate::metresPerCycle));
    }

    /** Returns the secant rates that go into a Paris fit. */
    static List<Rate> soundRates(CrackCharts crack) {
        return crack.secant().stream()
                .filter(rate -> rate.flags().isEmpty() && rate.deltaKMpaSqrtM() != null)
                .toList();
    }

    /** Returns the sound readings of the crack and face that have grown furthest. */
    static List<Reading> longestFace(CrackCharts crack) {
        Map<List<String>, List<Reading>> faces =
                crack.readings().stream()
                        .filter(reading -> reading.flags().isEmpty())
                        .sorted(Comparator.comparingLong(Reading::cycle))
                        .collect(
                                Collectors.groupingBy(
                                        reading ->
                                                List.of(
                                                        Objects.toString(reading.crack(), ""),
                                                        Objects.toString(reading.face(), ""))));
        return faces.values().stream()
                .max(Comparator.comparingDouble(face -> face.get(face.size() - 1).lengthMm()))
                .orElse(List.of());
    }

    private static <T> List<T> thinned(List<T> all) {
        int count = Math.min(all.size(), MOST_POINTS);
        return IntStream.range(0, count)
                .mapToObj(i -> all.get(i * (all.size() - 1) / Math.max(1, count - 1)))
                .toList();
    }

    private static <T> double[] values(List<T> points, ToDoubleFunction<T> value) {
        return points.stream().mapToDouble(value).toArray();
    }
}

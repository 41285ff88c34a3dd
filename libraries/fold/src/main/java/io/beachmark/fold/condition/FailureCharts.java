package io.beachmark.fold.condition;

import io.beachmark.results.Series;

/**
 * The loads on which a test's failure is judged.
 *
 * @param peaks with {@code valleys}, the highest and lowest load of the cycles of the whole test
 * @param lastPeaks with the other two, the cycles about the failure, or else the latest ones
 * @param lastStrokesMm their ranges of displacement
 */
public record FailureCharts(
        String unit,
        Series peaks,
        Series valleys,
        Series lastPeaks,
        Series lastValleys,
        Series lastStrokesMm) {}

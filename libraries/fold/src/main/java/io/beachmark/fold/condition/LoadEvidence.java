package io.beachmark.fold.condition;

import io.beachmark.fold.tracking.ThinnedSeries;
import io.beachmark.results.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Keeps the loads of the whole test thinned, and those about its failure whole. */
final class LoadEvidence {
    private static final int CLOSE_UP_CYCLES = 50;

    /** A close-up of a failure is taken so many readings after it has been called. */
    private static final int CYCLES_AFTER = 10;

    record State(
            Series peaks,
            Series valleys,
            List<LoadCycle> latest,
            List<LoadCycle> atFailure,
            long failedAt,
            int since) {}

    private final ThinnedSeries peaks;
    private final ThinnedSeries valleys;
    private final List<LoadCycle> latest = new ArrayList<>();
    private List<LoadCycle> atFailure = List.of();
    private long failedAt = -1;
    private int since;

    LoadEvidence(@Nullable State saved) {
        peaks = new ThinnedSeries(saved == null ? null : saved.peaks());
        valleys = new ThinnedSeries(saved == null ? null : saved.valleys());
        if (saved != null) {
            latest.addAll(saved.latest());
            atFailure = saved.atFailure();
            failedAt = saved.failedAt();
            since = saved.since();
        }
    }

    /**
     * Takes a cycle that the criteria have seen.
     *
     * @param failureCycle that of the failure which they have called, or -1
     */
    void add(LoadCycle cycle, long failureCycle) {
        peaks.add((double) cycle.cycle(), cycle.max());
        valleys.add((double) cycle.cycle(), cycle.min());
        LoadLevel.keep(latest, cycle, CLOSE_UP_CYCLES);
        if (failureCycle != failedAt) {
            failedAt = failureCycle;
            atFailure = List.of();
            since = 0;
        } else if (failedAt >= 0 && since < CYCLES_AFTER && ++since == CYCLES_AFTER) {
            atFailure = List.copyOf(latest);
        }
    }

    @Nullable LoadCycle latest() {
        return latest.isEmpty() ? null : latest.get(latest.size() - 1);
    }

    FailureCharts charts(String unit) {
        List<LoadCycle> close = atFailure.isEmpty() ? latest : atFailure;
        return new FailureCharts(
                unit,
                peaks.snapshot(),
                valleys.snapshot(),
                series(close, LoadCycle::max),
                series(close, LoadCycle::min),
                series(
                        close.stream().filter(each -> each.stroke() != null).toList(),
                        LoadCycle::strokeMm));
    }

    State state() {
        return new State(
                peaks.snapshot(),
                valleys.snapshot(),
                List.copyOf(latest),
                atFailure,
                failedAt,
                since);
    }

    private static Series series(List<LoadCycle> cycles, ToDoubleFunction<LoadCycle> value) {
        return new Series(
                cycles.stream().mapToDouble(each -> (double) each.cycle()).toArray(),
                cycles.stream().mapToDouble(value).toArray());
    }
}

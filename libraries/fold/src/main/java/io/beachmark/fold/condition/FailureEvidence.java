package io.beachmark.fold.condition;

import io.beachmark.presentation.chart.Axis;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.chart.Chart.Direction;
import io.beachmark.presentation.chart.Trace;
import io.beachmark.presentation.chart.Trace.Mark;
import io.beachmark.results.Series;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws what a test's failure is judged on, for its page, its report and the command line. */
public final class FailureEvidence {
    private FailureEvidence() {}

    /** Returns the loads of the whole test and, once a criterion has ended it, those about then. */
    public static List<Chart.Builder> charts(TestResult result, TestCharts history) {
        FailureResult failure = result.get(FailureTracker.RESULT);
        FailureCharts loads = history.get(FailureTracker.CHARTS);
        if (failure == null || loads == null) {
            return List.of();
        }
        Axis load = Axis.linear("Load", loads.unit());
        Chart.Builder whole =
                Chart.of("peaks", "Peak loads", Axis.linearFromZero("Cycles", ""), load)
                        .add(trace("Peak", Mark.LINE, loads.peaks()))
                        .add(trace("Valley", Mark.LINE, loads.valleys()));
        TestResult.Ending ending = result.ending();
        if (failure.criterion() == null || ending == null) {
            return List.of(whole);
        }
        double life = (double) ending.cycle();
        Axis cycles = Axis.linear("Cycles", "");
        Double stable = failure.evidence().get("stablePeak");
        return List.of(
                whole.limit(Direction.X, life, "Failure"),
                Chart.of("failure-load", "Load at failure", cycles, load)
                        .add(trace("Peak", Mark.POINTS, loads.lastPeaks()))
                        .add(trace("Valley", Mark.OPEN_POINTS, loads.lastValleys()))
                        .limit(Direction.Y, stable, "Stable peak")
                        .limit(Direction.Y, limit(stable, failure), "Limit")
                        .limit(Direction.X, life, "Failure")
                        .note(ending.message()),
                Chart.of(
                                "failure-stroke",
                                "Displacement at failure",
                                cycles,
                                Axis.linearFromZero("Displacement range", "mm"))
                        .add(trace("Range", Mark.POINTS, loads.lastStrokesMm()))
                        .limit(Direction.X, life, "Failure"));
    }

    private static @Nullable Double limit(@Nullable Double stable, FailureResult failure) {
        Double percent = failure.evidence().get("limitPercent");
        return stable == null || percent == null ? null : stable * (1 - percent / 100);
    }

    private static Trace trace(String label, Mark mark, Series series) {
        return Trace.of(label, mark, series.cycles(), series.values());
    }
}

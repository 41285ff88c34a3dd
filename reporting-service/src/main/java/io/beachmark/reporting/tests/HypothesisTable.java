package io.beachmark.reporting.tests;

import io.beachmark.reporting.ui.Badge;
import io.beachmark.reporting.ui.Formats;
import io.beachmark.reporting.ui.Tone;
import io.beachmark.reporting.ui.chart.Axis;
import io.beachmark.reporting.ui.chart.Chart;
import io.beachmark.reporting.ui.chart.Chart.Direction;
import io.beachmark.reporting.ui.chart.Trace;
import io.beachmark.reporting.ui.chart.Trace.Mark;
import io.beachmark.results.HypothesisHistory;
import io.beachmark.results.HypothesisResult;
import io.beachmark.results.Series;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A test's damage by each hypothesis.
 *
 * @param planned the lives are those of a planned block, not of the loads so far
 */
record HypothesisTable(boolean planned, boolean simulated, List<Row> rows) {
    private static final String NONE = "–";

    /** The end of life is drawn once a line has come this near, so that it flattens none. */
    private static final double NEAR = 0.1;

    /** One hypothesis, in words. */
    record Row(
            String code,
            String title,
            String damage,
            String criticalDamage,
            String lifeUsed,
            String averagedLife,
            String stepwiseLife,
            String reachedAt,
            @Nullable Badge verdict) {}

    static @Nullable HypothesisTable of(TestResult result) {
        List<HypothesisResult> hypotheses =
                result.damage() == null ? null : result.damage().hypotheses();
        if (hypotheses == null) {
            return null;
        }
        TestResult.Ending failure = result.state() == TestState.FAILED ? result.ending() : null;
        boolean planned = result.definition().getDamage().getHypotheses().getStepsCount() > 0;
        return new HypothesisTable(
                planned,
                result.simulated(),
                hypotheses.stream().map(each -> row(each, failure)).toList());
    }

    static Chart.Builder chart(List<HypothesisHistory> histories) {
        Axis lifeUsed = Axis.linearFromZero("Life used", "");
        Chart.Builder chart =
                Chart.of("hypotheses", "Damage by hypothesis", TestPlots.CYCLES, lifeUsed)
                        .note("Each damage sum over the value at which it predicts failure");
        for (HypothesisHistory history : histories) {
            Series used = history.lifeUsed();
            chart.add(
                    Trace.of(history.hypothesis().code(), Mark.LINE, used.cycles(), used.values()));
        }
        boolean near =
                histories.stream()
                        .map(each -> each.lifeUsed().values())
                        .anyMatch(used -> used[used.length - 1] >= NEAR);
        return near ? chart.limit(Direction.Y, 1.0, "Predicted failure") : chart;
    }

    private static Row row(HypothesisResult result, TestResult.@Nullable Ending failure) {
        Double used = result.lifeUsed();
        String noLife = result.state() == HypothesisResult.State.NO_DAMAGE ? "infinite" : NONE;
        return new Row(
                result.code(),
                result.hypothesis().title(),
                number(result.damage()),
                number(result.criticalDamage()),
                used == null ? NONE : number(100 * used) + " %",
                cycles(result.averagedLifeCycles(), noLife),
                cycles(result.stepwiseLifeCycles(), noLife),
                result.reachedAtCycle() == null ? NONE : Formats.count(result.reachedAtCycle()),
                verdict(result, failure));
    }

    /** A specimen that broke before a hypothesis expected it shows that prediction to be unsafe. */
    private static @Nullable Badge verdict(
            HypothesisResult result, TestResult.@Nullable Ending failure) {
        if (result.state() == HypothesisResult.State.OUTSIDE_MODEL) {
            return new Badge("Outside the model", Tone.NEUTRAL);
        }
        boolean reached = result.state() == HypothesisResult.State.REACHED;
        if (failure == null) {
            return reached ? new Badge("Life used up", Tone.WARNING) : null;
        }
        Long cycle = result.reachedAtCycle();
        return reached && (cycle == null || cycle <= failure.cycle())
                ? new Badge("Safe", Tone.GOOD)
                : new Badge("Unsafe", Tone.CRITICAL);
    }

    private static String number(@Nullable Double value) {
        return value == null ? NONE : Formats.number(value, 3);
    }

    private static String cycles(@Nullable Double value, String absent) {
        return value == null ? absent : Formats.number(Math.rint(value));
    }
}

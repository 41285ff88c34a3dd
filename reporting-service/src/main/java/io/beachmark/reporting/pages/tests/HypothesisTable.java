package io.beachmark.reporting.pages.tests;

import io.beachmark.mechanics.hypotheses.Hypothesis;
import io.beachmark.reporting.pages.chart.Axis;
import io.beachmark.reporting.pages.chart.Chart;
import io.beachmark.reporting.pages.chart.Chart.Direction;
import io.beachmark.reporting.pages.chart.Trace;
import io.beachmark.reporting.pages.chart.Trace.Mark;
import io.beachmark.reporting.pages.view.Badge;
import io.beachmark.reporting.pages.view.Formats;
import io.beachmark.reporting.pages.view.Tone;
import io.beachmark.results.HypothesisHistory;
import io.beachmark.results.HypothesisResult;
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
        boolean failed = result.state() == TestState.FAILED;
        boolean planned = result.definition().getDamage().getHypotheses().getStepsCount() > 0;
        return new HypothesisTable(
                planned,
                result.simulated(),
                hypotheses.stream().map(each -> row(each, failed)).toList());
    }

    static Chart.Builder chart(List<HypothesisHistory> histories) {
        Chart.Builder chart =
                Chart.of(
                                "hypotheses",
                                "Damage by hypothesis",
                                TestPlots.CYCLES,
                                Axis.linearFromZero("Life used", ""))
                        .note(
                                "Damage over its value at failure. Dashed: Serensen, in the colour of Miner on the same curve");
        for (HypothesisHistory history : histories) {
            Hypothesis hypothesis = history.hypothesis();
            double[] used = history.lifeUsed().values();
            Mark mark = hypothesis.isSerensen() ? Mark.DASHED : Mark.LINE;
            chart.add(
                    Trace.of(hypothesis.code(), mark, history.lifeUsed().cycles(), used)
                            .inGroup(withSameSum(hypothesis).code()));
        }
        boolean near =
                histories.stream()
                        .map(each -> each.lifeUsed().values())
                        .anyMatch(used -> used[used.length - 1] >= NEAR);
        return near ? chart.limit(Direction.Y, 1.0, "Predicted failure") : chart;
    }

    private static Hypothesis withSameSum(Hypothesis hypothesis) {
        return switch (hypothesis) {
            case CLASSICAL_SERENSEN -> Hypothesis.CLASSICAL_MINER;
            case KNEE_SERENSEN -> Hypothesis.KNEE_MINER;
            case TWO_SLOPE_SERENSEN -> Hypothesis.TWO_SLOPE_MINER;
            case SINGLE_LINE_SERENSEN -> Hypothesis.SINGLE_LINE_MINER;
            default -> hypothesis;
        };
    }

    private static Row row(HypothesisResult result, boolean failed) {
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
                verdict(result.state(), failed));
    }

    /** A specimen that broke before a hypothesis expected it shows that prediction to be unsafe. */
    private static @Nullable Badge verdict(HypothesisResult.State state, boolean failed) {
        return switch (state) {
            case OUTSIDE_MODEL -> new Badge("Outside the model", Tone.NEUTRAL);
            case REACHED ->
                    failed ? new Badge("Safe", Tone.GOOD) : new Badge("Life used up", Tone.WARNING);
            case NO_DAMAGE, ACCUMULATING -> failed ? new Badge("Unsafe", Tone.CRITICAL) : null;
        };
    }

    private static String number(@Nullable Double value) {
        return value == null ? NONE : Formats.number(value, 3);
    }

    private static String cycles(@Nullable Double value, String absent) {
        return value == null ? absent : Formats.number(Math.rint(value));
    }
}

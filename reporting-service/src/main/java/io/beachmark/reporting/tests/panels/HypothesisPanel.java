package io.beachmark.reporting.tests.panels;

import io.beachmark.presentation.Badge;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.Tone;
import io.beachmark.presentation.chart.Axis;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.chart.Chart.Direction;
import io.beachmark.presentation.chart.Trace;
import io.beachmark.presentation.chart.Trace.Mark;
import io.beachmark.presentation.table.Cell;
import io.beachmark.presentation.table.Column;
import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.tests.panels.PanelSection.Place;
import io.beachmark.results.HypothesisHistory;
import io.beachmark.results.HypothesisResult;
import io.beachmark.results.Series;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A test's damage by each hypothesis. */
final class HypothesisPanel implements TestPanel {
    /** The end of life is drawn once a line has come this near, so that it flattens none. */
    private static final double NEAR = 0.1;

    @Override
    public List<Chart.Builder> charts(TestResult result, TestCharts history) {
        return hypotheses(result) == null ? List.of() : List.of(chart(history.hypotheses()));
    }

    @Override
    public List<PanelSection> sections(TestResult result, TestCharts history) {
        List<HypothesisResult> hypotheses = hypotheses(result);
        return hypotheses == null
                ? List.of()
                : List.of(
                        new PanelSection(
                                Place.BELOW_CHARTS, "hypotheses", comparison(result, hypotheses)));
    }

    @Override
    public List<Table> tables(TestResult result, TestCharts history) {
        return List.of(lifeUsed(history.hypotheses()));
    }

    private static @Nullable List<HypothesisResult> hypotheses(TestResult result) {
        return result.damage() == null ? null : result.damage().hypotheses();
    }

    private static Table comparison(TestResult result, List<HypothesisResult> hypotheses) {
        TestResult.Ending failure = result.state() == TestState.FAILED ? result.ending() : null;
        Long failureCycle = failure == null ? null : (Long) failure.cycle();
        boolean planned = result.definition().getDamage().getHypotheses().getStepsCount() > 0;
        String loads =
                planned ? "under the planned block" : "if the loads go on as they have so far";
        Table.Builder<HypothesisResult> table =
                Table.of("Damage hypotheses", hypotheses)
                        .id("hypotheses")
                        .note(
                                "Lives are in cycles, "
                                        + loads
                                        + ". A prediction is unsafe if the specimen breaks before it."
                                        + (planned
                                                ? " Life used is by the measured loads, which may differ from the plan."
                                                : ""))
                        .column(
                                Column.name("Hypothesis"),
                                row -> Cell.of(row.code()).withMeaning(row.hypothesis().title()))
                        .column(detail("Damage"), row -> Cell.significant(row.damage(), 3))
                        .column(
                                detail("Fails at"),
                                row -> Cell.significant(row.criticalDamage(), 3))
                        .column(Column.number("Life used"), row -> percent(row.lifeUsed()))
                        .column(
                                detail("Averaged life"),
                                row -> life(row, row.averagedLifeCycles()));
        if (planned) {
            table.column(detail("Stepwise life"), row -> life(row, row.stepwiseLifeCycles()));
        }
        return table.column(detail("Used up at"), row -> Cell.count(row.reachedAtCycle()))
                .column("Verdict", row -> verdict(row, failureCycle))
                .build();
    }

    private static Table lifeUsed(List<HypothesisHistory> histories) {
        record Point(String code, double cycle, double share) {}
        List<Point> points = new ArrayList<>();
        for (HypothesisHistory history : histories) {
            Series used = history.lifeUsed();
            for (int i = 0; i < used.cycles().length; i++) {
                points.add(
                        new Point(history.hypothesis().code(), used.cycles()[i], used.values()[i]));
            }
        }
        return Table.of("Damage by hypothesis", points)
                .column("Hypothesis", Point::code)
                .column("Cycle", Point::cycle)
                .column("Share of life used", Point::share)
                .build();
    }

    private static Chart.Builder chart(List<HypothesisHistory> histories) {
        Axis lifeUsed = Axis.linearFromZero("Life used", "");
        Chart.Builder chart =
                Chart.of("hypotheses", "Damage by hypothesis", Histories.CYCLES, lifeUsed)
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

    /**
     * A specimen that broke before a hypothesis expected it shows that prediction to be unsafe. The
     * life under the planned block and the sum of the measured loads can disagree, above all at the
     * fatigue limit.
     */
    static @Nullable Badge verdict(HypothesisResult result, @Nullable Long failureCycle) {
        if (result.state() == HypothesisResult.State.OUTSIDE_MODEL) {
            return new Badge("Outside the model", Tone.NEUTRAL);
        }
        boolean reached = result.state() == HypothesisResult.State.REACHED;
        if (failureCycle == null) {
            return reached ? new Badge("Life used up", Tone.WARNING) : null;
        }
        Long cycle = result.reachedAtCycle();
        boolean bySum = reached && (cycle == null || cycle <= failureCycle);
        Double plannedLife = result.stepwiseLifeCycles();
        if (plannedLife != null && bySum != (plannedLife <= failureCycle)) {
            return new Badge(bySum ? "Safe by the readings" : "Safe by the plan", Tone.NEUTRAL);
        }
        Double life = result.averagedLifeCycles();
        boolean outlived = plannedLife == null && life != null && life <= failureCycle;
        return bySum || outlived
                ? new Badge("Safe", Tone.GOOD)
                : new Badge("Unsafe", Tone.CRITICAL);
    }

    private static Column detail(String heading) {
        return Column.number(heading).asSecondary();
    }

    private static Cell percent(@Nullable Double share) {
        return share == null ? Cell.ABSENT : Cell.of(Formats.number(100 * share, 3) + " %");
    }

    private static Cell life(HypothesisResult result, @Nullable Double cycles) {
        if (cycles != null) {
            return Cell.significant(Math.rint(cycles), 4);
        }
        return result.state() == HypothesisResult.State.NO_DAMAGE
                ? Cell.of("infinite")
                : Cell.ABSENT;
    }
}

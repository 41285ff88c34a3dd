package io.beachmark.reporting.overview;

import io.beachmark.presentation.Formats;
import io.beachmark.presentation.chart.Axis;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.chart.Trace;
import io.beachmark.reporting.ui.Figure;
import io.beachmark.reporting.ui.Option;
import io.beachmark.results.TestSummary;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The share of machine time that was taken by tests. A test takes its machine from its definition
 * to its end, tests that overlap count once, and a machine counts from its first test on.
 */
final class Utilisation {
    private final Period period;
    private final long from;
    private final long to;
    private final long step;
    private final long firstStep;

    /** Machine milliseconds in each step. Steps lie on the clock, so the past stays as drawn. */
    private final long[] busy;

    private final long[] available;

    Utilisation(Collection<List<TestSummary>> machines, Period period, Instant now) {
        this.period = period;
        from = now.minus(period.length).toEpochMilli();
        to = now.toEpochMilli();
        step = period.step.toMillis();
        firstStep = from / step;
        busy = new long[(int) (to / step - firstStep) + 1];
        available = new long[busy.length];
        machines.forEach(this::addMachine);
    }

    private void addMachine(List<TestSummary> tests) {
        List<TestSummary> inOrder =
                tests.stream().sorted(Comparator.comparing(TestSummary::definedAt)).toList();
        long covered = Math.max(from, inOrder.get(0).definedAt().toEpochMilli());
        spread(available, covered, to);
        for (TestSummary test : inOrder) {
            Instant ended = Objects.requireNonNullElse(test.endedAt(), Instant.ofEpochMilli(to));
            long end = Math.min(to, ended.toEpochMilli());
            spread(busy, Math.max(covered, test.definedAt().toEpochMilli()), end);
            covered = Math.max(covered, end);
        }
    }

    private void spread(long[] steps, long start, long end) {
        long at = start;
        while (at < end) {
            long until = Math.min(end, (at / step + 1) * step);
            steps[(int) (at / step - firstStep)] += until - at;
            at = until;
        }
    }

    Figure figure() {
        long all = Arrays.stream(available).sum();
        String percent =
                all == 0 ? "–" : Formats.count(Math.round(100.0 * Arrays.stream(busy).sum() / all));
        return Figure.of("Utilisation", percent, "%").withNote("in the last " + period.label);
    }

    public Chart chart() {
        int[] known = IntStream.range(0, busy.length).filter(i -> available[i] > 0).toArray();
        double[] seconds = new double[2 * known.length];
        double[] percents = new double[seconds.length];
        for (int n = 0; n < known.length; n++) {
            int i = known[n];
            long start = (firstStep + i) * step;
            seconds[2 * n] = Math.max(from, start) / 1000.0;
            seconds[2 * n + 1] = Math.min(to, start + step) / 1000.0;
            double percent = Math.round(1000.0 * busy[i] / available[i]) / 10.0;
            Arrays.fill(percents, 2 * n, 2 * n + 2, percent);
        }
        return Chart.of("utilisation", "Utilisation", Axis.time(), Axis.linearFromZero("Busy", "%"))
                .note("Share of machines with a test, in steps of " + Formats.duration(period.step))
                .add(Trace.of("Machines busy", Trace.Mark.LINE, seconds, percents))
                .build();
    }

    public List<Option> periods() {
        return Option.ofConstants(List.of(Period.values()), it -> it.label, period);
    }
}

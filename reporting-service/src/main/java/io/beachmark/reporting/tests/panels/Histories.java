package io.beachmark.reporting.tests.panels;

import io.beachmark.presentation.Formats;
import io.beachmark.presentation.chart.Axis;
import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.chart.Trace;
import io.beachmark.presentation.chart.Trace.Mark;
import io.beachmark.presentation.table.Table;
import io.beachmark.results.Series;
import java.util.List;
import java.util.stream.IntStream;

/** Shows a quantity against cycles. */
final class Histories {
    static final Axis CYCLES = Axis.linearFromZero("Cycles", "");

    private Histories() {}

    static Chart.Builder chart(String id, String unit, Series history) {
        String name = Formats.words(id);
        return Chart.of(id, name, CYCLES, Axis.linear(name, unit))
                .add(Trace.of(name, Mark.LINE, history.cycles(), history.values()));
    }

    static Table table(String title, String heading, Series series) {
        return Table.of(title, places(series.cycles()))
                .column("Cycle", i -> series.cycles()[i])
                .column(heading, i -> series.values()[i])
                .build();
    }

    static List<Integer> places(double[] values) {
        return IntStream.range(0, values.length).boxed().toList();
    }
}

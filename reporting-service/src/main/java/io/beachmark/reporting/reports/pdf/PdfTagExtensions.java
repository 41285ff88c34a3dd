package io.beachmark.reporting.reports.pdf;

import io.beachmark.presentation.chart.Chart;
import io.beachmark.presentation.chart.ChartPainter;
import io.beachmark.reporting.ui.Fact;
import io.beachmark.reporting.ui.FactGroup;
import io.quarkus.qute.TemplateExtension;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** What the tags of a PDF need of their models beyond the models' own members. */
@TemplateExtension
final class PdfTagExtensions {
    private static final int LONGEST_IN_HALF_A_LINE = 30;

    private PdfTagExtensions() {}

    /** Returns a {@code data:} address that holds the chart as vector graphics. */
    static String drawing(Chart chart) {
        try (PdfCanvas canvas = new PdfCanvas()) {
            byte[] pdf = canvas.finish(ChartPainter.WIDTH, ChartPainter.paint(chart, canvas));
            return "data:application/pdf;base64," + Base64.getEncoder().encodeToString(pdf);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Pairs neighbouring short facts, and gives a long one a line of its own. */
    static List<List<Fact>> printedLines(FactGroup group) {
        List<List<Fact>> lines = new ArrayList<>();
        List<Fact> facts = group.facts();
        int next = 0;
        while (next < facts.size()) {
            boolean pair =
                    next + 1 < facts.size()
                            && isShort(facts.get(next))
                            && isShort(facts.get(next + 1));
            int end = next + (pair ? 2 : 1);
            lines.add(facts.subList(next, end));
            next = end;
        }
        return lines;
    }

    private static boolean isShort(Fact fact) {
        return fact.value().length() <= LONGEST_IN_HALF_A_LINE;
    }
}

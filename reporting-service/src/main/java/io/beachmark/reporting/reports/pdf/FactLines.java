package io.beachmark.reporting.reports.pdf;

import io.beachmark.reporting.ui.Fact;
import io.beachmark.reporting.ui.FactGroup;
import io.quarkus.qute.TemplateExtension;
import java.util.ArrayList;
import java.util.List;

/** Sets facts in lines for the tag {@code pdfFacts}. */
@TemplateExtension
final class FactLines {
    private static final int LONGEST_IN_HALF_A_LINE = 30;

    private FactLines() {}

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

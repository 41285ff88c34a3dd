package io.beachmark.reporting.pages.overview;

import io.beachmark.reporting.alerts.Alert;
import io.beachmark.reporting.pages.view.AlertRow;
import io.beachmark.reporting.pages.view.Badge;
import io.beachmark.reporting.pages.view.Formats;
import io.beachmark.reporting.pages.view.Links;
import io.beachmark.reporting.pages.view.Search;
import io.beachmark.reporting.pages.view.TestRow;
import io.beachmark.results.TestSummary;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A machine and the test that it shows: its newest running one, or else the one that ended last.
 *
 * @param alerts the machine's open alerts, from any of its tests
 * @param othersRunning how many more tests are running on it
 */
record MachineTile(String name, TestRow current, @Nullable Badge alerts, long othersRunning) {
    private static final Comparator<TestRow> BY_CLAIM_TO_THE_TILE =
            Comparator.comparing(TestRow::running)
                    .thenComparing(
                            row -> row.running() ? row.test().definedAt() : row.activeAt().at())
                    .thenComparing(row -> row.test().id());

    static MachineTile of(String name, List<TestSummary> tests, List<Alert> openAlerts) {
        List<TestRow> rows = tests.stream().map(TestRow::new).toList();
        long running = rows.stream().filter(TestRow::running).count();
        return new MachineTile(
                name,
                Collections.max(rows, BY_CLAIM_TO_THE_TILE),
                openAlerts.isEmpty() ? null : badgeOf(openAlerts),
                Math.max(0, running - 1));
    }

    public String key() {
        return Links.encode(name);
    }

    boolean matches(Search search) {
        TestSummary test = current.test();
        return search.matches(
                name, test.id(), test.specimen(), test.campaign(), current.state().text());
    }

    private static Badge badgeOf(List<Alert> openAlerts) {
        Alert worst = Collections.max(openAlerts, Comparator.comparing(Alert::severity));
        return new Badge(Formats.count(openAlerts.size(), "alert"), new AlertRow(worst).tone());
    }
}

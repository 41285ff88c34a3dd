package io.beachmark.reporting.overview;

import io.beachmark.presentation.Badge;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.Tone;
import io.beachmark.reporting.alerts.Alert;
import io.beachmark.reporting.ui.Links;
import io.beachmark.reporting.ui.TestRow;
import io.beachmark.results.TestState;
import io.beachmark.results.TestSummary;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A machine and the test that it shows: its newest running one, or else the one that ended last.
 *
 * @param state that of the test shown; a failure has its colour until it is dealt with
 * @param openAlerts those of the test shown, the newest first
 * @param othersRunning how many more tests are running on it
 * @param finish that of the test shown
 * @param freeAt the last finish of its running tests; absent unless each of them has one
 */
record MachineTile(
        String name,
        TestRow current,
        Badge state,
        List<Alert> openAlerts,
        Tone alertTone,
        long othersRunning,
        @Nullable Finish finish,
        @Nullable Finish freeAt) {
    private static final Comparator<TestRow> BY_CLAIM_TO_THE_TILE =
            Comparator.comparing(TestRow::running)
                    .thenComparing(
                            row -> row.running() ? row.test().definedAt() : row.activeAt().at())
                    .thenComparing(row -> row.test().id());

    static MachineTile of(String name, List<TestSummary> tests, OpenAlerts alerts, Instant now) {
        List<TestRow> rows = tests.stream().map(TestRow::new).toList();
        List<TestRow> running = rows.stream().filter(TestRow::running).toList();
        List<Finish> finishes =
                running.stream()
                        .map(row -> Finish.of(row.test(), now))
                        .filter(Objects::nonNull)
                        .toList();
        TestRow current = Collections.max(rows, BY_CLAIM_TO_THE_TILE);
        List<Alert> open = alerts.ofTest(current.test().id());
        boolean dealtWith =
                current.test().state() == TestState.FAILED
                        && open.stream().filter(OpenAlerts::isFailure).noneMatch(alerts::colours);
        return new MachineTile(
                name,
                current,
                dealtWith ? new Badge(current.state().text(), Tone.NEUTRAL) : current.state(),
                open,
                alerts.tone(open),
                Math.max(0, running.size() - 1),
                Finish.of(current.test(), now),
                finishes.size() < running.size()
                        ? null
                        : finishes.stream().max(Comparator.comparing(Finish::time)).orElse(null));
    }

    public String key() {
        return Links.encode(name);
    }

    boolean busy() {
        return current.running();
    }

    public Badge alertCount() {
        return new Badge(Formats.count(openAlerts.size(), "alert"), alertTone);
    }

    public String alertLink() {
        return "/alerts?test=" + Links.encode(current.test().id());
    }
}

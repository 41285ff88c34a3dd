package io.beachmark.reporting.overview;

import io.beachmark.events.AlertType;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.Tone;
import io.beachmark.reporting.alerts.Alert;
import io.beachmark.reporting.alerts.AlertRow;
import io.beachmark.reporting.ui.Figure;
import io.beachmark.results.TestState;
import io.beachmark.results.TestSummary;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The alerts that have not cleared, and which of them colour the overview. The others are still
 * listed, and still escalate.
 */
final class OpenAlerts {
    private final List<Alert> all;
    private final Map<String, List<Alert>> byTest;
    private final Set<String> leftBehind = new HashSet<>();

    OpenAlerts(List<Alert> newestFirst, Collection<List<TestSummary>> testsOfEachMachine) {
        all = newestFirst.stream().filter(alert -> alert.state() != Alert.State.CLEARED).toList();
        byTest =
                all.stream()
                        .collect(
                                Collectors.groupingBy(
                                        alert -> Objects.requireNonNullElse(alert.test(), "")));
        Set<String> failureAnswered =
                newestFirst.stream()
                        .filter(alert -> isFailure(alert) && alert.state() != Alert.State.RAISED)
                        .map(alert -> String.valueOf(alert.test()))
                        .collect(Collectors.toSet());
        for (List<TestSummary> tests : testsOfEachMachine) {
            Instant lastStart =
                    Collections.max(tests, Comparator.comparing(TestSummary::definedAt))
                            .definedAt();
            for (TestSummary test : tests) {
                // A failure that was withdrawn has cleared too, and a later one may be waiting.
                boolean dealtWith =
                        test.state() == TestState.FAILED
                                && failureAnswered.contains(test.id())
                                && ofTest(test.id()).stream()
                                        .noneMatch(
                                                it ->
                                                        isFailure(it)
                                                                && it.state()
                                                                        == Alert.State.RAISED);
                if (dealtWith || wasFollowed(test, lastStart)) {
                    leftBehind.add(test.id());
                }
            }
        }
    }

    List<Alert> ofTest(String testId) {
        return byTest.getOrDefault(testId, List.of());
    }

    /**
     * Tells whether an alert is unanswered, of the present, and of a test that is still at hand.
     */
    boolean colours(Alert alert) {
        return alert.state() == Alert.State.RAISED
                && !alert.historical()
                && !leftBehind.contains(alert.test());
    }

    AlertRow row(Alert alert) {
        return new AlertRow(alert, !colours(alert));
    }

    /** Returns the tone of the worst of some alerts that colours the overview. */
    Tone tone(List<Alert> alerts) {
        return alerts.stream()
                .filter(this::colours)
                .max(Comparator.comparing(Alert::severity))
                .map(worst -> row(worst).tone())
                .orElse(Tone.NEUTRAL);
    }

    /** Returns how many alerts nobody has answered, whether they colour the overview or not. */
    long unanswered() {
        return all.stream().filter(alert -> alert.state() == Alert.State.RAISED).count();
    }

    Figure figure() {
        List<Alert> pressing = all.stream().filter(this::colours).toList();
        long critical =
                pressing.stream()
                        .filter(alert -> alert.severity() == Alert.Severity.CRITICAL)
                        .count();
        int others = all.size() - pressing.size();
        return Figure.of("Alerts to look at", Formats.count(pressing.size()), "")
                .withNote(
                        Formats.count(critical)
                                + " critical"
                                + (others == 0
                                        ? ""
                                        : " · " + Formats.count(others) + " answered or earlier"))
                .inToneIf(!pressing.isEmpty(), tone(pressing));
    }

    static boolean isFailure(Alert alert) {
        return alert.type().equals(AlertType.SPECIMEN_FAILED.id());
    }

    /** A test that was defined while this one still ran is beside it, and does not follow it. */
    private static boolean wasFollowed(TestSummary test, Instant lastStart) {
        Instant ended = test.endedAt();
        Instant lastHeard = test.lastReadingAt();
        return ended != null
                && lastStart.isAfter(test.definedAt())
                && (!lastStart.isBefore(ended)
                        || (lastHeard != null && lastStart.isAfter(lastHeard)));
    }
}

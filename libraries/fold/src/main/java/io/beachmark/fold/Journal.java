package io.beachmark.fold;

import io.beachmark.events.AlertCleared;
import io.beachmark.events.AlertEvent;
import io.beachmark.events.AlertRaised;
import io.beachmark.events.AlertRaised.Severity;
import io.beachmark.events.AlertType;
import io.beachmark.events.Digests;
import io.beachmark.events.Events;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Numbers;
import io.beachmark.results.TestCharts.Entry;
import io.beachmark.results.TestResult.Ending;
import io.beachmark.results.TestState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns a test's findings into its state, its timeline and one alert for each episode. */
final class Journal implements Findings {
    private static final String FAILED = AlertType.SPECIMEN_FAILED.id();
    private static final String RAN_OUT = AlertType.RUN_OUT.id();
    private static final String REPORTED = "reported";
    private static final int MAX_ENTRIES = 500;

    /** The latest episode of one type and subject. */
    record Episode(long number, boolean open) {}

    record State(
            TestState state,
            @Nullable Ending ending,
            Map<String, Episode> episodes,
            List<Entry> timeline) {}

    private record Failure(String cause, Finding finding) {}

    private final String testId;
    private final TestDefinition definition;
    private final Map<String, Episode> episodes = new TreeMap<>();
    private final List<Entry> timeline = new ArrayList<>();
    private final List<AlertEvent> alerts = new ArrayList<>();
    private final Map<String, AlertRaised> latestAlerts = new TreeMap<>();
    private TestState state = TestState.RUNNING;
    private @Nullable Ending ending;
    private @Nullable Failure failure;
    private @Nullable Finding runOut;
    private Instant now = Instant.EPOCH;
    private boolean historical;

    Journal(String testId, TestDefinition definition, @Nullable State saved) {
        this.testId = testId;
        this.definition = definition;
        if (saved != null) {
            state = saved.state();
            ending = saved.ending();
            episodes.putAll(saved.episodes());
            timeline.addAll(saved.timeline());
        }
    }

    /** Sets the time of the findings that follow, and whether they come from old readings. */
    void begin(Instant time, boolean fromOldReadings) {
        now = time;
        historical = fromOldReadings;
    }

    @Override
    public void fail(String cause, Finding finding) {
        if (failure == null || finding.cycle() < failure.finding().cycle()) {
            failure = new Failure(cause, finding);
        }
    }

    @Override
    public void runOut(Finding finding) {
        runOut = finding;
    }

    /** Ends a running test at the earliest failure or run-out that one batch has shown. */
    void settleFailure() {
        if (runOut != null
                && state == TestState.RUNNING
                && (failure == null || runOut.cycle() < failure.finding().cycle())) {
            state = TestState.RUN_OUT;
            ending = new Ending(now, runOut.cycle(), "run-out-cycles", runOut.message());
            raise(RAN_OUT, "", Severity.INFO, runOut);
        }
        runOut = null;
        if (failure != null && state == TestState.RUNNING) {
            Finding finding = failure.finding();
            state = TestState.FAILED;
            ending = new Ending(now, finding.cycle(), failure.cause(), finding.message());
            raise(FAILED, "", Severity.CRITICAL, finding);
        }
        failure = null;
    }

    /** Undoes a failure of this cause, whose reading was wrong. A reported failure still stands. */
    @Override
    public void revokeFailure(String cause) {
        if (ending == null || !ending.cause().equals(cause)) {
            return;
        }
        Entry report =
                timeline.stream()
                        .filter(entry -> entry.type().equals("ended"))
                        .reduce((first, last) -> last)
                        .orElse(null);
        if (report != null) {
            ending = new Ending(report.at(), report.cycle(), REPORTED, report.message());
            return;
        }
        note("failure-revoked", ending.cycle(), "The reading that meant failure was corrected.");
        state = TestState.RUNNING;
        ending = null;
        clear(FAILED, "");
    }

    /** Takes the rig's or the engineer's word on how the test ended. */
    void end(TestEnd end, long lastCycle, String actor) {
        TestState reported =
                switch (end.getOutcome()) {
                    case FAILURE -> TestState.FAILED;
                    case RUN_OUT -> TestState.RUN_OUT;
                    default -> TestState.ABORTED;
                };
        Ending before = reported == state ? ending : null;
        long cycle = end.hasCycle() ? end.getCycle() : before == null ? lastCycle : before.cycle();
        String message = describe(reported, cycle) + (end.hasNote() ? " " + end.getNote() : "");
        if (timeline.stream()
                .noneMatch(entry -> reported == state && entry.message().equals(message))) {
            record("ended", cycle, message, actor);
        }
        // A rig stops some cycles after a criterion is met, and the life is the criterion's.
        if (before != null
                && (before.cause().equals(REPORTED)
                        ? before.cycle() == cycle
                        : before.cycle() <= cycle)) {
            return;
        }
        state = reported;
        ending = new Ending(now, cycle, REPORTED, message);
        if (reported != TestState.RUN_OUT) {
            clear(RAN_OUT, "");
        }
        if (reported == TestState.FAILED) {
            open(FAILED, "", Severity.CRITICAL, Finding.at(cycle, message));
        } else {
            clear(FAILED, "");
        }
    }

    @Override
    public void raise(String type, String subject, Severity severity, Finding finding) {
        if (open(type, subject, severity, finding)) {
            note(type, finding.cycle(), finding.message());
        }
    }

    @Override
    public void clear(String type, String subject) {
        close(key(type, subject));
    }

    @Override
    public void note(String type, long cycle, String message) {
        record(type, cycle, message, null);
    }

    /** Adds to the timeline. A full one keeps its first half and its latest entries. */
    void record(String type, long cycle, String message, @Nullable String actor) {
        if (timeline.size() == MAX_ENTRIES) {
            timeline.remove(MAX_ENTRIES / 2);
        }
        timeline.add(new Entry(now, cycle, type, message, actor));
    }

    /**
     * Takes over the alerts of the revision before: one that both have stays as it is, and the
     * others are cleared or raised. A test that had already ended pages nobody.
     */
    void succeed(State before, Instant correctedAt) {
        now = correctedAt;
        Map<String, Episode> found = new TreeMap<>(episodes);
        found.values().removeIf(episode -> !episode.open());
        episodes.clear();
        episodes.putAll(before.episodes());
        before.episodes().keySet().stream()
                .filter(key -> !found.containsKey(key))
                .forEach(this::close);
        for (Map.Entry<String, AlertRaised> latest : new TreeMap<>(latestAlerts).entrySet()) {
            if (found.containsKey(latest.getKey())) {
                AlertRaised alert = latest.getValue();
                boolean isOld = alert.getHistorical() || before.state() != TestState.RUNNING;
                open(latest.getKey(), alert.toBuilder().setHistorical(isOld).build());
            }
        }
    }

    /** Returns the alert events since the last call. */
    List<AlertEvent> takeAlerts() {
        List<AlertEvent> taken = List.copyOf(alerts);
        alerts.clear();
        return taken;
    }

    TestState testState() {
        return state;
    }

    @Nullable Ending ending() {
        return ending;
    }

    List<Entry> timeline() {
        return List.copyOf(timeline);
    }

    State state() {
        return new State(state, ending, new TreeMap<>(episodes), timeline());
    }

    private boolean open(String type, String subject, Severity severity, Finding finding) {
        AlertRaised.Builder alert =
                AlertRaised.newBuilder()
                        .setType(type)
                        .setSeverity(severity)
                        .setTest(testId)
                        .setMachine(definition.getMachine())
                        .setCycle(finding.cycle())
                        .setMessage(finding.message())
                        .setSimulated(definition.getSimulated())
                        .setHistorical(historical);
        finding.evidence().forEach(item -> alert.putEvidence(item.name(), item.value()));
        return open(key(type, subject), alert.build());
    }

    private boolean open(String key, AlertRaised alert) {
        Episode last = episodes.get(key);
        if (last != null && last.open()) {
            return false;
        }
        Episode episode = new Episode(last == null ? 1 : last.number() + 1, true);
        episodes.put(key, episode);
        latestAlerts.put(key, alert);
        alerts.add(event(key, episode).setRaised(alert).build());
        return true;
    }

    private void close(String key) {
        Episode episode = episodes.get(key);
        if (episode != null && episode.open()) {
            episodes.put(key, new Episode(episode.number(), false));
            alerts.add(event(key, episode).setCleared(AlertCleared.getDefaultInstance()).build());
        }
    }

    private AlertEvent.Builder event(String key, Episode episode) {
        return Events.alertEvent(Digests.id(testId, key, Long.toString(episode.number())), now);
    }

    private static String key(String type, String subject) {
        return type + ":" + subject;
    }

    private static String describe(TestState state, long cycle) {
        String what =
                switch (state) {
                    case FAILED -> "Failure was reported";
                    case RUN_OUT -> "The specimen ran out";
                    default -> "The test was aborted";
                };
        return what + " at cycle " + Numbers.count(cycle) + ".";
    }
}

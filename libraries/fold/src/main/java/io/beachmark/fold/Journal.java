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
import io.beachmark.fold.StandingFailures.Failure;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Numbers;
import io.beachmark.mechanics.Warning;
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
    private static final String SET_BY_HAND = "set-by-hand";
    private static final String PLANNED = "run-out-cycles";
    private static final int MAX_ENTRIES = 500;

    /** The latest episode of one type and subject. */
    record Episode(long number, boolean open) {}

    record State(
            TestState state,
            @Nullable Ending ending,
            Map<String, Episode> episodes,
            List<Entry> timeline,
            @Nullable Calls calls) {}

    /** What the criteria have found, whether or not it has ended the test. */
    record Calls(List<Failure> failures, @Nullable Finding runOut, long withdrawn) {}

    private final String testId;
    private final TestDefinition definition;
    private final Map<String, Episode> episodes = new TreeMap<>();
    private final List<Entry> timeline = new ArrayList<>();
    private final List<AlertEvent> alerts = new ArrayList<>();
    private final Map<String, AlertRaised> latestAlerts = new TreeMap<>();
    private final StandingFailures failures;
    private TestState state = TestState.RUNNING;
    private @Nullable Ending ending;
    private @Nullable String withdrawal;
    private long withdrawn;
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
        Calls calls = saved == null ? null : saved.calls();
        if (calls != null) {
            failures = new StandingFailures(calls.failures());
            runOut = calls.runOut();
            withdrawn = calls.withdrawn();
        } else if (ending != null && hasFailedByCriterion()) {
            Finding finding = Finding.at(ending.cycle(), ending.message());
            failures =
                    new StandingFailures(
                            List.of(new Failure(ending.cause(), finding, ending.at(), false)));
        } else {
            failures = new StandingFailures(List.of());
        }
    }

    /** Sets the time of the findings that follow, and whether they come from old readings. */
    void begin(Instant time, boolean fromOldReadings) {
        now = time;
        historical = fromOldReadings;
    }

    @Override
    public void fail(String cause, Finding finding) {
        failures.add(new Failure(cause, finding, now, historical));
    }

    @Override
    public void runOut(Finding finding) {
        runOut = finding;
    }

    /** Undoes a failure of this cause, whose reading was wrong. A reported failure still stands. */
    @Override
    public void revokeFailure(String cause) {
        failures.revoke(cause);
        if (ending != null && ending.cause().equals(cause) && lastReport() == null) {
            withdrawal = "The reading that meant failure was corrected.";
            note("failure-revoked", ending.cycle(), withdrawal);
        }
    }

    @Override
    public void withdrawFailure(String cause, Finding why) {
        if (failures.withdraw(cause) && failures.isEmpty()) {
            withdrawn++;
            withdrawal = why.message();
            note("failure-withdrawn", why.cycle(), why.message());
        }
    }

    void endBatch() {
        failures.endBatch();
    }

    /**
     * Brings the test's state into line with the earliest failure or run-out that stands. It is
     * called once for an event, so a failure that the same event contradicts raises no alert.
     */
    void settle() {
        failures.endBatch();
        boolean hasLapsed = failures.takeLapse();
        Failure first = failures.earliest();
        if (ending != null && hasFailedByCriterion()) {
            Entry report = lastReport();
            if (report != null && (first == null || first.cycle() > report.cycle())) {
                ending = new Ending(report.at(), report.cycle(), REPORTED, report.message());
            } else if (first == null || (hasLapsed && report == null)) {
                state = TestState.RUNNING;
                ending = null;
                close(key(FAILED, ""), withdrawal);
            } else if (!first.cause().equals(ending.cause()) || first.cycle() != ending.cycle()) {
                ending =
                        new Ending(
                                first.at(),
                                first.cycle(),
                                first.cause(),
                                first.finding().message());
                note(
                        "life-moved",
                        first.cycle(),
                        "The life now rests on this: " + ending.message());
            }
        }
        withdrawal = null;
        if (state != TestState.RUNNING) {
            return;
        }
        if (runOut != null && (first == null || runOut.cycle() < first.cycle())) {
            state = TestState.RUN_OUT;
            ending = new Ending(now, runOut.cycle(), PLANNED, runOut.message());
            raise(RAN_OUT, "", Severity.INFO, runOut);
        } else if (first != null) {
            state = TestState.FAILED;
            ending =
                    new Ending(first.at(), first.cycle(), first.cause(), first.finding().message());
            begin(first.at(), first.historical());
            raise(FAILED, "", Severity.CRITICAL, first.finding());
        }
    }

    /** Says where the readings and the reported end tell different stories. */
    List<Warning> warnings() {
        Failure first = failures.earliest();
        Entry report = lastReport();
        if (first == null
                || report == null
                || ending == null
                || ending.cause().equals(SET_BY_HAND)) {
            return List.of();
        }
        boolean isDenied = state != TestState.FAILED && first.cycle() < report.cycle() + 1;
        boolean ranOn = state == TestState.FAILED && report.cycle() / 2 > first.cycle();
        String message =
                "The readings show a failure at cycle %s, but the test was reported to end %s at cycle %s. If the result is wrong, set the life by hand."
                        .formatted(
                                Numbers.count(first.cycle()),
                                ranOn ? "only" : "without one",
                                Numbers.count(report.cycle()));
        return isDenied || ranOn ? List.of(new Warning("ending-in-doubt", message)) : List.of();
    }

    /** Takes the rig's or the engineer's word on how the test ended. */
    void end(TestEnd end, long lastCycle, String actor) {
        TestState reported =
                switch (end.getOutcome()) {
                    case FAILURE -> TestState.FAILED;
                    case RUN_OUT -> TestState.RUN_OUT;
                    default -> TestState.ABORTED;
                };
        if (end.hasReason()) {
            long life = end.hasCycle() ? end.getCycle() : lastCycle;
            String words = describe(reported, life) + " This was set by hand: " + end.getReason();
            if (ending == null || !ending.message().equals(words)) {
                record("life-set", life, words, actor);
                endAs(reported, new Ending(now, life, SET_BY_HAND, words));
            }
            return;
        }
        Ending before = reported == state ? ending : null;
        long cycle = end.hasCycle() ? end.getCycle() : before == null ? lastCycle : before.cycle();
        String message = describe(reported, cycle) + (end.hasNote() ? " " + end.getNote() : "");
        if (ending != null && ending.cause().equals(SET_BY_HAND)) {
            record(
                    "end-not-applied",
                    cycle,
                    message + " The life that was set by hand stands.",
                    actor);
            return;
        }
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
        endAs(reported, new Ending(now, cycle, REPORTED, message));
    }

    @Override
    public void raise(String type, String subject, Severity severity, Finding finding) {
        if (open(type, subject, severity, finding)) {
            note(type, finding.cycle(), finding.message());
        }
    }

    @Override
    public void clear(String type, String subject) {
        close(key(type, subject), null);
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
                .forEach(key -> close(key, null));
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

    StandingFailures failures() {
        return failures;
    }

    long withdrawn() {
        return withdrawn;
    }

    State state() {
        return new State(
                state,
                ending,
                new TreeMap<>(episodes),
                timeline(),
                new Calls(failures.state(), runOut, withdrawn));
    }

    private void endAs(TestState outcome, Ending how) {
        state = outcome;
        ending = how;
        if (outcome != TestState.RUN_OUT) {
            clear(RAN_OUT, "");
        }
        if (outcome == TestState.FAILED) {
            open(FAILED, "", Severity.CRITICAL, Finding.at(how.cycle(), how.message()));
        } else {
            clear(FAILED, "");
        }
    }

    private boolean hasFailedByCriterion() {
        return state == TestState.FAILED
                && ending != null
                && !ending.cause().equals(REPORTED)
                && !ending.cause().equals(SET_BY_HAND);
    }

    private @Nullable Entry lastReport() {
        return timeline.stream()
                .filter(entry -> entry.type().equals("ended"))
                .reduce((first, last) -> last)
                .orElse(null);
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

    private void close(String key, @Nullable String why) {
        Episode episode = episodes.get(key);
        if (episode != null && episode.open()) {
            episodes.put(key, new Episode(episode.number(), false));
            AlertCleared.Builder cleared = AlertCleared.newBuilder();
            if (why != null) {
                cleared.setNote(why);
            }
            alerts.add(event(key, episode).setCleared(cleared).build());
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

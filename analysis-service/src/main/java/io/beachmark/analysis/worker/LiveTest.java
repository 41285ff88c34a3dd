package io.beachmark.analysis.worker;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.TestEvent;
import io.beachmark.fold.TestAnalysis;
import io.beachmark.kit.store.Documents.Stored;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** A test in a worker's memory, with what of it has yet to be published and saved. */
final class LiveTest {
    private final String id;
    private final TestAnalysis analysis;
    private final List<AlertEvent> alerts = new ArrayList<>();
    private long position;
    private boolean unpublished;
    private boolean unsaved;
    private Instant lastTickAt = Instant.MIN;

    private LiveTest(String id, TestAnalysis analysis, long position, boolean isNew) {
        this.id = id;
        this.analysis = analysis;
        this.position = position;
        this.unpublished = isNew;
        this.unsaved = isNew;
    }

    static LiveTest start(String id, TestEvent defining, long offset) {
        return new LiveTest(id, TestAnalysis.start(id, defining), offset, true);
    }

    static LiveTest restore(Stored<TestAnalysis.State> saved) {
        return new LiveTest(
                saved.id(), TestAnalysis.restore(saved.value()), saved.position(), false);
    }

    /** Folds in an event, unless the state already has it. */
    void apply(TestEvent event, long offset) {
        if (offset > position) {
            position = offset;
            unpublished = true;
            unsaved = true;
            alerts.addAll(analysis.apply(event));
        }
    }

    /** Adds to a round what it asks for and this test has. */
    void contribute(Round round) {
        boolean saving = round.scope() == Round.Scope.EVERYTHING && unsaved;
        boolean publishing = round.scope() == Round.Scope.ALERTS ? hasAlerts() : unpublished;
        if (saving) {
            round.addState(new Stored<>(id, position, analysis.state()));
            unsaved = false;
        }
        if (saving || publishing) {
            unpublished = false;
            alerts.forEach(round::addAlert);
            alerts.clear();
            round.addResult(position, analysis.result(), analysis.charts());
        }
    }

    /** Tells, at most once a minute, that the analysis should hear what time it is. */
    boolean claimTick(Instant now) {
        boolean due =
                analysis.tickDueAt().filter(now::isAfter).isPresent()
                        && now.isAfter(lastTickAt.plusSeconds(60));
        lastTickAt = due ? now : lastTickAt;
        return due;
    }

    String id() {
        return id;
    }

    boolean hasAlerts() {
        return !alerts.isEmpty();
    }

    boolean isWaiting() {
        return analysis.tickDueAt().isPresent();
    }

    /** Tells whether the store has all that this holds, so that it can leave memory. */
    boolean isAtRest() {
        return !unsaved && !isWaiting();
    }
}

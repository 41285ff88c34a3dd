package io.beachmark.analysis.worker;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.TestEvent;
import io.beachmark.fold.Reanalysis;
import io.beachmark.fold.TestAnalysis;
import io.beachmark.kit.store.Documents.Stored;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A test in a worker's memory, with what of it has yet to be published and saved. */
final class LiveTest {
    private final String id;
    private final long firstOffset;
    private final List<AlertEvent> alerts = new ArrayList<>();
    private final List<WriteBatch.Snapshot> superseded = new ArrayList<>();
    private TestAnalysis analysis;
    private long position;

    /**
     * The offset of the latest event that was folded, or put in the backlog for a replay. The state
     * is stored under this offset and not under {@code position}, which stands still during a
     * replay. Otherwise the store could prefer a stale worker's state that lies between the two,
     * and the events from there to the checkpoint would never be read.
     */
    private long accountedFor;

    private boolean unpublished;
    private boolean unsaved;
    private Instant lastTickAt = Instant.MIN;

    /** Present from a correction until its new revision is in place. */
    private @Nullable Backlog backlog;

    private boolean beingReplayed;

    private LiveTest(String id, long firstOffset, TestAnalysis analysis, long position) {
        this.id = id;
        this.firstOffset = firstOffset;
        this.analysis = analysis;
        this.position = position;
        this.accountedFor = position;
    }

    static LiveTest start(String id, TestEvent defining, long offset) {
        LiveTest test = new LiveTest(id, offset, TestAnalysis.start(id, defining), offset);
        test.moveTo(offset);
        return test;
    }

    /** Restores a test in a partition whose record at {@code nextOffset} is due. */
    static LiveTest restore(Stored<SavedTest> saved, long nextOffset) {
        TestAnalysis analysis = TestAnalysis.restore(saved.value().analysis());
        LiveTest test =
                new LiveTest(saved.id(), saved.value().firstOffset(), analysis, saved.position());
        if (analysis.isSuperseded()) {
            test.position =
                    Objects.requireNonNullElse(saved.value().correctionOffset(), saved.position());
            test.backlog = new Backlog(Math.max(saved.position(), nextOffset - 1));
        }
        return test;
    }

    /** Folds in an event, unless the state already has it or awaits a new revision. */
    void apply(TestEvent event, long offset) {
        if (offset <= position) {
            return;
        }
        if (backlog != null) {
            backlog.add(event, offset);
            accountFor(offset);
            return;
        }
        moveTo(offset);
        alerts.addAll(analysis.apply(event));
        if (analysis.isSuperseded()) {
            backlog = new Backlog(offset);
            superseded.add(snapshot());
        }
    }

    /** Returns the replay that this test needs, unless one is under way. */
    Optional<Replay> claimReplay(int partition) {
        if (backlog == null || beingReplayed) {
            return Optional.empty();
        }
        beingReplayed = true;
        return Optional.of(new Replay(this, partition, firstOffset, position, analysis));
    }

    void releaseReplay() {
        beingReplayed = false;
    }

    /** Returns the offset up to which a replay must have read before it can take over. */
    long replayTarget() {
        return backlog == null ? position : backlog.completeAfter();
    }

    /** Goes on with a new revision that has seen the log up to an offset. */
    void takeOver(Reanalysis.Outcome outcome, long offset) {
        Backlog waiting = backlog == null ? new Backlog(offset) : backlog;
        analysis = outcome.analysis();
        alerts.addAll(outcome.alerts());
        moveTo(offset);
        if (analysis.isSuperseded()) {
            superseded.add(snapshot());
            return;
        }
        backlog = null;
        waiting.entries().forEach(entry -> apply(entry.event(), entry.offset()));
    }

    /**
     * Adds its result and its alerts to a batch, and if asked its state, as far as they are new.
     */
    void contribute(WriteBatch batch, boolean withState) {
        if (!isDue(withState)) {
            return;
        }
        unpublished = false;
        alerts.forEach(batch::addAlert);
        alerts.clear();
        superseded.forEach(batch::addRevision);
        superseded.clear();
        if (withState) {
            Long correction = analysis.isSuperseded() ? position : null;
            SavedTest saved = new SavedTest(firstOffset, analysis.state(), correction);
            batch.addState(new Stored<>(id, accountedFor, saved));
            unsaved = false;
        }
        batch.addResult(snapshot());
    }

    /** Tells whether the store lacks its latest result or, if that is asked for, its state. */
    boolean isDue(boolean withState) {
        return withState ? unsaved : unpublished;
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

    boolean startsAt(long offset) {
        return firstOffset == offset;
    }

    boolean hasEnded() {
        return analysis.hasEnded();
    }

    boolean hasAlerts() {
        return !alerts.isEmpty();
    }

    /** Tells whether the test has work ahead even if no further event comes. */
    boolean isWaiting() {
        return backlog != null || analysis.tickDueAt().isPresent();
    }

    /** Tells whether the store has all that this holds, so that it can leave memory. */
    boolean canLeaveMemory() {
        return !unsaved && !isWaiting();
    }

    private void moveTo(long offset) {
        position = offset;
        unpublished = true;
        accountFor(offset);
    }

    private void accountFor(long offset) {
        accountedFor = Math.max(accountedFor, offset);
        unsaved = true;
    }

    /**
     * A superseded result is stored one position before its correction. The new revision may be
     * stored at the correction itself, and at an equal position a stale worker could put the old
     * one back.
     */
    private WriteBatch.Snapshot snapshot() {
        long storedAt = analysis.isSuperseded() ? position - 1 : position;
        return new WriteBatch.Snapshot(storedAt, analysis.result(), analysis.charts());
    }
}

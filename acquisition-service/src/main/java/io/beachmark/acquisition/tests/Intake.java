package io.beachmark.acquisition.tests;

import com.google.protobuf.UnknownFieldSet;
import com.google.protobuf.UnsafeByteOperations;
import io.beachmark.events.CrackReading;
import io.beachmark.events.Events;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Samples;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import io.beachmark.events.TestEvent;
import io.beachmark.fold.TestPlan;
import io.beachmark.kit.access.Caller;
import io.beachmark.kit.access.Role;
import io.beachmark.kit.audit.AuditTrail;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.limits.DiskWatch;
import io.beachmark.kit.log.EventLog;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.siblings.Introductions;
import io.beachmark.mechanics.Require;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/**
 * Appends what rigs and users send to a test's log. It takes messages that keep their fields' own
 * rules, and checks them against the test, the caller's machine and the room on the disk. A call
 * that returns has its event in Kafka, and any call may be repeated.
 */
@Singleton
public class Intake {
    private static final int MAX_CHANNELS = 256;

    private final Definitions definitions;
    private final NamedCurves curves;
    private final EventLog log;
    private final DiskWatch disk;
    private final AuditTrail audit;
    private final Introductions introductions;
    private final Clock clock;

    Intake(
            Definitions definitions,
            NamedCurves curves,
            EventLog log,
            DiskWatch disk,
            AuditTrail audit,
            Introductions introductions,
            Clock clock) {
        this.curves = curves;
        this.definitions = definitions;
        this.log = log;
        this.disk = disk;
        this.audit = audit;
        this.introductions = introductions;
        this.clock = clock;
    }

    /** Defines a test, or corrects its definition, and tells whether the test is new. */
    public boolean define(String testId, TestDefinition stated, Caller caller) {
        Events.requireId("id", testId);
        caller.requireMachine(stated.getMachine());
        TestDefinition definition = curves.resolve(stated);
        TestPlan.of(definition);
        Optional<TestPlan> before = definitions.find(testId);
        before.ifPresent(plan -> caller.requireMachine(plan.definition().getMachine()));
        disk.requireRoom();
        // Written even if it looks unchanged: an attempt that failed half-way may lie between.
        definitions.add(testId, event(caller).setDefined(definition).build());
        if (before.isEmpty()) {
            introductions.introduce(testId, definition);
        }
        return before.isEmpty();
    }

    public void accept(String testId, ReadingBatch batch, Caller caller) {
        admit(testId, batch, caller);
        log.append(Topic.TEST_EVENTS, testId, event(caller).setReadings(batch).build());
        auditCorrections(testId, batch, caller);
    }

    /**
     * Like {@link #accept}, but the batch is in Kafka only when the outcome says so.
     *
     * @param encoded the batch in Protobuf form, which goes into the event as it is
     */
    CompletionStage<?> submit(String testId, ReadingBatch batch, byte[] encoded, Caller caller) {
        if (batch.getCracksList().stream().anyMatch(CrackReading::hasCorrection)) {
            accept(testId, batch, caller);
            return CompletableFuture.completedStage(testId);
        }
        admit(testId, batch, caller);
        UnknownFieldSet.Field readings =
                UnknownFieldSet.Field.newBuilder()
                        .addLengthDelimited(UnsafeByteOperations.unsafeWrap(encoded))
                        .build();
        UnknownFieldSet body =
                UnknownFieldSet.newBuilder()
                        .addField(TestEvent.READINGS_FIELD_NUMBER, readings)
                        .build();
        TestEvent event = event(caller).setUnknownFields(body).build();
        return log.appendLater(EventLog.Entry.of(Topic.TEST_EVENTS, testId, event));
    }

    /** Refuses a batch that {@link #accept} would refuse for its content. */
    public static void check(TestPlan plan, ReadingBatch batch) {
        if (batch.getSerializedSize() > Events.MAX_BATCH_BYTES) {
            throw new ProblemException(
                    413,
                    "The batch is above the limit of 8 MiB in Protobuf form, which is about a"
                            + " million samples. Send its readings in several batches.");
        }
        Require.that(
                batch.getSamplesList().stream().map(Samples::getChannel).distinct().count()
                        <= MAX_CHANNELS,
                "samples",
                "must hold at most " + MAX_CHANNELS + " channels");
        plan.check(batch);
    }

    public void end(String testId, TestEnd end, Caller caller) {
        end(testId, end, TestEvent.Relay.RELAY_UNSPECIFIED, caller);
    }

    /**
     * Takes an end, and records how it came, which decides whether it can replace an earlier one.
     */
    public void end(String testId, TestEnd end, TestEvent.Relay relay, Caller caller) {
        plan(testId, caller);
        if (end.hasReason()) {
            if (relay != TestEvent.Relay.RELAY_UNSPECIFIED || !caller.mayActAs(Role.ENGINEER)) {
                throw new ProblemException(
                        403,
                        "Only an engineer may set a life by hand. A rig gives a note, not a reason.");
            }
            Require.that(
                    !end.getReason().isBlank(), "reason", "must say why the life is set by hand");
            Require.that(end.hasCycle(), "cycle", "is required to set a life by hand");
        }
        log.append(Topic.TEST_EVENTS, testId, event(caller).setRelay(relay).setEnded(end).build());
    }

    /** Returns the plan of a test that must exist, and that the caller may touch. */
    public TestPlan plan(String testId, Caller caller) {
        TestPlan plan = definitions.find(testId).orElseThrow(() -> undefined(testId));
        caller.requireMachine(plan.definition().getMachine());
        return plan;
    }

    private void admit(String testId, ReadingBatch batch, Caller caller) {
        check(plan(testId, caller), batch);
        disk.requireRoom();
    }

    private void auditCorrections(String testId, ReadingBatch batch, Caller caller) {
        List<CrackReading> corrections =
                batch.getCracksList().stream().filter(CrackReading::hasCorrection).toList();
        if (!corrections.isEmpty()) {
            String path = "/api/v1/tests/" + testId + "/readings";
            audit.record(caller, "correct-readings", path, Map.of("cracks", corrections));
        }
    }

    private static ProblemException undefined(String testId) {
        return ProblemException.notFound(
                "There is no test %1$s. Define it with PUT /api/v1/tests/%1$s.".formatted(testId));
    }

    private TestEvent.Builder event(Caller caller) {
        return Events.testEvent(clock.instant(), caller.name());
    }
}

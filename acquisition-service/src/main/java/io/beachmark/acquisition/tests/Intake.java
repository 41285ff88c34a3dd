package io.beachmark.acquisition.tests;

import io.beachmark.events.Events;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import io.beachmark.events.TestEvent;
import io.beachmark.fold.TestPlan;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.log.EventLog;
import io.beachmark.kit.log.Topic;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * The one way into a test's log. It takes messages that keep their fields' own rules, and checks
 * them against the test. A call that returns has its event in Kafka, and any call may be repeated.
 */
@Singleton
public class Intake {
    private final Definitions definitions;
    private final NamedCurves curves;
    private final EventLog log;

    Intake(Definitions definitions, NamedCurves curves, EventLog log) {
        this.curves = curves;
        this.definitions = definitions;
        this.log = log;
    }

    /** Defines a test, or corrects its definition, and tells whether the test is new. */
    public boolean define(String testId, TestDefinition stated, String actor) {
        Events.requireId("id", testId);
        TestDefinition definition = curves.resolve(stated);
        TestPlan.of(definition);
        boolean isNew = definitions.find(testId).isEmpty();
        // Written even if it looks unchanged: an attempt that failed half-way may lie between.
        definitions.add(testId, event(actor).setDefined(definition).build());
        return isNew;
    }

    public void accept(String testId, ReadingBatch batch, String actor) {
        TestPlan plan = plan(testId);
        if (batch.getSerializedSize() > Events.MAX_BATCH_BYTES) {
            throw new ProblemException(
                    413,
                    "The batch is above the limit of 8 MiB in Protobuf form, which is about a"
                            + " million samples. Send its readings in several batches.");
        }
        plan.check(batch);
        log.append(Topic.TEST_EVENTS, testId, event(actor).setReadings(batch).build());
    }

    public void end(String testId, TestEnd end, String actor) {
        plan(testId);
        log.append(Topic.TEST_EVENTS, testId, event(actor).setEnded(end).build());
    }

    /** Returns the plan of a test that must exist. */
    public TestPlan plan(String testId) {
        return definitions.find(testId).orElseThrow(() -> undefined(testId));
    }

    private static ProblemException undefined(String testId) {
        return ProblemException.notFound(
                "There is no test %1$s. Define it with PUT /api/v1/tests/%1$s.".formatted(testId));
    }

    private static TestEvent.Builder event(String actor) {
        return Events.testEvent(Instant.now().truncatedTo(ChronoUnit.MILLIS), actor);
    }
}

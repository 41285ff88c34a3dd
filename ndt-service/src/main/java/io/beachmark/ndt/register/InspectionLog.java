package io.beachmark.ndt.register;

import io.beachmark.events.InspectionEvent;
import io.beachmark.events.Messages;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.log.Mirrors;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.log.TopicMirror;
import io.beachmark.results.inspections.InspectionRecord;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;

/**
 * Keeps the register in step with its log, and is the one way into that log.
 *
 * <p>An event is checked, appended, and then read back like any other. So of two replicas that
 * accept conflicting events at once, the one whose event came second reports the conflict.
 */
@Startup
@Singleton
public class InspectionLog {
    private static final String KEY = "register";

    private final InspectionState register = new InspectionState();
    private final TopicMirror mirror;
    private final Clock clock;

    InspectionLog(Mirrors mirrors, Clock clock) {
        this.clock = clock;
        this.mirror =
                mirrors.follow(
                        Topic.INSPECTIONS,
                        (key, event) ->
                                register.apply(Messages.decode(event, InspectionEvent.class)));
    }

    /** Returns the register once it holds all that any replica has written. */
    public InspectionState current() {
        mirror.catchUp();
        return register;
    }

    /** Returns the register without asking Kafka, so it may be a moment behind. */
    public InspectionState recent() {
        mirror.awaitLoaded();
        return register;
    }

    /**
     * Writes an event, and returns the register once it has taken effect.
     *
     * @throws ProblemException if it conflicts with what the log holds
     */
    public InspectionState enter(InspectionEvent.Builder entry, String actor) {
        InspectionEvent event = InspectionEvents.stamped(entry, actor, clock.instant());
        current().check(event);
        mirror.append(KEY, event.toByteArray());
        Optional<ProblemException> refusal = register.refusalOf(event);
        if (refusal.isPresent()) {
            throw refusal.get();
        }
        return register;
    }

    /** Puts a draft under the corrected rules, if it was saved before them and they concern it. */
    public void rejudge(InspectionRecord record) {
        InspectionEvents.rejudge(record, register).ifPresent(event -> enter(event, "ndt-service"));
    }

    /** Throws the reason why an event would be refused, without writing it. */
    public void check(InspectionEvent.Builder entry) {
        current().check(entry.build());
    }
}

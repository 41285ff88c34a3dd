package io.beachmark.acquisition.tests;

import io.beachmark.events.Messages;
import io.beachmark.events.TestEvent;
import io.beachmark.fold.TestPlan;
import io.beachmark.kit.log.EventLog;
import io.beachmark.kit.log.Mirrors;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.log.TopicMirror;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The definition of every test, read from the log, so that accepting readings needs no store. */
@Startup
@Singleton
class Definitions {
    private final Map<String, TestPlan> plans = new ConcurrentHashMap<>();
    private final EventLog log;
    private final TopicMirror mirror;

    Definitions(EventLog log, Mirrors mirrors) {
        this.log = log;
        this.mirror = mirrors.follow(Topic.DEFINITIONS, this::remember);
    }

    /** Finds a test, even one that another replica defined a moment ago. */
    Optional<TestPlan> find(String testId) {
        if (!plans.containsKey(testId)) {
            mirror.catchUp();
        }
        return Optional.ofNullable(plans.get(testId));
    }

    /** Writes the test's own log first, so that no reading can be accepted ahead of this event. */
    void add(String testId, TestEvent defining) {
        log.append(Topic.TEST_EVENTS, testId, defining);
        mirror.append(testId, defining.toByteArray());
    }

    private void remember(String testId, byte[] event) {
        plans.put(testId, TestPlan.of(Messages.decode(event, TestEvent.class).getDefined()));
    }
}

package io.beachmark.kit.results;

import io.beachmark.events.json.Json;
import io.beachmark.kit.log.Mirrors;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.log.TopicMirror;
import io.beachmark.results.TestSummary;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The newest summary of every test, in memory, so that no list has to scan the store. */
@Singleton
public class TestDirectory {
    private final Map<String, TestSummary> summaries = new ConcurrentHashMap<>();
    private final TopicMirror mirror;

    TestDirectory(Mirrors mirrors) {
        this.mirror = mirrors.follow(Topic.SUMMARIES, this::remember);
    }

    /** Returns a live view, in no order. */
    public Collection<TestSummary> all() {
        mirror.awaitLoaded();
        return Collections.unmodifiableCollection(summaries.values());
    }

    public Optional<TestSummary> find(String testId) {
        mirror.awaitLoaded();
        return Optional.ofNullable(summaries.get(testId));
    }

    /** Returns once the view has every summary that was published before this call. */
    public void catchUp() {
        mirror.catchUp();
    }

    private void remember(String testId, byte[] json) {
        summaries.merge(
                testId,
                Json.readTrusted(json, TestSummary.class),
                (held, read) -> read.position() >= held.position() ? read : held);
    }
}

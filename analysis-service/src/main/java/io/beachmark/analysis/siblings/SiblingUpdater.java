package io.beachmark.analysis.siblings;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.beachmark.kit.results.TestDirectory;
import io.beachmark.kit.siblings.SiblingFinder;
import io.beachmark.results.TestSummary;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/**
 * Keeps every running crack test told of the finished tests of its campaign.
 *
 * <p>It acts on differences, not on events: it compares what a test's stored charts say it knows
 * with what it should know. So it catches up after a crash, and a second replica can only send a
 * repeat, which changes nothing. What it remembers merely saves reading the store.
 */
@Singleton
class SiblingUpdater {
    private static final Logger LOG = Logger.getLogger(SiblingUpdater.class);

    /** What a test should know: its own revision, and the position of each sibling. */
    private record Goal(int revision, Map<String, Long> siblings) {}

    private final TestDirectory directory;
    private final SiblingFinder finder;
    private final Map<String, Goal> reached = new HashMap<>();
    private final Map<String, Long> toldAt = new HashMap<>();

    SiblingUpdater(TestDirectory directory, SiblingFinder finder) {
        this.directory = directory;
        this.finder = finder;
    }

    @Scheduled(every = "1s", concurrentExecution = SKIP)
    void update() {
        try {
            visitAll();
        } catch (RuntimeException e) {
            LOG.warnf("Cannot tell tests of their siblings, and will try again: %s", e);
        }
    }

    private void visitAll() {
        Map<String, List<TestSummary>> finished = new HashMap<>();
        Map<String, TestSummary> running = new HashMap<>();
        for (TestSummary test : directory.all()) {
            if (test.endedAt() != null) {
                finished.computeIfAbsent(test.campaign(), name -> new ArrayList<>()).add(test);
            } else if (mayHaveSiblings(test)) {
                running.put(test.id(), test);
            }
        }
        finished.remove(null);
        reached.keySet().retainAll(running.keySet());
        toldAt.keySet().retainAll(running.keySet());
        for (TestSummary test : running.values()) {
            if (test.position() >= toldAt.getOrDefault(test.id(), -1L)) {
                visit(
                        test,
                        SiblingFinder.candidates(
                                finished.getOrDefault(test.campaign(), List.of()),
                                test.simulated()));
            }
        }
    }

    private void visit(TestSummary test, List<TestSummary> wanted) {
        Goal goal =
                new Goal(
                        test.revision(),
                        wanted.stream()
                                .collect(Collectors.toMap(TestSummary::id, TestSummary::position)));
        if (goal.equals(reached.get(test.id()))) {
            return;
        }
        finder.known(test)
                .map(
                        known ->
                                finder.compare(
                                        wanted,
                                        known,
                                        id ->
                                                directory
                                                        .find(id)
                                                        .map(TestSummary::position)
                                                        .orElse(-1L)))
                .ifPresent(
                        found -> {
                            if (found.news().getCurvesCount() > 0) {
                                toldAt.put(test.id(), finder.tell(test.id(), found.news()));
                            } else if (found.complete()) {
                                reached.put(test.id(), goal);
                            }
                        });
    }

    /** A test that a correction took out of its campaign may still hold that campaign's curves. */
    private static boolean mayHaveSiblings(TestSummary test) {
        return (test.campaign() != null || test.revision() > 1)
                && (test.criticalLengthMm() != null || test.crackLengthMm() != null);
    }
}

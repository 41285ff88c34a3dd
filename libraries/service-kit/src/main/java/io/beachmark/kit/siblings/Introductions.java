package io.beachmark.kit.siblings;

import io.beachmark.events.SiblingNews;
import io.beachmark.events.TestDefinition;
import io.beachmark.kit.results.TestDirectory;
import io.beachmark.kit.store.Documents;
import io.beachmark.kit.store.Store;
import io.beachmark.results.Kinship;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestSummary;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * Tells a test of its finished siblings as it is defined, so that its first forecast rests on them.
 *
 * <p>This is only a head start, and never fails a definition: the analysis service makes up for
 * whatever it misses. It waits briefly, and not at all for a while after the store has let it down.
 */
@Singleton
public class Introductions {
    private static final Logger LOG = Logger.getLogger(Introductions.class);
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final Duration REST = Duration.ofSeconds(10);

    private final TestDirectory directory;
    private final Documents<TestResult> results;
    private final SiblingFinder finder;
    private final ExecutorService executor;
    private volatile long restingUntil = System.nanoTime();

    Introductions(
            TestDirectory directory, Store store, SiblingFinder finder, ExecutorService executor) {
        this.directory = directory;
        this.results = store.documents(TestResult.COLLECTION, TestResult.class);
        this.finder = finder;
        this.executor = executor;
    }

    /** Introduces a test whose definition is already in its log. */
    public void introduce(String testId, TestDefinition definition) {
        if (!definition.hasCampaign()
                || !definition.hasCrackGrowth()
                || System.nanoTime() - restingUntil < 0) {
            return;
        }
        Future<?> done = executor.submit(() -> tell(testId, definition));
        try {
            done.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            restingUntil = System.nanoTime() + REST.toNanos();
            LOG.infof("Test %s will hear of its siblings later: %s", testId, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void tell(String testId, TestDefinition definition) {
        directory.catchUp();
        List<TestSummary> campaign =
                directory.all().stream()
                        .filter(
                                test ->
                                        definition.getCampaign().equals(test.campaign())
                                                && !test.id().equals(testId))
                        .toList();
        // A result is stored just before its summary is published, so a client may have seen more.
        Stream<TestSummary> justEnded =
                campaign.stream()
                        .filter(test -> test.endedAt() == null)
                        .sorted(Comparator.comparing(TestSummary::definedAt).reversed())
                        .limit(Kinship.MOST_SIBLINGS)
                        .flatMap(test -> results.findStored(test.id()).stream())
                        .map(stored -> TestSummary.of(stored.value(), stored.position()));
        List<TestSummary> wanted =
                SiblingFinder.candidates(
                        Stream.concat(campaign.stream(), justEnded).toList(),
                        definition.getSimulated());
        SiblingNews news = finder.compare(wanted, List.of(), test -> 0).news();
        if (news.getCurvesCount() > 0) {
            finder.tell(testId, news);
        }
        restingUntil = System.nanoTime();
    }
}

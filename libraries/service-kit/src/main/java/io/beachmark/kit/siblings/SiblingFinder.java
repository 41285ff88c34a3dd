package io.beachmark.kit.siblings;

import io.beachmark.events.Events;
import io.beachmark.events.SiblingCurve;
import io.beachmark.events.SiblingNews;
import io.beachmark.kit.log.EventLog;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.store.Documents;
import io.beachmark.kit.store.Store;
import io.beachmark.results.Kinship;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestSummary;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToLongFunction;

/**
 * Works out what a running test has yet to be told of the finished tests of its campaign.
 *
 * <p>It trusts no stored document that is behind its test's summary, so it finds nothing to tell
 * while the database is being rebuilt. Simulated and real tests never learn from each other.
 */
@Singleton
public class SiblingFinder {
    private static final int MOST_CACHED = 2000;

    private final Documents<TestCharts> charts;
    private final EventLog log;
    private final Clock clock;
    private final Map<String, Offer> offers = new ConcurrentHashMap<>();

    /** A test's curve, if it has one, at a place in its log. */
    private record Offer(long position, Optional<SiblingCurve> curve) {}

    /**
     * What to tell a test.
     *
     * @param complete false if the store was behind for some sibling, so that there may be more
     */
    public record Findings(SiblingNews news, boolean complete) {}

    SiblingFinder(Store store, EventLog log, Clock clock) {
        this.charts = store.packedDocuments(TestCharts.COLLECTION, TestCharts.class);
        this.log = log;
        this.clock = clock;
    }

    /** Returns those of a campaign's tests from which another can learn, the last to end first. */
    public static List<TestSummary> candidates(
            Collection<TestSummary> campaign, boolean simulated) {
        return campaign.stream()
                .filter(
                        test ->
                                test.endedAt() != null
                                        && test.crackLengthMm() != null
                                        && test.simulated() == simulated)
                .sorted(
                        Comparator.comparing(TestSummary::endedAt)
                                .reversed()
                                .thenComparing(TestSummary::id))
                .limit(Kinship.MOST_SIBLINGS)
                .toList();
    }

    /** Returns what a test has been told, unless the store is behind its summary. */
    public Optional<List<Kinship.Known>> known(TestSummary test) {
        return kinship(test).map(stored -> stored.value().kinship().known());
    }

    /**
     * Compares what a test should know with what it does.
     *
     * @param positions gives the place in a test's log that the caller has heard of
     */
    public Findings compare(
            List<TestSummary> wanted, List<Kinship.Known> known, ToLongFunction<String> positions) {
        Map<String, Kinship.Known> unwanted = new TreeMap<>();
        known.forEach(each -> unwanted.put(each.test(), each));
        SiblingNews.Builder news = SiblingNews.newBuilder();
        boolean complete = true;
        for (TestSummary sibling : wanted) {
            Kinship.Known held = unwanted.remove(sibling.id());
            if (held != null && held.position() >= sibling.position()) {
                continue;
            }
            Optional<Offer> offer = offer(sibling);
            Optional<SiblingCurve> curve = offer.flatMap(Offer::curve);
            if (offer.isEmpty()) {
                complete = false;
            } else if (curve.isEmpty() && held != null) {
                news.addCurves(forget(held));
            } else if (curve.isPresent()
                    && (held == null
                            || !held.digest().equals(Kinship.Known.of(curve.get()).digest()))) {
                news.addCurves(curve.get());
            }
        }
        for (Kinship.Known held : unwanted.values()) {
            if (positions.applyAsLong(held.test()) >= held.position()) {
                news.addCurves(forget(held));
            } else {
                complete = false;
            }
        }
        return new Findings(news.build(), complete);
    }

    /** Appends news to a test's log, and returns its position there. */
    public long tell(String testId, SiblingNews news) {
        return log.append(
                Topic.TEST_EVENTS,
                testId,
                Events.testEvent(clock.instant(), "").setSiblings(news).build());
    }

    private Optional<Offer> offer(TestSummary test) {
        Offer cached = offers.get(test.id());
        if (cached != null && cached.position() >= test.position()) {
            return Optional.of(cached);
        }
        if (offers.size() >= MOST_CACHED) {
            offers.clear();
        }
        Optional<Offer> offer = kinship(test).map(SiblingFinder::offerIn);
        offer.ifPresent(found -> offers.put(test.id(), found));
        return offer;
    }

    private Optional<Documents.Stored<TestCharts>> kinship(TestSummary test) {
        return charts.findStored(test.id()).filter(stored -> stored.position() >= test.position());
    }

    private static Offer offerIn(Documents.Stored<TestCharts> stored) {
        return new Offer(
                stored.position(),
                Optional.ofNullable(stored.value().kinship().curve())
                        .map(
                                curve ->
                                        curve.toBuilder()
                                                .setTest(stored.id())
                                                .setPosition(stored.position())
                                                .build()));
    }

    private static SiblingCurve forget(Kinship.Known held) {
        return SiblingCurve.newBuilder().setTest(held.test()).setPosition(held.position()).build();
    }
}

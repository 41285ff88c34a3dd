package io.beachmark.results;

import io.beachmark.events.Digests;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A campaign's result in the store, with what it was computed from.
 *
 * @param inputs as in {@link CampaignIndex.Entry}; absent if the result lacks some of them
 * @param tests the {@link #digest} of its tests
 * @param build the build that computed it; another build computes it again
 */
public record StoredCampaign(
        @Nullable String inputs, String tests, String build, CampaignResult result) {
    public static final String COLLECTION = "campaigns";

    /**
     * Returns a digest that changes when a test joins, leaves or ends, or a finished one changes.
     * The progress of a running test is in no fit, and does not change it.
     */
    public static String digest(Collection<TestSummary> tests) {
        return Digests.id(
                tests.stream()
                        .map(
                                test ->
                                        test.id()
                                                + " "
                                                + test.revision()
                                                + " "
                                                + (test.state() == TestState.RUNNING
                                                        ? "running"
                                                        : test.position()))
                        .sorted()
                        .toArray(String[]::new));
    }

    /** Tells whether this rests on the inputs that the index lists, and on exactly these tests. */
    public boolean isCurrent(CampaignIndex index, Collection<TestSummary> knownTests) {
        return index.campaigns().stream().anyMatch(entry -> entry.inputs().equals(inputs))
                && tests.equals(digest(knownTests));
    }

    /**
     * Tells whether this was computed by the build that last wrote the index, and that build is of
     * the reader's version. Until a new worker has started, only the version shows an upgrade.
     */
    public boolean isOfCurrentBuild(CampaignIndex index, String version) {
        return build.equals(index.build()) && (build + "+").startsWith(version + "+");
    }
}

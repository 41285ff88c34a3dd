package io.beachmark.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one document that lists the campaigns, by name. It needs no fit, so it is written at once.
 *
 * @param build the build of the worker that wrote it
 */
public record CampaignIndex(List<Entry> campaigns, @Nullable String build) {
    public static final String COLLECTION = "campaignIndex";
    public static final String ID = "all";

    public CampaignIndex(List<Entry> campaigns) {
        this(campaigns, null);
    }

    /**
     * One campaign as it is now.
     *
     * @param inputs a digest of its table, its tests, its pick and its saved curves
     */
    public record Entry(CampaignSummary summary, String inputs) {}

    public List<CampaignSummary> summaries() {
        return campaigns.stream().map(Entry::summary).toList();
    }
}

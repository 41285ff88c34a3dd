package io.beachmark.results;

import java.util.List;

/**
 * The one document that lists the campaigns, by name. It needs no fit, so it is written at once.
 */
public record CampaignIndex(List<Entry> campaigns) {
    public static final String COLLECTION = "campaignIndex";
    public static final String ID = "all";

    /**
     * One campaign as it is now.
     *
     * @param inputs a digest of its table, its tests and its saved curves
     */
    public record Entry(CampaignSummary summary, String inputs) {}

    public List<CampaignSummary> summaries() {
        return campaigns.stream().map(Entry::summary).toList();
    }
}

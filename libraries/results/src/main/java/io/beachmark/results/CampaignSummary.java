package io.beachmark.results;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How far a campaign has come. The counts cover its tests and its table together.
 *
 * @param credit whose results its table holds
 * @param simulated some of its lives come from a model
 * @param imported how many of its specimens are rows of its table
 * @param changedAt when a test was last defined or ended, or the table imported
 */
public record CampaignSummary(
        String name,
        @Nullable String credit,
        boolean simulated,
        int running,
        int failed,
        int runOuts,
        int aborted,
        int imported,
        Instant changedAt) {

    public int specimens() {
        return running + failed + runOuts + aborted;
    }
}

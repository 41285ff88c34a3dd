package io.beachmark.reporting.campaigns;

import io.beachmark.presentation.Formats;
import io.beachmark.reporting.ui.Links;
import io.beachmark.reporting.ui.Moment;
import io.beachmark.reporting.ui.ProgressBar;
import io.beachmark.results.CampaignSummary;

/** A campaign as a list shows it. */
public record CampaignRow(CampaignSummary campaign) {
    public String link() {
        return Links.campaign(campaign.name());
    }

    public Moment changedAt() {
        return new Moment(campaign.changedAt());
    }

    public ProgressBar progress() {
        int finished = campaign.specimens() - campaign.running();
        return new ProgressBar(
                "Finished",
                Formats.count(finished) + " of " + Formats.count(campaign.specimens()),
                (double) finished / campaign.specimens());
    }
}

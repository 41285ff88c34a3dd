package io.beachmark.reporting.campaigns;

import io.beachmark.reporting.pages.view.Formats;
import io.beachmark.reporting.pages.view.Links;
import io.beachmark.reporting.pages.view.Moment;
import io.beachmark.reporting.pages.view.Progress;
import io.beachmark.results.CampaignSummary;

/** A campaign as a list shows it. */
public record CampaignRow(CampaignSummary campaign) {
    public String link() {
        return Links.campaign(campaign.name());
    }

    public Moment changedAt() {
        return new Moment(campaign.changedAt());
    }

    public Progress progress() {
        int finished = campaign.specimens() - campaign.running();
        return new Progress(
                "Finished",
                Formats.count(finished) + " of " + Formats.count(campaign.specimens()),
                (double) finished / campaign.specimens());
    }
}

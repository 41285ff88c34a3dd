package io.beachmark.reporting.inspections;

import io.beachmark.presentation.Badge;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.Tone;
import io.beachmark.reporting.ui.Links;
import io.beachmark.reporting.ui.Moment;
import io.beachmark.results.inspections.InspectionRecord;
import io.beachmark.results.inspections.InspectionSummary;
import org.jspecify.annotations.Nullable;

/** An inspection in a table. */
public record InspectionRow(InspectionSummary summary) {
    public String link() {
        return Links.inspection(summary.id());
    }

    public String specimenLink() {
        return Links.specimen(summary.specimen());
    }

    public String cycle() {
        return Formats.count(summary.cycle());
    }

    public String found() {
        if (!summary.method().isNonDestructive()) {
            return "";
        }
        return summary.indicationCount() == 0
                ? "Nothing"
                : Formats.count(summary.indicationCount(), "indication");
    }

    public @Nullable Badge verdict() {
        return Verdicts.badge(summary.verdict());
    }

    public @Nullable Badge outdated() {
        return summary.verdictOutdated()
                ? new Badge("Rejected by corrected rules", Tone.CRITICAL)
                : null;
    }

    public boolean counts() {
        return summary.state() == InspectionRecord.State.SIGNED;
    }

    public Badge state() {
        return Verdicts.of(summary.state());
    }

    public Moment at() {
        return new Moment(summary.inspectedAt());
    }
}

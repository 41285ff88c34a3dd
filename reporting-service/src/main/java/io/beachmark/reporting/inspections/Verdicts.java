package io.beachmark.reporting.inspections;

import io.beachmark.mechanics.ndt.Verdict;
import io.beachmark.mechanics.ndt.flaw.FlawAssessment;
import io.beachmark.presentation.Badge;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.Tone;
import io.beachmark.results.inspections.InspectionRecord;
import org.jspecify.annotations.Nullable;

/** Verdicts and states as badges. */
final class Verdicts {
    private Verdicts() {}

    static @Nullable Badge badge(@Nullable Verdict verdict) {
        return verdict == null ? null : of(verdict);
    }

    static Badge of(Verdict verdict) {
        return switch (verdict) {
            case ACCEPTED -> new Badge("Accepted", Tone.GOOD);
            case NOT_ASSESSED -> new Badge("Not assessed", Tone.WARNING);
            case REJECTED -> new Badge("Rejected", Tone.CRITICAL);
        };
    }

    static Badge of(FlawAssessment.State state) {
        return switch (state) {
            case ACCEPTABLE -> new Badge("Acceptable", Tone.GOOD);
            case OUTSIDE_MODEL -> new Badge("Outside the model", Tone.WARNING);
            case UNACCEPTABLE -> new Badge("Unacceptable", Tone.CRITICAL);
        };
    }

    static Badge of(InspectionRecord.State state) {
        return new Badge(
                Formats.words(state.name()),
                state == InspectionRecord.State.DRAFT ? Tone.INFO : Tone.NEUTRAL);
    }
}

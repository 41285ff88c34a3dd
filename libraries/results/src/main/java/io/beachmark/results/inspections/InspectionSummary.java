package io.beachmark.results.inspections;

import io.beachmark.mechanics.ndt.Technique;
import io.beachmark.mechanics.ndt.Verdict;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An inspection in a list.
 *
 * @param verdictOutdated it is signed, and the corrected rules reject what its verdict does not
 */
public record InspectionSummary(
        String id,
        InspectionRecord.State state,
        String specimen,
        @Nullable String weld,
        Technique method,
        long cycle,
        Instant inspectedAt,
        String inspector,
        int indicationCount,
        @Nullable Verdict verdict,
        boolean simulated,
        boolean verdictOutdated) {
    /** Makes a summary whose verdict is not outdated. */
    public InspectionSummary(
            String id,
            InspectionRecord.State state,
            String specimen,
            @Nullable String weld,
            Technique method,
            long cycle,
            Instant inspectedAt,
            String inspector,
            int indicationCount,
            @Nullable Verdict verdict,
            boolean simulated) {
        this(
                id,
                state,
                specimen,
                weld,
                method,
                cycle,
                inspectedAt,
                inspector,
                indicationCount,
                verdict,
                simulated,
                false);
    }

    public static InspectionSummary of(InspectionRecord record) {
        Inspection stated = record.inspection();
        return new InspectionSummary(
                record.id(),
                record.state(),
                stated.specimen(),
                stated.weld() == null ? null : stated.weld().id(),
                stated.method(),
                stated.cycle(),
                record.inspectedAt(),
                stated.inspector().name(),
                stated.found().size(),
                record.evaluation().verdict(),
                stated.simulated(),
                record.verdictOutdated());
    }
}

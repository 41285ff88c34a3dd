package io.beachmark.results.inspections;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.ndt.Verdict;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one specimen from its inspections. Cycles are the specimen's own count.
 *
 * @param verdict the worst among the latest signed inspections of each weld and method
 * @param inspections in order of cycle count, drafts and superseded records included
 * @param inspectedAtCycle the cycle of the latest signed non-destructive inspection
 * @param remainingCycles the shortest life of a flaw, counted from that cycle
 * @param forecasts the shortest life first
 */
public record Dossier(
        String specimen,
        boolean simulated,
        @Nullable Verdict verdict,
        @Nullable Long inspectedAtCycle,
        @Nullable Long remainingCycles,
        @Nullable Due due,
        List<InspectionSummary> inspections,
        List<FlawHistory> flaws,
        List<FlawForecast> forecasts,
        List<InspectionPlan> plans,
        List<Entry> timeline,
        List<Warning> warnings) {
    public static final String COLLECTION = "dossiers";

    /**
     * When the next inspection is due, and why then.
     *
     * @param after the inspection from which the interval runs, if there has been one
     */
    public record Due(long cycle, @Nullable String after, String reason) {}

    /**
     * A step in the specimen's story.
     *
     * @param type inspection-recorded, flaw-found, flaw-grew, flaw-removed or flaw-assessed
     */
    public record Entry(Instant at, long cycle, String type, String message, String inspection) {}
}

package io.beachmark.ndt.dossier;

import io.beachmark.results.inspections.InspectionPlan;
import io.beachmark.results.inspections.InspectionRecord;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the register holds on one specimen.
 *
 * @param records its inspections in any state but discarded
 * @param signings what each signature changed, in the order of the log
 * @param plans in order of their first cycles
 * @param planRevision how often a plan has been set
 */
public record SpecimenFile(
        String specimen,
        List<InspectionRecord> records,
        List<Signing> signings,
        List<InspectionPlan> plans,
        int planRevision) {
    static final Comparator<InspectionRecord> BY_CYCLE =
            Comparator.comparingLong((InspectionRecord record) -> record.inspection().cycle())
                    .thenComparing(InspectionRecord::inspectedAt)
                    .thenComparing(InspectionRecord::id);

    /**
     * A record that was signed, and the one that it superseded. Either may be another specimen's.
     */
    public record Signing(InspectionRecord signed, @Nullable InspectionRecord superseded) {}

    /** Returns the records that count, in order of cycle count. */
    public List<InspectionRecord> signed() {
        return records.stream()
                .filter(record -> record.state() == InspectionRecord.State.SIGNED)
                .sorted(BY_CYCLE)
                .toList();
    }

    /** Returns the latest signed record with a verdict of each weld and method, up to a cycle. */
    public List<InspectionRecord> standingAt(long cycle) {
        Map<String, InspectionRecord> latest = new TreeMap<>();
        for (InspectionRecord record : signed()) {
            if (record.inspection().cycle() <= cycle && record.evaluation().verdict() != null) {
                latest.put(
                        record.inspection().method() + " " + record.inspection().weldMark(),
                        record);
            }
        }
        return List.copyOf(latest.values());
    }
}

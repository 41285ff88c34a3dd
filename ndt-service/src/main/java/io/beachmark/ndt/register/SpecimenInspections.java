package io.beachmark.ndt.register;

import io.beachmark.ndt.dossier.SpecimenFile;
import io.beachmark.results.inspections.InspectionPlan;
import io.beachmark.results.inspections.InspectionRecord;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One specimen's part of the register. */
final class SpecimenInspections {
    private final String specimen;
    private final Map<String, InspectionRecord> records = new LinkedHashMap<>();
    private final List<SpecimenFile.Signing> signings = new ArrayList<>();
    private final List<InspectionPlan> plans = new ArrayList<>();
    private int planRevision;
    private @Nullable Snapshot snapshot;

    SpecimenInspections(String specimen) {
        this.specimen = specimen;
    }

    void put(InspectionRecord record) {
        records.put(record.id(), record);
        snapshot = null;
    }

    void remove(String inspectionId) {
        records.remove(inspectionId);
        snapshot = null;
    }

    void add(SpecimenFile.Signing signing) {
        signings.add(signing);
        snapshot = null;
    }

    void plan(InspectionPlan plan) {
        if (plans.isEmpty() || !plans.get(plans.size() - 1).equals(plan)) {
            plans.removeIf(earlier -> earlier.firstCycle() >= plan.firstCycle());
            plans.add(plan);
            planRevision++;
            snapshot = null;
        }
    }

    Snapshot snapshot() {
        if (snapshot == null) {
            snapshot =
                    new Snapshot(
                            new SpecimenFile(
                                    specimen,
                                    List.copyOf(records.values()),
                                    List.copyOf(signings),
                                    List.copyOf(plans),
                                    planRevision));
        }
        return snapshot;
    }
}

package io.beachmark.ndt.register;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.beachmark.events.InspectionEvent;
import io.beachmark.events.json.Json;
import io.beachmark.mechanics.ndt.NdtCalculators;
import io.beachmark.results.inspections.Dossier;
import io.beachmark.results.inspections.Inspection;
import io.beachmark.results.inspections.InspectionPlan;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An inspector at a register of their own, for tests. Documents are JSON with single quotes. */
public final class InspectionFixture {
    public static final Instant NOW = Instant.parse("2025-06-15T12:00:00Z");
    public static final String SPECIMEN = "W-1";
    public static final String WORKED_FLAW =
            "{'positionMm': 50, 'heightMm': 3, 'lengthMm': 20, 'echoDb': -7}";

    public final InspectionState register = new InspectionState();
    final List<InspectionEvent> log = new ArrayList<>();

    /** Returns an ultrasonic inspection of the specimen, with some fields added or replaced. */
    public static Inspection inspection(long cycle, String fields) {
        ObjectNode inspection =
                tree(
                        """
                        'specimen': 'W-1', 'method': 'ultrasonic', 'detectionLimitMm': 1,
                        'weld': {'joint': 'butt', 'qualityLevel': 'b', 'thicknessMm': 20},
                        'settings': {'echoReference': 'dac'},
                        'inspector': {'name': 'inspector-1', 'level': 2, 'certificateValidUntil': '2025-06-15'},
                        'equipment': {'name': 'flaw detector', 'calibrationValidUntil': '2025-06-15'}
                        """);
        inspection.put("cycle", cycle).setAll(tree(fields));
        return Json.read(Json.write(inspection), Inspection.class);
    }

    public void draft(String id, Inspection inspection) {
        enter(InspectionEvents.draft(id, inspection, register, NOW));
    }

    public void sign(String id) {
        enter(InspectionEvents.sign(id, register.inspection(id).digest()));
    }

    /** Records and signs an inspection that found some indications, or none. */
    public void record(String id, long cycle, String... indications) {
        draft(id, inspection(cycle, "'indications': " + Arrays.toString(indications)));
        sign(id);
    }

    public void correct(String original, String id, long cycle, String... indications) {
        draft(
                id,
                inspection(
                        cycle,
                        "'corrects': '"
                                + original
                                + "', 'correctionReason': 'misread', 'indications': "
                                + Arrays.toString(indications)));
        sign(id);
    }

    public void planWorkedCase() {
        enter(
                InspectionEvents.plan(
                        SPECIMEN,
                        new InspectionPlan(null, null, null, NdtCalculators.WORKED_CASE.basis())));
    }

    public void enter(InspectionEvent.Builder entry) {
        register.check(InspectionEvents.stamped(entry, "inspector-1", NOW));
        append(entry);
    }

    /** Appends without a check, as a replica that has not yet read a conflicting event does. */
    InspectionEvent append(InspectionEvent.Builder entry) {
        InspectionEvent event = InspectionEvents.stamped(entry, "inspector-1", NOW);
        log.add(event);
        register.apply(event);
        return event;
    }

    public Snapshot specimen() {
        return register.specimen(SPECIMEN).orElseThrow();
    }

    public Dossier dossier() {
        return specimen().dossier();
    }

    private static ObjectNode tree(String fields) {
        return Json.readTrusted(
                ("{" + fields + "}").replace('\'', '"').getBytes(UTF_8), ObjectNode.class);
    }
}

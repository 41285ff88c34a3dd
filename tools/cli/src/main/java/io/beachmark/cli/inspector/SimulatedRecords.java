package io.beachmark.cli.inspector;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.beachmark.events.json.Json;
import io.beachmark.mechanics.ndt.Joint;
import io.beachmark.mechanics.ndt.NdtCalculators;
import io.beachmark.mechanics.ndt.acceptance.QualityLevel;
import io.beachmark.mechanics.ndt.acceptance.Weld;
import io.beachmark.mechanics.ndt.flaw.SurfaceFlaw;
import io.beachmark.results.inspections.Equipment;
import io.beachmark.results.inspections.Inspector;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the simulated inspector writes about one specimen. */
record SimulatedRecords(String specimen) {
    static final String STUDY = "simulated-ut";

    private static final Weld WELD =
            new Weld(null, Joint.BUTT, QualityLevel.B, 20, null, 200.0, true);
    private static final double FLAW_CENTRE_MM = 85;

    ObjectNode visual() {
        Map<String, Object> cap =
                Map.of("code", "502", "positionMm", 120, "heightMm", 2.6, "beadWidthMm", 30);
        Map<String, Object> undercut = Map.of("code", "5012", "positionMm", 30, "heightMm", 0.3);
        return record(
                "visual",
                "Weld gauge",
                0,
                Map.of(
                        "weld",
                        WELD,
                        "settings",
                        Map.of("illuminanceLux", 620),
                        "indications",
                        List.of(cap, undercut)));
    }

    ObjectNode hardness() {
        return record(
                "hardness",
                "Vickers tester",
                0,
                Map.of(
                        "hardness",
                        NdtCalculators.traverse(),
                        "notes",
                        "Measured on the off-cut of the weld."));
    }

    ObjectNode ultrasonic(long cycle, @Nullable SurfaceFlaw flaw) {
        Map<String, Object> settings =
                Map.of("echoReference", "dac", "probeAngleDegrees", 70, "frequencyMhz", 4);
        return record(
                "ultrasonic",
                "Flaw detector",
                cycle,
                Map.of(
                        "weld",
                        WELD,
                        "settings",
                        settings,
                        "podStudy",
                        STUDY,
                        "indications",
                        flaw == null ? List.of() : List.of(echo(flaw))));
    }

    ObjectNode fractography(long cycle) {
        return record(
                "fractography",
                "Stereo microscope",
                cycle,
                Map.of(
                        "fractography",
                        Map.of("origin", "surface", "origins", 1, "necking", false)));
    }

    private static Map<String, Object> echo(SurfaceFlaw flaw) {
        return Map.of(
                "code", "101",
                "positionMm", tenths(FLAW_CENTRE_MM - flaw.lengthMm() / 2),
                "heightMm", tenths(flaw.depthMm()),
                "lengthMm", tenths(flaw.lengthMm()),
                "echoDb", tenths(20 * Math.log10(flaw.depthMm() / 2.5)));
    }

    private ObjectNode record(
            String method, String instrument, long cycle, Map<String, Object> findings) {
        LocalDate valid = LocalDate.now(ZoneOffset.UTC).plusYears(1);
        ObjectNode record = Json.mapper().valueToTree(findings);
        return record.put("specimen", specimen)
                .put("method", method)
                .put("cycle", cycle)
                .put("simulated", true)
                .putPOJO("inspector", new Inspector("simulated-inspector", 2, null, valid))
                .putPOJO("equipment", new Equipment(instrument, null, null, valid));
    }

    private static double tenths(double value) {
        return Math.round(10 * value) / 10.0;
    }
}

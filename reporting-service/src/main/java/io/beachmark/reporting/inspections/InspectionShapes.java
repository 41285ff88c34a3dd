package io.beachmark.reporting.inspections;

import io.beachmark.events.schema.Field;
import io.beachmark.events.schema.Shape;
import io.beachmark.mechanics.ndt.Technique;
import io.beachmark.mechanics.ndt.acceptance.ImperfectionCodes;
import io.beachmark.mechanics.ndt.acceptance.Indication;
import io.beachmark.results.inspections.Inspection;
import io.beachmark.results.inspections.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cuts the full record down to the fields that one method uses, in the order of the work. */
final class InspectionShapes {
    private static final Shape ALL = Shape.of(Inspection.class);

    private InspectionShapes() {}

    static Shape of(
            Technique method, List<String> studies, boolean isCorrection, boolean hasFlaws) {
        List<Field> fields = new ArrayList<>();
        if (isCorrection) {
            fields.add(required(field("correctionReason")));
        }
        fields.addAll(only(ALL, "specimen cycle loadHeldKn inspectedAt").fields());
        if (method.isNonDestructive()) {
            fields.add(required(field("weld")));
            fields.add(
                    required(field("settings"))
                            .withShape(only(Shape.of(Settings.class), settings(method))));
            fields.add(indications(method));
            fields.add(field("detectionLimitMm"));
            if (!studies.isEmpty()) {
                fields.add(
                        field("podStudy")
                                .withShape(
                                        Shape.choice(
                                                studies.stream()
                                                        .map(id -> new Shape.Choice(id, id, ""))
                                                        .toList())));
            }
            fields.add(field("crackReading"));
            if (hasFlaws) {
                fields.add(field("removedFlaws"));
            }
        } else {
            fields.add(required(field(method == Technique.HARDNESS ? "hardness" : "fractography")));
        }
        fields.addAll(only(ALL, "inspector equipment conditions").fields());
        fields.add(field("notes").withShape(Shape.of(Shape.Kind.LONG_TEXT)));
        return Shape.object(ALL.name(), fields);
    }

    private static String settings(Technique method) {
        return switch (method) {
            case RADIOGRAPHIC ->
                    "source energyKv sourceDistanceMm detectorDistanceMm testingClass imageQualityIndicator density signalToNoise";
            case ULTRASONIC -> "echoReference probeAngleDegrees frequencyMhz referenceBlock gainDb";
            case MAGNETIC -> "magnetisation fieldKaPerM medium illuminanceLux ultravioletWPerM2";
            case PENETRANT ->
                    "productBatch dwellMinutes developingMinutes illuminanceLux ultravioletWPerM2";
            case EDDY_CURRENT -> "frequencyMhz coatingMm referenceBlock";
            default -> "illuminanceLux gauges";
        };
    }

    private static Field indications(Technique method) {
        String measured =
                switch (method) {
                    case RADIOGRAPHIC -> "lengthMm widthMm areaPercent embedded";
                    case ULTRASONIC -> "depthMm lengthMm heightMm echoDb uncertaintyMm embedded";
                    case MAGNETIC, PENETRANT -> "lengthMm widthMm orientation";
                    case EDDY_CURRENT ->
                            "lengthMm heightMm amplitudePercent phaseDegrees uncertaintyMm";
                    default -> "lengthMm heightMm widthMm beadWidthMm toeAngleDegrees";
                };
        Shape row =
                only(Shape.of(Indication.class), "code positionMm acrossMm " + measured + " flaw");
        List<Shape.Choice> codes =
                ImperfectionCodes.NAMES.entrySet().stream()
                        .map(
                                code ->
                                        new Shape.Choice(
                                                code.getKey(),
                                                code.getKey() + " " + code.getValue(),
                                                ""))
                        .toList();
        return field("indications")
                .withShape(
                        Shape.listOf(
                                row.with(
                                        row.field("code")
                                                .orElseThrow()
                                                .withShape(Shape.choice(codes)))));
    }

    private static Field field(String name) {
        return ALL.field(name).orElseThrow();
    }

    private static Field required(Field field) {
        return new Field(
                field.name(), field.label(), field.unit(), field.help(), true, field.shape());
    }

    private static Shape only(Shape shape, String names) {
        return Shape.object(
                shape.name(),
                Arrays.stream(names.split(" ", -1))
                        .map(name -> shape.field(name).orElseThrow())
                        .toList());
    }
}

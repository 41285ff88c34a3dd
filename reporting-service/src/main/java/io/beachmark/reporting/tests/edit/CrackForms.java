package io.beachmark.reporting.tests.edit;

import io.beachmark.events.CrackCorrection;
import io.beachmark.events.CrackGrowthSetup;
import io.beachmark.events.CrackReading;
import io.beachmark.events.Geometry;
import io.beachmark.events.schema.Field;
import io.beachmark.events.schema.Shape;
import io.beachmark.reporting.ui.Form;
import io.beachmark.reporting.ui.Links;
import io.beachmark.results.CrackCharts;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The forms for one test's crack readings. Each has a ticket, so a repeat of it counts once. */
record CrackForms(String testId, CrackGrowthSetup setup) {
    private static final Shape READING = Shape.of(CrackReading.class);

    String page() {
        return Links.test(testId) + "/cracks";
    }

    /** Returns the form for a new reading, which is likely taken where the last one was. */
    Form entry(CrackCharts.@Nullable Reading last) {
        return form(measures().without("correction"))
                .withValues(last == null ? null : placeOf(last).build())
                .withButton("Add the reading");
    }

    Form correction(CrackCharts.Reading wrong) {
        Shape reasons = Shape.of(CrackCorrection.class).without("cycle");
        Field required = new Field("correction", "Correction", "", "", true, reasons);
        return form(measures().without("crack", "face").with(required))
                .withValues(
                        placeOf(wrong)
                                .setCycle(wrong.cycle())
                                .setLengthMm(wrong.lengthMm())
                                .setCorrection(CrackCorrection.newBuilder().setCycle(wrong.cycle()))
                                .build())
                .withButton("Save the correction")
                .thenOpen(page());
    }

    private Form form(Shape shape) {
        return Form.of("POST", page() + "?ticket=" + UUID.randomUUID(), shape);
    }

    /** Leaves out what this test has no gauge or use for. */
    private Shape measures() {
        Shape shape = setup.hasCompliance() ? READING : READING.without("complianceMmPerKn");
        shape = setup.hasPotentialDrop() ? shape : shape.without("potentialVolts");
        if (!setup.hasCompliance() && !setup.hasPotentialDrop()) {
            boolean isHalf = setup.getGeometry().getType() == Geometry.Type.MIDDLE_TENSION;
            String label = isHalf ? "Half length" : "Length";
            Shape number = Shape.of(Shape.Kind.NUMBER);
            shape = shape.with(new Field("lengthMm", label, "mm", "", true, number));
        }
        return shape;
    }

    private static CrackReading.Builder placeOf(CrackCharts.Reading reading) {
        CrackReading.Builder place = CrackReading.newBuilder();
        Optional.ofNullable(reading.crack()).ifPresent(place::setCrack);
        Optional.ofNullable(reading.face()).ifPresent(place::setFace);
        Optional.ofNullable(reading.method()).ifPresent(place::setMethod);
        return place;
    }
}

package io.beachmark.mechanics.fracture;

import static io.beachmark.mechanics.fracture.Printed.assertPrinted;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.mechanics.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoftLayerTest {
    private static final SoftLayer.Metal LAYER = new SoftLayer.Metal(393, 553.7);
    private static final SoftLayer.Metal PARENT = new SoftLayer.Metal(738.9, 852.6);

    @ParameterizedTest
    @CsvSource({
        "PLATE_TENSION, 3.7937, 1.8692, 3.101",
        "BAR_TENSION, 2.7099, 1.4269, 0.897",
        "PLATE_BENDING, 2.3503, 1.3880, 1.550",
        "BAR_BENDING, 1.7476, 1.1061, 0.448",
        "GIRTH_SEAM, 3.6215, 1.7308, 1.322"
    })
    void constraintFactors(SoftLayer.Joint joint, String thin, String thick, String end) {
        assertPrinted(thin, of(joint, 0.1, LAYER, PARENT).constraintFactor());
        assertPrinted(thick, of(joint, 0.3, LAYER, PARENT).constraintFactor());
        assertPrinted(end, of(joint, 0.3, LAYER, PARENT).unconstrainedWidthRatio());
        assertEquals(393, of(joint, 5, LAYER, PARENT).yieldStrengthMpa());
    }

    @ParameterizedTest
    @CsvSource({"744.8, 936.9, 0.8224, 0.4073", "434, 666.4, 0.4592, 0.2566"})
    void criticalWidth(double layerYield, double parentTensile, String plate, String bar) {
        var layer = new SoftLayer.Metal(layerYield, layerYield);
        var parent = new SoftLayer.Metal(parentTensile, parentTensile);

        assertPrinted(
                plate, of(SoftLayer.Joint.PLATE_TENSION, 1, layer, parent).criticalWidthRatio());
        assertPrinted(bar, of(SoftLayer.Joint.BAR_TENSION, 1, layer, parent).criticalWidthRatio());
    }

    @ParameterizedTest
    @CsvSource({
        "553.7, 852.6, 0.1, 853, 853",
        "553.7, 852.6, 0.2, 853, 853",
        "553.7, 852.6, 0.4, 853, 701",
        "553.7, 852.6, 1.0, 662, 554",
        "882, 1117.2, 0.1, 1117, 1117",
        "882, 1117.2, 0.7, 1117, 935"
    })
    void strengthOfTheModelJoints(
            double soft, double hard, double ratio, String plate, String bar) {
        var layer = new SoftLayer.Metal(soft, soft);
        var parent = new SoftLayer.Metal(hard, hard);
        SoftLayer asPlate = of(SoftLayer.Joint.PLATE_TENSION, ratio, layer, parent);

        assertPrinted(plate, asPlate.tensileStrengthMpa());
        assertTrue(Printed.codes(asPlate.warnings()).contains("can-overpredict"));
        assertPrinted(
                bar, of(SoftLayer.Joint.BAR_TENSION, ratio, layer, parent).tensileStrengthMpa());
    }

    @ParameterizedTest
    @CsvSource({"0, 3.7937", "0.25, 3.1379", "0.5, 2.3503"})
    void inclinedLayer(double shear, String factor) {
        var input =
                new SoftLayer.Input(
                        SoftLayer.Joint.PLATE_TENSION, 0.1, null, shear, null, LAYER, PARENT, null);

        assertPrinted(factor, SoftLayer.of(input).constraintFactor());
    }

    @Test
    void rateTemperatureAndCreepAreUnconfirmed() {
        // 1000^0.02 × exp(0.02 × 50000 / 8.3145 × (1/250 − 1/293)) = 1.14815 × 1.07316
        var conditions = new SoftLayer.Conditions(1, 250, 0.02, 50);

        SoftLayer result =
                SoftLayer.of(
                        new SoftLayer.Input(
                                SoftLayer.Joint.BAR_TENSION,
                                0.3,
                                null,
                                null,
                                100.0,
                                LAYER,
                                PARENT,
                                conditions));

        assertPrinted("1.232", result.conditionFactor());
        assertPrinted("142.69", result.creepStrengthMpa());
        assertTrue(Printed.codes(result.warnings()).contains("unconfirmed"));
    }

    @Test
    void hardLayerIsRefused() {
        assertThrows(
                InvalidInputException.class,
                () ->
                        of(
                                SoftLayer.Joint.BAR_TENSION,
                                0.1,
                                /* layer= */ PARENT,
                                /* parent= */ LAYER));
    }

    @ParameterizedTest
    @CsvSource({
        "51590, 640, 835, THICK_BODY, 25, 2.42",
        "18000, 640, 835, THICK_BODY, 25, 1.43",
        "9380, 550, 855, THICK_BODY, 25, 1.77",
        // 0.242 × 3000 / (0.3 × 5) × (1/500 − 1/800) = 0.363 cm
        "3000, 500, 800, THIN_PLATE, 3, 3.630"
    })
    void softenedZone(
            double heat,
            double low,
            double high,
            SoftenedZone.HeatFlow flow,
            double thickness,
            String width) {
        assertPrinted(
                width,
                SoftenedZone.of(new SoftenedZone.Input(heat, thickness, flow, low, high, null))
                        .widthMm());
    }

    @Test
    void layeredSpecimens() {
        assertPrinted("14.9", layered(52, 0.15, 1).plate().thicknessMm());
        assertPrinted("25.5", layered(52, 0.15, 1).bar().thicknessMm());
        assertPrinted("1.748", layered(52, 0.1, 1.31).bar().constraintFactor());
        assertPrinted("2.160", layered(52, 0.07, 1.31).bar().constraintFactor());
        assertPrinted("1.741", layered(52, 0.1, 1.31).neededConstraintFactor());
        assertPrinted("1.917", layered(70, 0.07, 1.38).neededConstraintFactor());
        assertPrinted("2.17", layered(90, 0.07, 1.38).neededConstraintFactor());
    }

    private static LayeredSpecimen layered(double thickness, double ratio, double rate) {
        return LayeredSpecimen.of(new LayeredSpecimen.Input(thickness, ratio, rate, 10.0));
    }

    private static SoftLayer of(
            SoftLayer.Joint joint, double ratio, SoftLayer.Metal layer, SoftLayer.Metal parent) {
        Double radiusRatio = joint == SoftLayer.Joint.GIRTH_SEAM ? 0.9 : null;
        return SoftLayer.of(
                new SoftLayer.Input(joint, ratio, radiusRatio, null, null, layer, parent, null));
    }
}

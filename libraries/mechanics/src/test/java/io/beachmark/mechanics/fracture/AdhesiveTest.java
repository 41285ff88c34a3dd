package io.beachmark.mechanics.fracture;

import static io.beachmark.mechanics.fracture.Printed.assertPrinted;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AdhesiveTest {
    private static final AdhesiveToughness.Specimen EXAMPLE =
            new AdhesiveToughness.Specimen(5000, 50, 15, 47, null);

    @Test
    void workedExample() {
        AdhesiveToughness opening = opening(List.of(EXAMPLE));
        var shear =
                new AdhesiveToughness.Input(AdhesiveToughness.Mode.SHEAR, 71_900, List.of(EXAMPLE));

        assertPrinted("1223.8", opening.meanJPerM2());
        assertPrinted("446.5", opening.specimens().get(0).plainBeamJPerM2());
        assertEquals(List.of("short-arms"), Printed.codes(opening.warnings()));
        assertPrinted("32.88", AdhesiveToughness.of(shear).meanJPerM2());
    }

    @Test
    void slopeOfTheComplianceGivesTheSameEnergy() {
        var ends =
                opening(
                                List.of(
                                        new AdhesiveToughness.Specimen(5000, 49.99, 15, 47, null),
                                        new AdhesiveToughness.Specimen(5000, 50.01, 15, 47, null)))
                        .specimens();
        double slope = (ends.get(1).complianceMmPerN() - ends.get(0).complianceMmPerN()) / 0.02;

        var measured = opening(List.of(new AdhesiveToughness.Specimen(5000, 1, 15, 1, slope)));

        assertPrinted("1223.8", measured.meanJPerM2());
    }

    @Test
    void tenCantileverSpecimensReproduce() {
        List<Printed.Row> rows = Printed.table("adhesive-dcb");

        AdhesiveToughness result = opening(rows.stream().map(AdhesiveTest::cantilever).toList());

        assertEquals(10, rows.size());
        for (int i = 0; i < rows.size(); i++) {
            double daNPerCm = result.specimens().get(i).energyJPerM2() / 1000;
            assertEquals(rows.get(i).number("GIc_printed_daN_per_cm"), daNPerCm, 0.01);
        }
        // The recomputed rows take a₀ as printed, rounded to 0.1 mm.
        assertEquals(1233.8, result.meanJPerM2(), 0.3);
        assertEquals(51.6, result.deviationJPerM2(), 0.3);
    }

    @Test
    void blister() {
        var plate = new Elasticity(71_900, 0.33);

        Blister result =
                Blister.of(
                        new Blister.Input(
                                1, 20, 2, 0.2, 3000, plate, new Blister.Edge(29, 10, 1000)));

        assertPrinted("239.7", result.stripJPerM2());
        assertPrinted("165.2", result.rigidStripJPerM2());
        assertPrinted("7.1", result.rigidStripJPerM2() / result.rigidDiscJPerM2());
        // 30² / (2 × 15000) + 10² / (2 × 5000) = 0.04 N/mm
        assertPrinted("40.000", result.edgeJPerM2());
    }

    @Test
    void tenPeeledStripsReproduce() {
        List<Printed.Row> rows = Printed.table("adhesive-peel");

        PeelStrength result =
                PeelStrength.of(
                        new PeelStrength.Input(rows.stream().map(AdhesiveTest::strip).toList()));

        for (int i = 0; i < rows.size(); i++) {
            assertPrinted(
                    rows.get(i).text("peel_recomputed_daN_per_cm"),
                    result.specimensNPerMm().get(i));
        }
        assertPrinted("4.48", result.meanNPerMm());
        Summary printed = Summary.of(rows, row -> row.number("peel_printed_daN_per_cm"));
        assertPrinted("4.47", printed.mean());
        assertPrinted("0.258", printed.deviation());
    }

    private static AdhesiveToughness.Specimen cantilever(Printed.Row row) {
        return new AdhesiveToughness.Specimen(
                10 * row.number("Pc_daN"),
                10 * row.number("a_cm"),
                10 * row.number("b_cm"),
                10 * row.number("h_cm"),
                null);
    }

    private static PeelStrength.Specimen strip(Printed.Row row) {
        return new PeelStrength.Specimen(
                10 * row.number("width_cm"),
                IntStream.rangeClosed(1, 7).mapToObj(i -> row.number("P" + i + "_N")).toList());
    }

    private static AdhesiveToughness opening(List<AdhesiveToughness.Specimen> specimens) {
        return AdhesiveToughness.of(
                new AdhesiveToughness.Input(AdhesiveToughness.Mode.OPENING, 71_900, specimens));
    }
}

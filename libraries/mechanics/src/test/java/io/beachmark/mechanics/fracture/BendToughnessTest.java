package io.beachmark.mechanics.fracture;

import static io.beachmark.mechanics.fracture.Printed.assertPrinted;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BendToughnessTest {
    private static final double MPA_SQRT_M_IN_BOOK_UNIT = 0.316228;
    private static final List<Printed.Row> ROWS = Printed.table("static-toughness-18G2A");

    @ParameterizedTest
    @CsvSource({"0.45, 9.099, 9.142", "0.50, 10.612, 10.650", "0.55, 12.548, 12.569"})
    void calibrationsMatchTheirTables(double ratio, String old, String current) {
        var specimen = new BendToughness.Specimen(50, 100, 100 * ratio, 10, 10.5);

        assertPrinted(old, first(dd3(specimen)).geometryFactor());
        assertPrinted(current, first(e399(specimen)).geometryFactor());
        assertEquals(BendToughness.Validity.VALID, first(e399(specimen)).validity());
    }

    @Test
    void workedExample() {
        var specimen = new BendToughness.Specimen(52, 104, 52, 171.5, null);

        assertPrinted("108.5", dd3(specimen).meanMpaSqrtM());
        assertPrinted("343", dd3(specimen).meanMpaSqrtM() / MPA_SQRT_M_IN_BOOK_UNIT);
        assertPrinted("108.92", e399(specimen).meanMpaSqrtM());
    }

    @Test
    void twentySpecimensReproduce() {
        assertEquals(20, ROWS.size());
        for (Printed.Row row : ROWS) {
            var old = first(dd3(byPrintedRatio(row)));
            double printedY = row.number("Y_printed");
            double byPrintedY = old.toughnessMpaSqrtM() * printedY / old.geometryFactor();

            assertEquals(printedY, old.geometryFactor(), 0.01);
            assertEquals(
                    row.number("K_printed_daN_per_mm1.5"),
                    byPrintedY / MPA_SQRT_M_IN_BOOK_UNIT,
                    0.7);
            assertPrinted(
                    row.text("K_recomputed_E399_from_a_MPa_sqrt_m"),
                    e399(specimen(row, row.number("a_mm"))).meanMpaSqrtM());
        }
    }

    @ParameterizedTest
    @CsvSource({"homogeneous, 346.5, 3.03, 109.6", "layered, 349.5, 2.59, 110.5"})
    void seriesMeans(String type, String mean, String deviation, double siMean) {
        var rows = ROWS.stream().filter(row -> row.text("specimen_type").equals(type)).toList();
        Summary printed = Summary.of(rows, row -> row.number("K_printed_daN_per_mm1.5"));
        var specimens = rows.stream().map(BendToughnessTest::byPrintedRatio);

        assertPrinted(mean, printed.mean());
        assertPrinted(deviation, printed.deviation());
        // The book rounds each K to 1 daN/mm^1.5 before it takes the mean.
        assertEquals(
                siMean, dd3(specimens.toArray(BendToughness.Specimen[]::new)).meanMpaSqrtM(), 0.1);
    }

    @Test
    void borderlineSizePassesTheBookAndFailsTheStandard() {
        double forceKn = 171.5 * 109.57 / 108.917;
        BendToughness result = e399(new BendToughness.Specimen(52, 104, 52, forceKn, forceKn));

        assertPrinted("50.3", first(result).fifteenPlasticZonesMm());
        assertPrinted("52.7", first(result).requiredSizeMm());
        assertEquals(BendToughness.Validity.INVALID, first(result).validity());
        assertEquals(List.of("ligament", "thickness-or-depth"), Printed.codes(result.warnings()));
    }

    @Test
    void withoutTheLargestForceNothingIsValid() {
        var fifth = first(e399(specimen(ROWS.get(4), 52.1)));

        assertPrinted("51.1", fifth.requiredSizeMm());
        assertPrinted("54.4", first(e399(specimen(ROWS.get(6), 52.1))).requiredSizeMm());
        assertEquals(BendToughness.Validity.UNCHECKED, fifth.validity());
    }

    @Test
    void onlyValidSpecimensEnterTheMeanToughness() {
        var valid = new BendToughness.Specimen(25, 50, 25, 30, 31.0);
        var invalid = new BendToughness.Specimen(25, 50, 25, 90, 130.0);

        BendToughness both =
                BendToughness.of(new BendToughness.Input(1500, null, List.of(valid, invalid)));

        assertPrinted("57.2", both.validMeanMpaSqrtM());
        assertPrinted("114.3", both.meanMpaSqrtM());
        assertEquals("mean-not-valid", both.warnings().get(0).code());
        assertNull(e399(invalid).validMeanMpaSqrtM());
    }

    @Test
    void depthAndForceRatioAreChecked() {
        BendToughness result = e399(new BendToughness.Specimen(50, 100, 40, 10, 11.1));

        assertEquals(List.of("crack-depth", "force-ratio"), Printed.codes(result.warnings()));
    }

    private static BendToughness.Specimen byPrintedRatio(Printed.Row row) {
        return specimen(row, row.number("a_over_W_printed") * row.number("W_mm"));
    }

    private static BendToughness.Specimen specimen(Printed.Row row, double depthMm) {
        return new BendToughness.Specimen(
                row.number("B_mm"), row.number("W_mm"), depthMm, row.number("PQ_daN") / 100, null);
    }

    private static BendToughness dd3(BendToughness.Specimen... specimens) {
        return BendToughness.of(
                new BendToughness.Input(755, BendToughness.Calibration.DD3, List.of(specimens)));
    }

    private static BendToughness e399(BendToughness.Specimen specimen) {
        return BendToughness.of(new BendToughness.Input(755, null, List.of(specimen)));
    }

    private static BendToughness.Evaluated first(BendToughness result) {
        return result.specimens().get(0);
    }
}

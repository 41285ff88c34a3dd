package io.beachmark.mechanics.crack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values worked separately from the standards' formulas; each is held to its last digit. */
class StandardSpecimenTest {
    private static final StandardSpecimen COMPACT = new CompactSpecimen(50, 12.5);
    private static final StandardSpecimen PANEL = new MiddleTensionSpecimen(100, 5);
    private static final StandardSpecimen BEND = new BendSpecimen(50, 25);

    @Test
    void stressIntensityOfEachSpecimen() {
        assertEquals(31.1016, COMPACT.stressIntensityMpaSqrtM(9, 25), 5e-5);
        assertEquals(25.0815, PANEL.stressIntensityMpaSqrtM(45, 20), 5e-5);
        assertEquals(17.1462, BEND.stressIntensityMpaSqrtM(9, 25), 5e-5);
    }

    @ParameterizedTest
    @CsvSource({"0.3, 5.62089", "0.5, 9.65908", "0.7, 21.55179"})
    void compactShapeFactor(double alpha, double shape) {
        double nominal = 0.009 / (0.0125 * Math.sqrt(0.05));
        assertEquals(shape, COMPACT.stressIntensityMpaSqrtM(9, 50 * alpha) / nominal, 5e-6);
    }

    @Test
    void bendShapeFactor() {
        double nominal = 0.009 * 0.2 / (0.025 * Math.pow(0.05, 1.5));
        assertEquals(2.66250, BEND.stressIntensityMpaSqrtM(9, 25) / nominal, 5e-6);
    }

    @Test
    void requiredLigaments() {
        assertEquals(12.065, COMPACT.requiredLigamentMm(10, 25, 355), 5e-4);
        assertEquals(COMPACT.ligamentMm(29.074), COMPACT.requiredLigamentMm(10, 29.074, 355), 3e-3);
        assertEquals(35.211, PANEL.requiredLigamentMm(50, 20, 355), 5e-4);
        assertEquals(60, PANEL.ligamentMm(20));
        assertEquals(Math.sqrt(3e6 / 8875), BEND.requiredLigamentMm(10, 25, 355), 1e-12);
    }

    @Test
    void solutionsHaveTheirRanges() {
        assertThat(COMPACT.isInRange(9.99)).isFalse();
        assertThat(COMPACT.isInRange(10)).isTrue();
        assertThat(PANEL.isInRange(47.49)).isTrue();
        assertThat(PANEL.isInRange(47.5)).isFalse();
        assertThatThrownBy(() -> PANEL.stressIntensityMpaSqrtM(1, 50))
                .hasMessage("lengthMm must be below 50.0, but was 50.0");
    }

    @Test
    void onlyTheTensilePartOfACycleCounts() {
        assertEquals(9, new ForceCycle(10, 0.1).openingRangeKn(), 1e-12);
        assertEquals(10, new ForceCycle(10, -1).openingRangeKn());
    }
}

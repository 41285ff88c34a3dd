package io.beachmark.mechanics.crack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values worked separately from the formulas of ASTM E647; each is held to its last digit. */
class GrowthRatesTest {
    private static final StandardSpecimen COMPACT = new CompactSpecimen(50, 12.5);
    private static final long[] KILOCYCLES = {0, 20, 38, 54, 68, 80, 90, 98, 105};
    private static final double[] MM = {15, 15.9, 16.85, 17.8, 18.8, 19.8, 20.75, 21.6, 22.45};
    private static final List<CrackPoint> POINTS =
            IntStream.range(0, 9)
                    .mapToObj(i -> new CrackPoint(1000 * KILOCYCLES[i], MM[i]))
                    .toList();

    @Test
    void secantRateLiesAtTheMeanLength() {
        assertRate(GrowthRates.secant(POINTS).get(3), 61_000, 18.3, 7.14286e-8, 10.7235);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 54000, 17.8269, 6.86377e-8, 10.4652",
        "1, 68000, 18.8217, 7.94705e-8, 11.0172",
        "2, 80000, 19.8088, 9.15535e-8, 11.6008"
    })
    void polynomialRateLiesAtTheFittedLength(
            int index, double cycle, double lengthMm, double rate, double deltaK) {
        List<GrowthRate> rates = GrowthRates.polynomial(POINTS);
        assertThat(rates).hasSize(3);
        assertRate(rates.get(index), cycle, lengthMm, rate, deltaK);
    }

    @Test
    void cyclesMustRise() {
        assertThatThrownBy(() -> GrowthRates.secant(List.of(POINTS.get(1), POINTS.get(1))))
                .hasMessage("points[1].cycle must be above the cycle before it");
    }

    @Test
    void powerLawFitMatchesWorkedExample() {
        double[] lengthsMm = {0.10, 0.22, 0.41, 0.70, 1.15, 1.85};
        double[] drive = {0.0016262, 0.0032596, 0.0059149, 0.0103603, 0.0183629};
        List<GrowthRate> rates =
                GrowthRates.secant(
                        IntStream.range(0, 6)
                                .mapToObj(i -> new CrackPoint(10_000 + 1000L * i, lengthsMm[i]))
                                .toList());
        List<ParisFit.Point> points =
                IntStream.range(0, 5)
                        .mapToObj(i -> new ParisFit.Point(drive[i], rates.get(i).metresPerCycle()))
                        .toList();
        ParisFit fit = ParisFit.of(points).orElseThrow();
        // The driving forces are given to five digits, which limits the constants.
        assertEquals(1.26513e-5, Math.pow(10, fit.log10C()), 2e-9);
        assertEquals(0.72984, fit.m(), 2e-5);
        assertEquals(0.05033, fit.mInterval().high() - fit.m(), 2e-5);
        assertEquals(0.99930, fit.r(), 5e-6);
        assertEquals(0.013053, fit.log10RateScatter(), 5e-6);
        assertThat(ParisFit.of(points.subList(0, 2))).isEmpty();
    }

    @Test
    void parisLawMatchesHandCalculation() {
        assertEquals(1e-11 * 8000, new ParisLaw(1e-11, 3).metresPerCycle(20), 1e-20);
    }

    private static void assertRate(
            GrowthRate rate, double cycle, double lengthMm, double metresPerCycle, double deltaK) {
        assertEquals(cycle, rate.cycle());
        assertEquals(lengthMm, rate.lengthMm(), 5e-5);
        assertEquals(metresPerCycle, rate.metresPerCycle(), 5e-14);
        assertEquals(deltaK, COMPACT.stressIntensityMpaSqrtM(4.5, rate.lengthMm()), 5e-5);
    }
}

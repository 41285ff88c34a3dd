package io.beachmark.mechanics.fracture;

import static io.beachmark.mechanics.fracture.Printed.assertPrinted;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.mechanics.InvalidInputException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are the closed forms worked outside this code, for illustrative inputs. */
class CriteriaTest {
    private static final Elasticity STEEL = new Elasticity(210_000, 0.3);

    @ParameterizedTest
    @CsvSource({"0, 42.48, false", "300, 10.62, false", "755, 6.71, true"})
    void residualStressShrinksTheCriticalFlaw(double residual, String size, boolean capped) {
        CriticalFlaw result = flaw(residual, 10);

        assertPrinted(size, result.criticalSizeMm());
        assertEquals(capped, Printed.codes(result.warnings()).contains("stress-capped"));
    }

    @Test
    void plasticZoneReversesTheVerdict() {
        CriticalFlaw.Flaw flaw = flaw(300, 10).flaw();

        assertPrinted("106.35", flaw.intensityMpaSqrtM());
        assertPrinted("3.158", flaw.plasticZoneMm());
        assertPrinted("121.99", flaw.correctedIntensityMpaSqrtM());
        assertEquals(CriticalFlaw.Verdict.CRITICAL_WITH_PLASTIC_ZONE, flaw.verdict());
        double corrected = flaw(300, 10).correctedCriticalSizeMm();
        assertEquals(109.6, flaw(300, corrected).flaw().correctedIntensityMpaSqrtM(), 1e-9);
    }

    @Test
    void allowableStressExistsOnlyWhereFractureLimitsIt() {
        assertPrinted("618.35", flaw(0, 10).flaw().allowableStressMpa());
        assertEquals(CriticalFlaw.Limit.YIELDING, flaw(0, 1).flaw().limit());
        assertEquals(CriticalFlaw.Limit.RESIDUAL_STRESS, flaw(700, 10).flaw().limit());
        assertNull(flaw(700, 10).flaw().allowableStressMpa());
    }

    @Test
    void yieldingIsRefused() {
        assertThrows(
                InvalidInputException.class,
                () -> new CriticalFlaw.Input(109.6, 755, 755, null, null, null));
        assertThrows(InvalidInputException.class, () -> strip(434, 10, 434, 1));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.04016, 17.430, true", "3.793548, 0.00829, 13.652, false"})
    void stripYield(double constraint, String opening, String integral, boolean fractures) {
        StripYield result = strip(300, 10, 434, constraint);

        assertPrinted(opening, result.openingMm());
        assertPrinted(integral, result.integralKjPerM2());
        assertPrinted("13.464", result.elasticIntegralKjPerM2());
        assertEquals(fractures, result.fractures());
    }

    @Test
    void stripYieldBecomesElasticAtLowStress() {
        assertPrinted("0.4333e-3", strip(100, 1, 357, 1).openingMm());
        assertPrinted("0.4190e-3", strip(100, 1, 357, 1).lowStressOpeningMm());
        StripYield slight = strip(1e-6, 1, 357, 1);
        assertEquals(1, slight.integralKjPerM2() / slight.elasticIntegralKjPerM2(), 1e-12);
        assertNull(strip(200, 1, 357, 1).lowStressOpeningMm());
    }

    @Test
    void toughnessCriterionAndIrwinZones() {
        // 200 MPa gives K = 20 MPa·√m at a half length of 10/π mm.
        CrackTip tip = CrackTip.of(new CrackTip.Input(200, 10 / Math.PI, 357, 80.0, 15.0));

        assertPrinted("50.93", tip.margin().criticalHalfLengthMm());
        assertPrinted("800.00", tip.margin().criticalStressMpa());
        assertPrinted("0.4995", tip.planeStress().radiusMm());
        assertPrinted("0.1665", tip.planeStrain().radiusMm());
        assertEquals(CrackTip.Thickness.PLANE_STRAIN, tip.stressState());
    }

    @ParameterizedTest
    @CsvSource({"70, STRESS_INTENSITY", "71, CRACK_OPENING", "107, J_INTEGRAL"})
    void loadRatioChoosesTheCriterion(double stress, CrackTip.Regime regime) {
        assertEquals(regime, CrackTip.of(new CrackTip.Input(stress, 1, 100, null, null)).regime());
    }

    @ParameterizedTest
    @CsvSource({", 11.562", "1000, 365.82"})
    void griffithAndOrowan(Double plasticWork, String stress) {
        var input = new GriffithStress.Input(1, 210_000, 1, plasticWork);

        assertPrinted(stress, GriffithStress.of(input).criticalStressMpa());
    }

    @Test
    void twoModesAtHalfTheirLimits() {
        var modes = List.of(new IntegralLimit.Mode(0.05, 0.1), new IntegralLimit.Mode(0.04, 0.08));

        assertPrinted("0.500", IntegralLimit.of(new IntegralLimit.Input(modes)).interaction());
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0.00", "2, 1, -40.21", "1, 1, -53.13", "0, 1, -70.53", "1, -1, 53.13"})
    void kinkByHoopStress(double opening, double sliding, String degrees) {
        assertPrinted(
                degrees, Kink.of(new Kink.Input(opening, sliding, STEEL)).hoopStressDegrees());
    }

    @Test
    void kinkByStrainEnergyDensity() {
        assertPrinted("-82.34", Kink.of(new Kink.Input(0, 20, STEEL)).energyDensityDegrees());
        assertPrinted("1.5764e-4", Kink.of(new Kink.Input(20, 0, STEEL)).energyDensityMpaM());
    }

    @Test
    void kinkIsALocalMinimumOfTheDensity() {
        Random random = new Random(7);
        for (int i = 0; i < 100; i++) {
            var input = new Kink.Input(random.nextDouble(), random.nextGaussian(), STEEL);
            double angle = Math.toRadians(Kink.of(input).energyDensityDegrees());

            assertTrue(angle * input.slidingMpaSqrtM() < 0);
            assertTrue(input.density(angle) < input.density(angle - 1e-4));
            assertTrue(input.density(angle) < input.density(angle + 1e-4));
        }
    }

    private static CriticalFlaw flaw(double residual, double size) {
        return CriticalFlaw.of(new CriticalFlaw.Input(109.6, 755, 300, residual, null, size));
    }

    private static StripYield strip(
            double stress, double size, double strength, double constraint) {
        return StripYield.of(
                new StripYield.Input(
                        stress,
                        size,
                        strength,
                        constraint,
                        0.04,
                        null,
                        StressState.PLANE_STRESS,
                        STEEL));
    }
}

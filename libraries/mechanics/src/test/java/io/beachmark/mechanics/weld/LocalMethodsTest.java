package io.beachmark.mechanics.weld;

import static io.beachmark.mechanics.weld.WeldLifeTest.has;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.weld.DetailClass.Loading;
import io.beachmark.mechanics.weld.HotSpotStress.Rule;
import io.beachmark.mechanics.weld.HotSpotStress.Surface;
import io.beachmark.mechanics.weld.NotchLife.Criterion;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The expected values are worked from the published equations, to the last digit shown. */
class LocalMethodsTest {
    private static final DetailClass HOT_SPOT =
            DetailClass.of(WeldStandard.EUROCODE, WeldDetail.HOT_SPOT_BUTT, Loading.SPECTRUM);

    @Test
    void extrapolatesToTheToe() {
        HotSpotStress linear =
                HotSpotStress.of(
                        new HotSpotStress.Input(
                                Rule.A_FINE_LINEAR,
                                10.0,
                                new Surface(150, 130, null),
                                null,
                                HOT_SPOT));
        assertEquals(163.40, linear.rangeMpa(), 1e-9);
        assertEquals(458_431, linear.life().lifeCycles(), 0.5);
        assertEquals(List.of(4.0, 10.0), linear.distancesMm());
        assertEquals(
                171.60,
                hotSpot(Rule.A_FINE_QUADRATIC, new Surface(150, 132, 124.0)).rangeMpa(),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "A_FINE_LINEAR, 100, 130, , 150.1, stress-rises-away-from-toe",
        "A_FINE_LINEAR, -100, -130, , 150.1, stress-rises-away-from-toe",
        "A_FINE_LINEAR, 30, 130, , 197, stress-rises-away-from-toe",
        "B_FINE, 150, 124, 132, 210, stress-rises-away-from-toe",
        "B_FINE, 150, 149, 100, 150, below-read-out",
        "A_FINE_LINEAR, 130, 100, , 150.1, toe-cracks-only",
        "A_FINE_LINEAR, -130, -100, , 150.1, toe-cracks-only",
        "A_COARSE, 100, -20, , 160, toe-cracks-only",
        "A_COARSE, 100, 100, , 100, toe-cracks-only"
    })
    void theHotSpotStressIsNeverBelowAReadOut(
            Rule rule, double first, double second, Double third, double rangeMpa, String warning) {
        Surface peak = new Surface(first, second, third);
        List<Surface> history = List.of(new Surface(0, 0, third == null ? null : 0.0), peak);

        for (HotSpotStress stress :
                List.of(
                        hotSpot(rule, peak),
                        HotSpotStress.of(
                                new HotSpotStress.Input(rule, null, null, history, null)))) {
            assertEquals(rangeMpa, stress.rangeMpa(), 1e-9);
            assertEquals(warning, stress.warnings().get(0).code());
        }
    }

    /** 2e6 (225 / (1.6 × 150))³, and for the plate 2e6 (160 / 300)⁵. */
    @ParameterizedTest
    @CsvSource({
        "1.1, 150, 1647949, mild-notch",
        "1.6, 150, 1647949, unconfirmed",
        "1.7, 300, 86303, parent-metal-governs"
    })
    void aMildNotchDoesNotOutliveItsPlate(
            double factor, double nominalMpa, double cycles, String warning) {
        StressTensor amplitudes = StressTensor.of(factor * nominalMpa / 2, 0);
        for (NotchLife.Input input :
                List.of(
                        new NotchLife.Input(
                                null,
                                factor,
                                nominalMpa,
                                1,
                                10,
                                null,
                                null,
                                false,
                                false,
                                null,
                                null),
                        new NotchLife.Input(
                                amplitudes,
                                null,
                                nominalMpa,
                                1,
                                10,
                                null,
                                null,
                                false,
                                false,
                                null,
                                null))) {
            NotchLife life = NotchLife.of(input);
            assertEquals(cycles, life.lifeCycles(), 0.5);
            assertEquals(cycles, life.criteria().get(0).lifeCycles(), 0.5);
            assertEquals(warning, life.warnings().get(0).code());
        }
    }

    /** 2e6 (71 (25/60)^0.3 / 100)³. */
    @Test
    void theEndOfALongitudinalAttachmentHasTheThicknessExponentOfAToe() {
        DetailClass detail =
                new DetailClass(
                        WeldStandard.IIW,
                        WeldDetail.LONGITUDINAL_ATTACHMENT,
                        null,
                        null,
                        Loading.CONSTANT_AMPLITUDE,
                        100.0,
                        60.0,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null);
        assertEquals(325_548, WeldLife.at(detail, 100).lifeCycles(), 0.5);
    }

    private static HotSpotStress hotSpot(Rule rule, Surface ranges) {
        return HotSpotStress.of(new HotSpotStress.Input(rule, null, ranges, null, null));
    }

    @ParameterizedTest
    @EnumSource
    void weightsSumToOne(Rule rule) {
        assertEquals(1, rule.weights().stream().mapToDouble(Double::doubleValue).sum(), 1e-12);
    }

    @Test
    void extrapolatesAHistoryBeforeCountingIt() {
        List<Surface> antiphase =
                List.of(
                        new Surface(50, -50, null),
                        new Surface(-50, 50, null),
                        new Surface(50, -50, null));
        HotSpotStress stress =
                HotSpotStress.of(
                        new HotSpotStress.Input(Rule.B_COARSE, null, null, antiphase, HOT_SPOT));
        assertEquals(200, stress.rangeMpa(), 1e-9);
        assertEquals(8 / 2e6, stress.life().damage(), 1e-18);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0.148810, 500.00, 182250, 182250",
        "75, 0.135417, 476.97, 209945, 259554",
        "-250, 0.193452, 570.09, 122957, 35074"
    })
    void oneTensorByThreeCriteria(
            double second, double energy, double rangeMpa, double byEnergy, double byVonMises) {
        NotchLife life = notch(StressTensor.of(250, second), 0.8);
        assertEquals(energy, life.energyDensityMpa(), 5e-7);
        assertEquals(0.0301339, life.classEnergyDensityMpa(), 5e-8);
        assertEquals(byEnergy, life.lifeCycles(), 0.5);
        assertEquals(182_250, life.criteria().get(0).lifeCycles(), 0.5);
        assertEquals(byVonMises, life.criteria().get(1).lifeCycles(), 0.5);
        assertEquals(200, life.criteria().get(2).classMpa());
        assertEquals(rangeMpa, life.criteria().get(3).rangeMpa(), 5e-3);
    }

    @Test
    void theCriticalPlaneOfPureShearLiesAtFortyFiveDegrees() {
        NotchLife life = notch(new StressTensor(0, null, null, 250.0, null, null), 1);
        assertEquals(122_957, life.lifeCycles(), 0.5);
        assertEquals(Math.sqrt(0.5), Math.abs(life.criticalPlaneNormal().get(0)), 1e-12);
        assertTrue(has(life.warnings(), "wrong-notch-radius"));
    }

    @Test
    void thePhaseOfTheWholeTensorIsFreeButItCannotVanish() {
        assertEquals(209_945, notch(StressTensor.of(-75, -250), 0.8).lifeCycles(), 0.5);
        assertThrows(InvalidInputException.class, () -> notch(StressTensor.of(0, 0), 0.8));
    }

    @Test
    void aSharpNotchInSteelGetsTheReferenceRadii() {
        assertEquals(
                new NotchRadius(1.0, 0.8, List.of()),
                NotchRadius.of(new NotchRadius.Input(0, null)));
    }

    @ParameterizedTest
    @CsvSource({
        "BUTT, 30, 2, 15, 1.7443, 1.4761, 1.8344",
        "CRUCIFORM, 45, 7, 7, 2.1068, 1.6641, 2.3071",
        "TEE, 45, 7, 7, , , 1.7605"
    })
    void toeConcentration(
            ToeConcentration.Joint joint,
            double angle,
            double height,
            double width,
            Double axial,
            Double bending,
            double ushirokawa) {
        ToeConcentration toe =
                ToeConcentration.of(
                        new ToeConcentration.Shape(joint, 10, 1, angle, height, width, 10.0, null));
        assertEquals(ushirokawa, toe.ushirokawaNakayama(), 5e-5);
        if (axial == null) {
            assertNull(toe.lawrenceAxial());
        } else {
            assertEquals(axial, toe.lawrenceAxial(), 5e-5);
            assertEquals(bending, toe.lawrenceBending(), 5e-5);
        }
        assertTrue(has(toe.warnings(), "unconfirmed"));
    }

    @ParameterizedTest
    @CsvSource({
        "BUTT, 450, 1.3562, 3.0759, 6359, 6575, 0.779",
        "BUTT, 530, 1.5726, 4.2008, 2174, 2240, 0.918",
        "BUTT, 615, 1.7992, 5.5767, 1010, 1039, 1.065",
        "LONGITUDINAL_RIB, 450, 1.4176, 3.2152, 5330, 5508, 0.797",
        "LONGITUDINAL_RIB, 530, 1.6438, 4.3910, 1911, 1968, 0.939",
        "LONGITUDINAL_RIB, 615, 1.8807, 5.8293, 905, 931, 1.090",
        "CRUCIFORM, 450, 1.4646, 3.3216, 4711, 4867, 0.811",
        "CRUCIFORM, 530, 1.6983, 4.5364, 1742, 1794, 0.955",
        "CRUCIFORM, 615, 1.9429, 6.0222, 837, 860, 1.109"
    })
    void lowCycleLives(
            LowCycleLife.Joint joint,
            double maxMpa,
            double factor,
            double strain,
            double cycles,
            double rounded,
            double yieldRatio) {
        LowCycleLife life =
                LowCycleLife.of(new LowCycleLife.Input(maxMpa, joint, null, null, null, null));
        assertEquals(factor, life.strainConcentration(), 5e-5);
        assertEquals(strain, 1e3 * life.strainRange(), 5e-5);
        assertEquals(cycles, life.lifeCycles(), 0.5);
        assertEquals(rounded, life.roundedEquationCycles(), 0.5);
        assertEquals(yieldRatio, life.yieldRatio(), 5e-4);
        assertEquals(yieldRatio < 1, has(life.warnings(), "notch-not-yielding"));
        assertEquals(maxMpa < 530, has(life.warnings(), "unsafe-below-530-mpa"));
    }

    @ParameterizedTest
    @CsvSource({"BUTT, 342.1", "LONGITUDINAL_RIB, 334.3", "CRUCIFORM, 328.6"})
    void aLowStressIsOutsideTheModelAndNotInfinite(LowCycleLife.Joint joint, double lowestMpa) {
        LowCycleLife life =
                LowCycleLife.of(new LowCycleLife.Input(300, joint, null, null, null, null));
        assertEquals(LowCycleLife.State.OUTSIDE_MODEL, life.state());
        assertNull(life.lifeCycles());
        assertEquals(lowestMpa, life.lowestMaxStressMpa(), 0.05);
    }

    @ParameterizedTest
    @CsvSource({"1.14, 13996", "2.39, 237"})
    void theConcentrationFactorDominatesTheLowCycleLife(double factor, double cycles) {
        assertEquals(
                cycles,
                LowCycleLife.of(new LowCycleLife.Input(615, null, factor, null, null, null))
                        .lifeCycles(),
                0.5);
    }

    @Test
    void comparesTheMethodsAndSaysWhichIsLeftOut() {
        WeldComparison comparison =
                WeldComparison.of(
                        new WeldComparison.Input(
                                WeldDetail.TRANSVERSE_ATTACHMENT,
                                200,
                                -1,
                                10,
                                null,
                                null,
                                new WeldComparison.HotSpot(
                                        Rule.A_FINE_LINEAR,
                                        new Surface(150, 130, null),
                                        WeldDetail.HOT_SPOT_ATTACHMENT),
                                StressTensor.of(250, 75),
                                StressTensor.of(250, 75),
                                null));
        assertEquals(
                List.of(128_000L, 458_431L, 458_431L, 182_250L, 259_554L, 182_293L, 209_945L),
                comparison.methods().stream().map(row -> Math.round(row.lifeCycles())).toList());
        assertEquals(WeldComparison.Method.NOMINAL_IIW, comparison.shortest());
        assertTrue(has(comparison.warnings(), "method-left-out"));
    }

    private static NotchLife notch(StressTensor amplitudes, double radiusMm) {
        return NotchLife.of(
                new NotchLife.Input(
                        amplitudes,
                        null,
                        null,
                        radiusMm,
                        10,
                        Criterion.STRAIN_ENERGY,
                        null,
                        false,
                        false,
                        null,
                        null));
    }
}

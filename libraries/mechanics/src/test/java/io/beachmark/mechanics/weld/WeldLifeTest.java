package io.beachmark.mechanics.weld;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.damage.DamageModel;
import io.beachmark.mechanics.damage.DamageState;
import io.beachmark.mechanics.weld.DetailClass.Assessment;
import io.beachmark.mechanics.weld.DetailClass.Loading;
import io.beachmark.mechanics.weld.DetailClass.ResidualStress;
import io.beachmark.mechanics.weld.WeldLife.Level;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lives are worked by hand from the curves' equations, to six digits. */
class WeldLifeTest {
    private static final List<Level> SPECTRUM =
            List.of(
                    new Level(120, 1e5),
                    new Level(60, 1e6),
                    new Level(40, 5e6),
                    new Level(25, 2e7));

    @ParameterizedTest
    @CsvSource({
        "IIW, CONSTANT_AMPLITUDE, 46.784, 1024000, 8192000, 3.13964e8, 1.76008e11",
        "IIW, SPECTRUM, 46.784, 1024000, 8192000, 2.18877e7, 9.22346e7",
        "EUROCODE, SPECTRUM, 58.945, 1024000, 1.13851e7, 3.47445e7, Infinity",
        "EUROCODE, CONSTANT_AMPLITUDE, 58.945, 1024000, Infinity, Infinity, Infinity"
    })
    void classEightyGivesItsLives(
            WeldStandard standard,
            Loading loading,
            double knee,
            double at100,
            double at50,
            double at40,
            double at30) {
        WeldCurve curve = WeldCurve.of(butt(standard, loading));
        assertEquals(knee, curve.kneeMpa(), 5e-4);
        double[] ranges = {100, 50, 40, 30};
        double[] lives = {at100, at50, at40, at30};
        for (int i = 0; i < ranges.length; i++) {
            assertEquals(1 / lives[i], curve.model().perCycle(ranges[i], 0), 5e-6 / lives[i]);
        }
    }

    @ParameterizedTest
    @CsvSource({"IIW, 0.69527, 0.5", "EUROCODE, 0.52359, 1"})
    void sumsASpectrumOverAnySplit(WeldStandard standard, double damage, double limit) {
        DetailClass detail = butt(standard, Loading.SPECTRUM);
        WeldLife whole = WeldLife.of(detail, SPECTRUM);
        assertEquals(damage, whole.damage(), 5e-6);
        assertEquals(damage / limit, whole.utilisation(), 1e-5);
        double first = WeldLife.of(detail, List.of(SPECTRUM.get(0), SPECTRUM.get(3))).damage();
        assertEquals(
                whole.damage(),
                first + WeldLife.of(detail, SPECTRUM.subList(1, 3)).damage(),
                1e-14);
    }

    @Test
    void aEurocodeSpectrumBelowTheKneeDoesNoDamage() {
        WeldLife life =
                WeldLife.of(butt(WeldStandard.EUROCODE, Loading.SPECTRUM), SPECTRUM.subList(2, 4));
        assertEquals(32.377, life.curve().cutOffMpa(), 5e-4);
        assertEquals(DamageState.NO_DAMAGE, life.state());
        assertNull(life.lifeCycles());
        assertTrue(has(life.warnings(), "spectrum-below-knee"));
    }

    @ParameterizedTest
    @CsvSource({"IIW, CONSTANT_AMPLITUDE, 22", "IIW, SPECTRUM, 9", "EUROCODE, SPECTRUM,"})
    void shearCurvesBendAtAHundredMillion(
            WeldStandard standard, Loading loading, Double secondSlope) {
        WeldCurve curve = WeldCurve.of(DetailClass.of(standard, WeldDetail.SHEAR_FILLET, loading));
        assertEquals(0.4573, curve.kneeMpa() / 80, 5e-5);
        assertEquals(secondSlope, curve.secondSlope());
    }

    @Test
    void lifeNeverRisesWithRangeAndIsContinuousAtTheKnee() {
        Random random = new Random(1);
        for (WeldStandard standard : WeldStandard.values()) {
            WeldCurve curve = WeldCurve.of(butt(standard, Loading.SPECTRUM));
            DamageModel model = curve.model();
            assertEquals(
                    1, model.perCycle(curve.kneeMpa() * (1 - 1e-9), 0) * curve.kneeCycles(), 1e-7);
            assertEquals(8, model.perCycle(200, 0) / model.perCycle(100, 0), 1e-12);
            for (int i = 0; i < 1000; i++) {
                double range = 600 * random.nextDouble();
                assertTrue(
                        model.perCycle(range + random.nextDouble(), 0) >= model.perCycle(range, 0));
            }
        }
    }

    @Test
    void theParentMetalCapsAnIiwCurve() {
        DetailClass flush =
                DetailClass.of(
                        WeldStandard.IIW, WeldDetail.BUTT_GROUND_FLUSH, Loading.CONSTANT_AMPLITUDE);
        assertEquals(2e6 / 32, WeldLife.at(flush, 320).lifeCycles(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "IIW, TRANSVERSE_ATTACHMENT, 24, 40, 69.479, true",
        "IIW, TRANSVERSE_ATTACHMENT, 24, 10, 80, false",
        "EUROCODE, BUTT_AS_WELDED, , 40, 72.823, false",
        "EUROCODE, BUTT_ONE_SIDE_UNCHECKED, , 40, 36, false",
        "EUROCODE, LONGITUDINAL_ATTACHMENT, 50, 10, 80, false",
        "IIW, LONGITUDINAL_ATTACHMENT, 50, 10, 71, true",
        "EUROCODE, CRUCIFORM_FILLET, 110, 10, 56, false",
        "EUROCODE, CRUCIFORM_FILLET, 400, 10, 40, true"
    })
    void theClassFollowsLengthAndThicknessAndCarriesItsMark(
            WeldStandard standard,
            WeldDetail type,
            Double lengthMm,
            double thicknessMm,
            double classMpa,
            boolean unconfirmed) {
        WeldCurve curve =
                WeldCurve.of(
                        new DetailClass(
                                standard,
                                type,
                                null,
                                null,
                                Loading.CONSTANT_AMPLITUDE,
                                lengthMm,
                                thicknessMm,
                                null,
                                null,
                                null,
                                null,
                                null,
                                null));
        assertEquals(classMpa, curve.correctedClassMpa(), 5e-4);
        assertEquals(unconfirmed, has(curve.warnings(), "unconfirmed"));
    }

    @ParameterizedTest
    @CsvSource({
        "STRESS_RELIEVED, -3, 1.6",
        "STRESS_RELIEVED, 0, 1.2",
        "STRESS_RELIEVED, 0.7, 1",
        "THIN_WALLED, -3, 1.3",
        "THIN_WALLED, -0.5, 1.1",
        "THIN_WALLED, 0, 1",
        "AS_WELDED, -1, 1"
    })
    void meanStressFactor(ResidualStress residual, double ratio, double factor) {
        assertEquals(factor, residual.factor(ratio), 1e-12);
    }

    @Test
    void offsetAndPartialFactorDivideTheClassAndYieldLimitsTheRange() {
        DetailClass detail =
                new DetailClass(
                        WeldStandard.EUROCODE,
                        null,
                        80.0,
                        null,
                        Loading.CONSTANT_AMPLITUDE,
                        null,
                        10.0,
                        null,
                        1.0,
                        null,
                        null,
                        Assessment.SAFE_LIFE_HIGH_CONSEQUENCE,
                        235.0);
        assertEquals(80 / 1.3 / 1.35, WeldCurve.of(detail).correctedClassMpa(), 1e-12);
        assertTrue(has(WeldLife.at(detail, 353).warnings(), "range-above-yield-limit"));
        assertFalse(has(WeldLife.at(detail, 352).warnings(), "range-above-yield-limit"));
    }

    @Test
    void refusesAStressOfAnotherKindAndAMissingLength() {
        InvalidInputException kind =
                assertThrows(
                        InvalidInputException.class,
                        () ->
                                new DetailClass(
                                        WeldStandard.IIW,
                                        WeldDetail.NOTCH_STEEL,
                                        null,
                                        null,
                                        Loading.SPECTRUM,
                                        null,
                                        null,
                                        null,
                                        null,
                                        null,
                                        null,
                                        null,
                                        null));
        assertEquals("stressKind", kind.field());
        DetailClass rib =
                DetailClass.of(
                        WeldStandard.IIW, WeldDetail.LONGITUDINAL_ATTACHMENT, Loading.SPECTRUM);
        assertEquals(
                "detail.attachmentLengthMm",
                assertThrows(InvalidInputException.class, () -> WeldLife.at(rib, 100)).field());
    }

    @ParameterizedTest
    @CsvSource({
        "200, 128000",
        "300, 37926",
        "400, 16000",
        "445.5, 11581",
        "524.7, 7089",
        "608.85, 4537"
    })
    void fatEightyAtTheLevelsOfTheTwoPapers(double rangeMpa, double cycles) {
        DetailClass detail = butt(WeldStandard.EUROCODE, Loading.CONSTANT_AMPLITUDE);
        assertEquals(cycles, WeldLife.at(detail, rangeMpa).lifeCycles(), 0.5);
    }

    static boolean has(List<Warning> warnings, String code) {
        return warnings.stream().anyMatch(warning -> warning.code().equals(code));
    }

    private static DetailClass butt(WeldStandard standard, Loading loading) {
        return DetailClass.of(standard, WeldDetail.BUTT_AS_WELDED, loading);
    }
}

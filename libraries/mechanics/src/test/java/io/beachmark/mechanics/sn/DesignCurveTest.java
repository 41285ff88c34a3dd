package io.beachmark.mechanics.sn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.damage.SnCurve;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are those of design-curves.R. */
class DesignCurveTest {
    @ParameterizedTest
    @CsvSource({
        "90, 90, 0.1, 9, 2.06566832",
        "97.7, 75, 0.25, 8, 2.63989910",
        "99.9, 99, 1, 1, 246.578473",
        "50, 95, 0.2, 3, 1.05245612",
        "99, 95, 0.01, 98, 2.68556654",
        "50, 50, 0.1, 9, 0"
    })
    void toleranceFactorsAreThoseOfTheNoncentralT(
            double survival, double confidence, double leverage, int degrees, double k) {
        assertEquals(
                k,
                new Reliability(survival, confidence).toleranceFactor(leverage, degrees),
                1e-6 * k);
    }

    @ParameterizedTest
    @CsvSource({
        "90, 90, 133694.434, 446451.656, 1193210.834",
        "97.7, 75, 123156.436, 390926.717, 1094078.711"
    })
    void completeDataGetExactLimitsWhichAFarRunOutDoesNotMove(
            double survival, double confidence, double at200, double at140, double at100) {
        Reliability claim = new Reliability(survival, confidence);
        DesignCurve exact = design(Specimens.WELDS, claim, 200.0, 140.0, 100.0);
        assertEquals(DesignCurve.Method.TOLERANCE_LIMIT, exact.method());
        assertLives(exact.curve(), at200, at140, at100);

        DesignCurve bound = design(Specimens.WELDS + "; 20: R", claim, 200.0, 140.0, 100.0);
        assertEquals(DesignCurve.Method.LIKELIHOOD_BOUND, bound.method());
        assertLives(bound.curve(), at200, at140, at100);
    }

    @Test
    void threeSpecimensAreEnough() {
        assertLives(
                design(
                                "200: 210e3; 160: 450e3; 100: 1750e3",
                                Reliability.USUAL,
                                200.0,
                                160.0,
                                100.0)
                        .curve(),
                112495.521,
                223339.209,
                912612.895);
    }

    @ParameterizedTest
    @CsvSource({"LOGNORMAL, 331470.956, 4557903.848", "WEIBULL, 242894.639, 3706967.940"})
    void runOutsGiveLikelihoodBounds(SnFit.Method method, double at200, double at100) {
        List<SnPoint> points = Specimens.parse(Specimens.CENSORED);
        List<CurvePoint> curve =
                DesignCurve.of(
                                SnFit.of(method, points).curve(SnCurve.Measure.RANGE),
                                points,
                                LifeDistribution.valueOf(method.name()),
                                Reliability.USUAL)
                        .curve();
        assertLives(List.of(curve.get(0), curve.get(curve.size() - 1)), at200, at100);
    }

    @Test
    void aFatigueLimitIsBoundedAndEndsTheCurve() {
        DesignCurve design = design(Specimens.STEEL, Reliability.USUAL);
        assertEquals(223.15684, design.fatigueLimitMpa(), 1e-3);
        assertEquals(
                design.fatigueLimitMpa(),
                design.curve().get(design.curve().size() - 1).stressMpa());
    }

    @Test
    void publicSetsEqualR() {
        List<SnPoint> pyLife = Specimens.pyLife();
        assertEquals(
                295.11678,
                DesignCurve.of(
                                CurveSelectionTest.recommended(pyLife),
                                pyLife,
                                Reliability.USUAL,
                                List.of())
                        .fatigueLimitMpa(),
                1e-3);
        List<SnPoint> laminate = Specimens.laminate();
        CurveSelection.Candidate line =
                CurveSelection.of(laminate, SnCurve.Measure.AMPLITUDE).candidates().get(0);
        assertLives(
                DesignCurve.of(line, laminate, new Reliability(97.7, 75), List.of(380.0, 270.0))
                        .curve(),
                17.8158558,
                4346.54942);
    }

    @Test
    void oneRunOutCannotBoundALimit() {
        DesignCurve design = design("400: 5e4; 360: 1.5e5; 320: 4e5; 280: R", Reliability.USUAL);
        assertNull(design.fatigueLimitMpa());
        assertEquals(List.of("limit-not-bounded"), Specimens.codes(design.warnings()));
    }

    @Test
    void livesWithoutScatterAndSharesForPercentagesAreRefused() {
        assertThrows(
                InvalidInputException.class,
                () -> design("400: 1e4; 200: 1e5; 100: 1e6", Reliability.USUAL));
        assertEquals(
                "survivalPercent",
                assertThrows(InvalidInputException.class, () -> Reliability.parse("0.9", ""))
                        .field());
        assertEquals(
                "confidencePercent",
                assertThrows(InvalidInputException.class, () -> Reliability.parse(null, "high"))
                        .field());
    }

    private static DesignCurve design(String lives, Reliability claim, Double... stresses) {
        List<SnPoint> points = Specimens.parse(lives);
        return DesignCurve.of(
                CurveSelectionTest.recommended(points), points, claim, List.of(stresses));
    }

    /** The tolerance is that of R's searches. */
    private static void assertLives(List<CurvePoint> curve, double... cycles) {
        assertEquals(cycles.length, curve.size());
        for (int i = 0; i < cycles.length; i++) {
            assertEquals(cycles[i], curve.get(i).cycles(), 1e-5 * cycles[i]);
        }
    }
}

package io.beachmark.mechanics.sn;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.damage.SnCurve;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are those of design-curves.R. */
class CurveSelectionTest {
    @Test
    void pyLifesSpecimensGetAFatigueLimitAndTheLineSaysThatItMissesThem() {
        CurveSelection.Candidate fit = recommended(Specimens.pyLife());
        assertLimit(fit, 6.9452499, 0.2621528, 333.57085, 0.0267857, -13.702605);
        assertEquals(List.of(), fit.warnings());
        for (SnFit.Method method : List.of(SnFit.Method.LOGNORMAL, SnFit.Method.WEIBULL)) {
            assertEquals(
                    List.of("misses-points"),
                    Specimens.codes(SnFit.of(method, Specimens.pyLife()).warnings()));
        }
    }

    @Test
    void runOutsFarBeyondTheLineGiveAFatigueLimit() {
        List<SnPoint> points = Specimens.parse(Specimens.STEEL);
        assertLimit(recommended(points), 8.9517912, 0.0945280, 280.12390, 0.0254696, 4.506995);
        assertTrue(
                Specimens.codes(SnFit.of(SnFit.Method.LOGNORMAL, points).warnings())
                        .contains("misses-points"));
    }

    @Test
    void aBendGivesTwoSlopes() {
        assertBilinear(
                recommended(
                        Specimens.parse(
                                "400: 1e4 1.3e4 1.6e4; 300: 4.5e4 5e4 7e4; 200: 5e5 6e5 9e5; 180: 2.5e6 4e6 5e6; 170: 7e6 9e6 R")),
                208.28395,
                5.013703,
                16.260583,
                11.509659);
    }

    @Test
    void theLaminateBendsAndTheSuperalloyDoesTooLittle() {
        assertBilinear(
                recommended(Specimens.laminate()), 313.15806, 12.629743, 20.585430, 5.738610);
        assertEquals(5.96112, recommended(Specimens.superalloy()).curve().slope(), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                Specimens.WELDS,
                Specimens.CENSORED,
                "200: 210e3; 160: 450e3; 100: 1750e3",
                "400: 1e4; 200: 1e5; 100: 1e6",
                Specimens.WELDS + "; 30: R R"
            })
    void livesThatALineExplainsKeepTheLine(String lives) {
        CurveSelection.Candidate fit = recommended(Specimens.parse(lives));
        assertEquals(CurveSelection.Shape.LINE, fit.shape());
        assertEquals(List.of(), fit.warnings());
    }

    @Test
    void aLimitInAGapBetweenLevelsIsAtMostHalfwayAndSaysSo() {
        CurveSelection.Candidate fit =
                recommended(
                        Specimens.parse("400: 5e4 8e4; 360: 1.3e5 2e5; 320: 4e5 6e5; 300: R R R"));
        assertTrue(fit.curve().stressMpa() > 300 && fit.curve().stressMpa() < 310.001);
        assertEquals(List.of("limit-between-levels"), Specimens.codes(fit.warnings()));
    }

    @Test
    void aLineThatStandsOnlyForBeingSimplerIsDoubted() {
        CurveSelection close =
                CurveSelection.of(
                        Specimens.parse("400: 5e4 8e4; 360: 1.3e5 2e5; 320: 4e5 6e5; 250: R R"),
                        SnCurve.Measure.RANGE);
        assertEquals(List.of("shape-uncertain"), Specimens.codes(close.doubts()));
        assertEquals(
                List.of(),
                CurveSelection.of(Specimens.parse(Specimens.WELDS), SnCurve.Measure.RANGE)
                        .doubts());
    }

    @Test
    void oneLevelIsRefused() {
        assertThrows(
                InvalidInputException.class,
                () -> recommended(Specimens.parse("300: 1e5 2e5 3e5 R")));
    }

    private static void assertLimit(
            CurveSelection.Candidate fit,
            double slope,
            double scatter,
            double limit,
            double limitScatter,
            double logLikelihood) {
        assertEquals(SnCurve.BelowKnee.ORIGINAL, fit.curve().belowKnee());
        assertArrayEquals(
                new double[] {slope, scatter, limit, limitScatter, logLikelihood},
                new double[] {
                    fit.curve().slope(),
                    fit.log10Scatter(),
                    fit.curve().stressMpa(),
                    fit.log10LimitScatter(),
                    fit.logLikelihood()
                },
                1e-4);
    }

    private static void assertBilinear(CurveSelection.Candidate fit, double... expected) {
        assertArrayEquals(
                expected,
                new double[] {
                    fit.curve().stressMpa(),
                    fit.curve().slope(),
                    fit.curve().secondSlope(),
                    fit.logLikelihood()
                },
                1e-4);
    }

    static CurveSelection.Candidate recommended(List<SnPoint> points) {
        CurveSelection selection = CurveSelection.of(points, SnCurve.Measure.AMPLITUDE);
        return selection.candidate(selection.recommended()).orElseThrow();
    }
}

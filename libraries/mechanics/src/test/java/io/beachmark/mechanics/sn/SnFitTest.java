package io.beachmark.mechanics.sn;

import static io.beachmark.mechanics.sn.SnFit.Method.LEAST_SQUARES;
import static io.beachmark.mechanics.sn.SnFit.Method.LOGNORMAL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.calculator.Calculator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SnFitTest {
    private static final double LN10 = Math.log(10);

    // pyLife's demonstration data (Robert Bosch GmbH), with the levels turned into MPa.
    private static final List<SnPoint> STRADDLING =
            Specimens.parse(
                            """
            29: 1369e3 R R R R; 30: 411e3 2295e3 R R R; 31: 570e3 7868e3 1745e3 502e3 R;
            32: 727e3 231e3 1826e3 1943e3 413e3; 33: 1842e3 2200e3 166e3 312e3 981e3;
            34: 397e3 532e3 326e3 146e3 763e3""")
                    .stream()
                    .map(p -> new SnPoint(p.stressMpa() * 9.80665, p.cycles(), p.runOut(), null))
                    .toList();

    @Test
    void leastSquaresGivesTheExampleOfAstmE739() {
        double[][] rows = {
            {0.01636, 168, 4},
            {0.01609, 200, 4},
            {0.00675, 1000, 3},
            {0.00682, 1180, 3},
            {0.00179, 4730, 2},
            {0.00160, 8035, 2},
            {0.00165, 5254, 2},
            {0.00053, 28617, 1},
            {0.00054, 32650, 1}
        };
        List<SnPoint> points =
                Arrays.stream(rows).map(r -> new SnPoint(r[0], r[1], false, r[2])).toList();
        SnFit fit = SnFit.of(new SnFit.Input(LEAST_SQUARES, points, null, List.of(0.01)));

        assertEquals(-0.24474, fit.log10C(), 1e-5);
        assertEquals(0.39874, fit.log10CInterval().high() - fit.log10C(), 1e-5);
        assertEquals(1.45144, fit.slope(), 1e-5);
        assertEquals(0.15402, fit.slopeInterval().high() - fit.slope(), 1e-5);
        assertEquals(0.105807, fit.log10Scatter(), 1e-6);
        Life life = fit.lives().get(0);
        assertEquals(2.65814, Math.log10(life.cycles()), 1e-5);
        assertEquals(0.15215, Math.log10(life.bandCycles().high() / life.cycles()), 1e-5);
        assertEquals(0.27615, Math.log10(life.predictionCycles().high() / life.cycles()), 1e-5);
        assertEquals(3.617, fit.lackOfFit().f(), 1e-3);
        assertEquals(5.786, fit.lackOfFit().criticalF(), 1e-3);
        assertEquals(List.of(), fit.warnings());
    }

    @Test
    void likelihoodUsesRunOutsAndLeastSquaresSaysThatItDoesNot() {
        SnFit fit = SnFit.of(LOGNORMAL, STRADDLING);
        assertEquals(6.57982, fit.log10Life(300), 1e-5);
        assertEquals(24.075, fit.slope(), 1e-3);
        assertEquals(0.55256, fit.log10Scatter(), 1e-5);
        assertEquals(-24.1675, fit.logLikelihood(), 1e-4);

        SnFit without = SnFit.of(LEAST_SQUARES, STRADDLING);
        assertEquals(8.626, without.slope(), 1e-3);
        assertTrue(Specimens.codes(without.warnings()).contains("run-outs-left-out"));
        assertEquals(
                18.413,
                SnFit.of(
                                LEAST_SQUARES,
                                STRADDLING.stream()
                                        .map(p -> SnPoint.failure(p.stressMpa(), p.cycles()))
                                        .toList())
                        .slope(),
                1e-3);
    }

    @Test
    void withoutRunOutsLikelihoodIsLeastSquaresAtAnySlope() {
        Random random = new Random(3);
        for (int round = 0; round < 30; round++) {
            double slope = 3 + 100 * random.nextDouble();
            List<SnPoint> points =
                    IntStream.range(0, 12)
                            .mapToObj(
                                    i ->
                                            SnPoint.failure(
                                                    300 * Math.pow(10, -i / 4.0 / slope),
                                                    Math.pow(
                                                            10,
                                                            4
                                                                    + i / 4.0
                                                                    + 0.2 * random.nextGaussian())))
                            .toList();
            SnFit squares = SnFit.of(LEAST_SQUARES, points);
            SnFit likelihood = SnFit.of(LOGNORMAL, points);
            double shrink = Math.sqrt(10.0 / 12);
            assertEquals(squares.slope(), likelihood.slope(), 1e-6 * slope);
            assertEquals(squares.log10Scatter() * shrink, likelihood.log10Scatter(), 1e-6);
            double standardError =
                    (squares.slopeInterval().high() - squares.slope()) / 2.228139; // t(0.975; 10)
            assertEquals(
                    1.959964 * standardError * shrink,
                    likelihood.slopeInterval().high() - likelihood.slope(),
                    1e-4 * standardError);
        }
    }

    @ParameterizedTest(name = "{0} with {1} lives equals survreg of R")
    @CsvSource({
        "laminate, LOGNORMAL, 99.35838, -16.05077, 0.52253, -898.30313",
        "laminate, WEIBULL, 101.25128, -16.33753, 0.47271, -904.26929",
        "superalloy, LOGNORMAL, 31.18350, -5.96112, 0.68092, -100.66527",
        "superalloy, WEIBULL, 31.43204, -5.96002, 0.45239, -97.15476"
    })
    void likelihoodEqualsR(
            String set,
            SnFit.Method method,
            double b0,
            double b1,
            double sigma,
            double logLikelihood) {
        List<SnPoint> points =
                set.equals("laminate") ? Specimens.laminate() : Specimens.superalloy();
        SnFit fit = SnFit.of(method, points);
        assertEquals(b0, fit.log10C() * LN10, 1e-4);
        assertEquals(b1, -fit.slope(), 1e-4);
        assertEquals(sigma, fit.log10Scatter() * LN10, 1e-4);
        assertEquals(logLikelihood, ofLife(fit.logLikelihood(), points), 1e-4);
    }

    @Test
    void theParabolaEqualsR() {
        List<SnPoint> points = Specimens.superalloy();
        QuadraticFit fit =
                QuadraticFit.of(
                        new QuadraticFit.Input(LifeDistribution.WEIBULL, points, null, null));
        assertEquals(217.61114, fit.b0() * LN10, 1e-4);
        assertEquals(-85.52238, fit.b1(), 1e-4);
        assertEquals(8.48273, fit.b2() / LN10, 1e-4);
        assertEquals(0.37474, 1 / fit.weibullShape(), 1e-4);
        assertEquals(-93.38188, ofLife(fit.logLikelihood(), points), 1e-4);
    }

    @Test
    void theLaminateGivesThePublishedRandomFatigueLimit() {
        RandomLimitFit fit =
                RandomLimitFit.of(
                        new RandomLimitFit.Input(Specimens.laminate(), List.of(380.0, 200.0)));
        assertEquals(30.272, fit.b0(), 2e-3);
        assertEquals(-5.100, fit.b1(), 1e-3);
        assertEquals(5.366, fit.meanLnLimit(), 1e-3);
        assertEquals(0.28945, fit.sigma(), 1e-4);
        assertEquals(0.03140, fit.sdLnLimit(), 1e-4);
        assertEquals(-86.221, fit.logLikelihood(), 1e-3);
        assertEquals(
                Math.exp(30.272 - 5.1 * Math.log(380 - Math.exp(5.366))),
                fit.lives().get(0).medianCycles(),
                1);
        assertNull(fit.lives().get(1).medianCycles());
        assertEquals(15.39545, SnFit.of(LEAST_SQUARES, Specimens.laminate()).slope(), 1e-5);
    }

    @ParameterizedTest
    @EnumSource(SnFit.Method.class)
    void aRunOutFarBelowChangesNothing(SnFit.Method method) {
        List<SnPoint> more = new ArrayList<>(STRADDLING);
        more.add(SnPoint.survivor(50, 1e7));
        assertEquals(SnFit.of(method, STRADDLING).slope(), SnFit.of(method, more).slope(), 1e-5);
    }

    @ParameterizedTest
    @CsvSource({
        "'300: 1e5 2e5; 200: R R', 3 failures or more",
        "'300: 1e5 2e5 3e5; 200: R', 2 stress levels or more",
        "'300: 1e6 2e6; 200: 1e5', fall as the stress rises",
        "'400: 1e4; 200: 1e5; 100: 1e6', exactly on a curve"
    })
    void specimensThatGiveNoLineAreRefused(String lives, String reason) {
        InvalidInputException refusal =
                assertThrows(
                        InvalidInputException.class,
                        () -> SnFit.of(LOGNORMAL, Specimens.parse(lives)));
        assertEquals("points", refusal.field());
        assertTrue(refusal.reason().contains(reason), refusal.reason());
    }

    @Test
    void livesOutsideTheTestsAreFlaggedAndAbsurdOnesLeftOut() {
        SnFit fit =
                SnFit.of(
                        new SnFit.Input(
                                LEAST_SQUARES, Specimens.ULTRASONIC, null, List.of(280.0, 1e-3)));
        assertEquals(1, fit.lives().size());
        assertEquals(
                List.of("run-outs-left-out", "lack-of-fit", "extrapolated", "outside-model"),
                Specimens.codes(fit.warnings()));
    }

    @Test
    void everyExampleRunsAndPlots() {
        SnCalculators.ALL.forEach(SnFitTest::plotExample);
    }

    private static <I extends Record, O extends Record> void plotExample(
            Calculator<I, O> calculator) {
        O result = calculator.method().apply(calculator.example());
        calculator
                .plot()
                .apply(calculator.example(), result)
                .traces()
                .forEach(
                        trace ->
                                assertTrue(
                                        Arrays.stream(trace.x()).allMatch(Double::isFinite),
                                        calculator.name()));
    }

    /** Turns a log-likelihood of log10 N into that of N, as R states it. */
    private static double ofLife(double logLikelihood, List<SnPoint> points) {
        return logLikelihood
                - Points.failures(points).stream()
                        .mapToDouble(p -> Math.log(p.cycles() * LN10))
                        .sum();
    }
}

package io.beachmark.mechanics.statistics;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class LineFitTest {
    // By hand: Sxx = 10, Sxy = 6, Syy = 6, so the residual variance is (6 − 3.6)/3 = 0.8.
    private static final double[] X = {1, 2, 3, 4, 5};
    private static final LineFit LINE = LineFit.of(X, new double[] {2, 4, 5, 4, 5});
    private static final double T_95 = 3.182446; // Student's table, 3 degrees of freedom

    @Test
    void lineMatchesHandCalculation() {
        assertEquals(0.6, LINE.slope(), 1e-12);
        assertEquals(2.2, LINE.intercept(), 1e-12);
        assertEquals(Math.sqrt(0.6), LINE.r(), 1e-12);
        assertEquals(Math.sqrt(0.8), LINE.residualStandardDeviation(), 1e-12);
    }

    @Test
    void intervalsMatchHandCalculation() {
        assertEquals(0.6 - T_95 * Math.sqrt(0.8 / 10), LINE.slopeInterval(0.95).low(), 1e-5);
        assertEquals(2.2 + T_95 * Math.sqrt(0.8 * 1.1), LINE.meanInterval(0, 0.95).high(), 1e-5);
        assertEquals(
                4 + T_95 * Math.sqrt(0.8 * 1.2), LINE.predictionInterval(3, 0.95).high(), 1e-5);
    }

    @Test
    void levelPointsHaveNoCorrelation() {
        assertEquals(0, LineFit.of(X, new double[] {7, 7, 7, 7, 7}).r());
    }

    @Test
    void pointsAtOneXAreRefused() {
        assertThatThrownBy(() -> LineFit.of(new double[] {1, 1, 1}, new double[] {1, 2, 3}))
                .hasMessageContaining("not all the same");
    }
}

package io.beachmark.mechanics.damage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.mechanics.damage.MeanStressCorrection.Method;
import io.beachmark.mechanics.damage.SnCurve.BelowKnee;
import io.beachmark.mechanics.damage.SnCurve.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DamageModelTest {
    @ParameterizedTest(name = "{0} about {1} MPa")
    @CsvSource({
        "GOODMAN, 100, 600, , , 240.00",
        "GERBER, 100, 600, , , 205.71",
        "SODERBERG, 100, 400, , , 266.67",
        "MORROW, 100, 900, , , 225.00",
        "SMITH_WATSON_TOPPER, 100, , , , 244.95",
        "WALKER, 100, , 0.65, , 230.50",
        "FKM, 100, , , 0.2, 220.00",
        "GOODMAN, -700, 600, , , 200",
        "GERBER, -700, 600, , , 200",
        "SODERBERG, -100, 400, , , 200",
        "MORROW, -100, 900, , , 180",
        "SMITH_WATSON_TOPPER, -250, , , , 0",
        "WALKER, -200, , 1, , 0",
        "FKM, -500, , , 0.3, 140", // 200 · (1 - 0.3)
        "FKM, 400, , , 0.3, 283.64", // 1.3 / 1.1 · (200 + 0.1 · 400)
        "FKM, 900, , , 0.3, 307.27" // 200 · 3 · 1.3² / 3.3
    })
    void correctsAnAmplitudeOf200AsByHand(
            Method method, double mean, Double strength, Double gamma, Double m, double expected) {
        MeanStressCorrection correction = new MeanStressCorrection(method, strength, gamma, m);

        assertEquals(expected, correction.equivalentAmplitudeMpa(200, mean).orElseThrow(), 0.005);
    }

    @Test
    void aMeanAtTheStrengthHasNoEquivalentAmplitude() {
        MeanStressCorrection goodman = new MeanStressCorrection(Method.GOODMAN, 500.0, null, null);

        assertTrue(goodman.equivalentAmplitudeMpa(100, 500).isEmpty());
    }

    @ParameterizedTest(name = "slope {0}")
    @CsvSource({"1", "3", "4", "5", "22", "44.7894", "95", "94.9813", "200"})
    void multipliedSlopesAgreeWithLogarithms(double slope) {
        SnCurve curve = SnCurve.line(Measure.AMPLITUDE, 312, 1e7, slope);
        double log10Life = 7 + slope * Math.log10(312 / 360.0);

        assertEquals(log10Life, curve.log10Life(360).orElseThrow(), 1e-12);
        assertEquals(-log10Life, Math.log10(new DamageModel(curve, null).perCycle(720, 0)), 1e-12);
    }

    @Test
    void aStressEqualToTheKneeDoesDamage() {
        // 200 MPa at 1e3 cycles with the slope 3 is 20 MPa at 1e6.
        SnCurve curve = new SnCurve(Measure.RANGE, 200, 1e3, 3, 1e6, BelowKnee.ORIGINAL, null);
        DamageModel model = new DamageModel(curve, null);

        assertEquals(1e-6, model.perCycle(20, 0), 1e-20);
        assertEquals(0, model.perCycle(19.99999, 0));
        assertTrue(curve.log10Life(19.99999).isEmpty());
    }

    @Test
    void tinyTermsAreNotLostBesideALargeSum() {
        SnCurve curve = SnCurve.line(Measure.RANGE, 1, 1, 1);
        DamageSum sum = new DamageSum(new DamageModel(curve, null), null);

        sum.add(0.5, 0, 1);
        for (int i = 0; i < 1_000_000; i++) {
            sum.add(1e-17, 0, 1);
        }

        assertEquals(0.5 + 1e-11, sum.value(), 1e-15);
    }
}

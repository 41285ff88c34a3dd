package io.beachmark.mechanics.damage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryDamageTest {
    private static final SnCurve CUBIC = SnCurve.line(SnCurve.Measure.RANGE, 1, 1e6, 3);
    private static final MeanStressCorrection GOODMAN =
            new MeanStressCorrection(MeanStressCorrection.Method.GOODMAN, 500.0, null, null);

    @Test
    void sumsTheExampleOfAstmE1049() {
        List<Double> history = List.of(-2.0, 1.0, -3.0, 5.0, -1.0, 3.0, -4.0, 4.0, -2.0);
        HistoryDamage result =
                HistoryDamage.of(new HistoryDamage.Input(CUBIC, null, history, null, null));
        assertEquals(4, result.cycles());
        assertEquals(
                (0.5 * 27 + 1.5 * 64 + 0.5 * 216 + 512 + 0.5 * 729) / 1e6, result.damage(), 1e-15);
    }

    @Test
    void aMeanOfHalfTheStrengthDoublesTheRange() {
        assertEquals(5 * 20 * 20 * 20 / 1e6, atMean(250).damage(), 1e-15);
    }

    @Test
    void aMeanAtTheStrengthIsAStateWithoutASum() {
        assertEquals(DamageState.STATIC_FAILURE, atMean(500).state());
        assertNull(atMean(500).damage());
    }

    private static HistoryDamage atMean(double meanMpa) {
        List<HistoryDamage.Level> spectrum = List.of(new HistoryDamage.Level(10, meanMpa, 5));
        return HistoryDamage.of(new HistoryDamage.Input(CUBIC, GOODMAN, null, null, spectrum));
    }
}

package io.beachmark.mechanics.damage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryDamageTest {
    private static final SnCurve CUBIC = SnCurve.line(SnCurve.Measure.RANGE, 1, 1e6, 3);
    private static final MeanStressCorrection GOODMAN =
            new MeanStressCorrection(MeanStressCorrection.Method.GOODMAN, 500.0, null, null);

    private static final MeanStressCorrection SODERBERG =
            new MeanStressCorrection(MeanStressCorrection.Method.SODERBERG, 400.0, null, null);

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

    @ParameterizedTest
    @CsvSource({
        "500, 300, STATIC_FAILURE",
        "200, -900, STATIC_FAILURE",
        "1002, 0, STATIC_FAILURE",
        "400, 300, ACCUMULATING",
        "400, -300, ACCUMULATING"
    })
    void aPeakBeyondTheStrengthIsAStaticFailureByEveryMethod(
            double rangeMpa, double meanMpa, DamageState state) {
        List<HistoryDamage.Level> spectrum =
                List.of(new HistoryDamage.Level(rangeMpa, meanMpa, 10));
        var fkm = new MeanStressCorrection(MeanStressCorrection.Method.FKM, null, null, 0.3);

        assertEquals(
                state,
                HistoryDamage.of(new HistoryDamage.Input(CUBIC, GOODMAN, null, null, spectrum))
                        .state());
        for (MeanStressCorrection method : Arrays.asList(null, fkm, SODERBERG)) {
            assertEquals(
                    state,
                    HistoryDamage.of(
                                    new HistoryDamage.Input(
                                            CUBIC, method, null, null, spectrum, 500.0))
                            .state());
        }
    }

    @Test
    void aPeakAboveSoderbergsYieldStrengthIsOnlyAWarning() {
        HistoryDamage result =
                HistoryDamage.of(
                        new HistoryDamage.Input(CUBIC, SODERBERG, List.of(0.0, 450.0), null, null));

        assertEquals(DamageState.ACCUMULATING, result.state());
        assertEquals("peak-above-yield", result.warnings().get(0).code());
    }

    private static HistoryDamage atMean(double meanMpa) {
        List<HistoryDamage.Level> spectrum = List.of(new HistoryDamage.Level(10, meanMpa, 5));
        return HistoryDamage.of(new HistoryDamage.Input(CUBIC, GOODMAN, null, null, spectrum));
    }
}

package io.beachmark.mechanics.sn;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of Swacha's dissertation, to more digits where recomputed. */
class FullRangeFitTest {
    private static final FullRangeFit FIT =
            FullRangeFit.of(new FullRangeFit.Input(Specimens.ULTRASONIC, null, 0.9));

    @ParameterizedTest
    @CsvSource({
        "upper, 20, 44.7894368712, 118.9382214518",
        "lower, 9, 94.9813370558, 244.1448814553",
        "single, 29, 56.3774232160, 148.2730790878",
        "classical, 18, 43.8118641112, 116.4545046516"
    })
    void slopes(String line, int failures, double slope, double log10C) {
        assertEquals(failures, line(line).failures());
        assertEquals(slope, line(line).slope(), 1e-8);
        assertEquals(log10C, line(line).log10C(), 1e-8);
    }

    @Test
    void kneeAndLimit() {
        assertEquals(312.290716, FIT.twoSlope().kneeStressMpa(), 1e-6);
        assertEquals(16_155_683, FIT.twoSlope().kneeCycles(), 1);
        assertEquals(315, FIT.classical().fatigueLimitMpa());
        assertEquals(9_973_835, FIT.classical().kneeCycles(), 1);
    }

    @ParameterizedTest
    @CsvSource({
        "upper, 360, 27725, 19796, 38830, 11495, 66871",
        "upper, 330, 1365842, 1131491, 1648731, 592641, 3147814",
        "upper, 315, 10972324, 8209698, 14664594, 4626339, 26023145",
        "lower, 308, 60118353, 32905549, 109836075, 17148979, 210754028",
        "lower, 295, 3613134160, 2080152993, 6275854951, 1055149942, 12372401252",
        "single, 295, 1073687816, 670307002, 1719817224, 236781887, 4868638988",
        "classical, 345, 185319, 147723, 232483, 77424, 443568"
    })
    void livesWithTheirBands(
            String line,
            double stress,
            double cycles,
            double low,
            double high,
            double least,
            double most) {
        Life life =
                line(line).lives().stream()
                        .filter(l -> l.stressMpa() == stress)
                        .findFirst()
                        .orElseThrow();
        assertArrayEquals(
                new double[] {cycles, low, high, least, most},
                new double[] {
                    life.cycles(),
                    life.confidenceCycles().low(),
                    life.confidenceCycles().high(),
                    life.predictionCycles().low(),
                    life.predictionCycles().high()
                },
                1 + cycles * 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "upper, 0.958, 0.193, 0.161, 2.864, -61.746, -59.755",
        "lower, 0.916, 0.222, 0.152, 1.684, -23.059, -22.664",
        "both, 0.984, 0.203, 0.158, 2.498, -84.553, -79.083", // four parameters; the source counts
        // two
        "single, 0.951, 0.353, 0.281, 4.257, -56.329, -53.595"
    })
    void fitMeasures(
            String line, double r2, double rmse, double mae, double mape, double aic, double bic) {
        FitMeasures m = line.equals("both") ? FIT.twoSlope().measures() : line(line).measures();
        assertArrayEquals(
                new double[] {r2, rmse, mae, mape, aic, bic},
                new double[] {m.rSquared(), m.rmse(), m.mae(), m.mapePercent(), m.aic(), m.bic()},
                6e-4);
    }

    @Test
    void parallelBranchesGiveNoKnee() {
        FullRangeFit fit =
                FullRangeFit.of(
                        new FullRangeFit.Input(
                                Specimens.parse(
                                        "400: 1e5 2e5; 200: 1e6 2e6; 100: 2e7 4e7; 50: 2e8 4e8"),
                                null,
                                null));
        assertNull(fit.twoSlope());
        assertTrue(Specimens.codes(fit.warnings()).contains("no-two-slope-curve"));
    }

    private static SnFit line(String name) {
        return switch (name) {
            case "upper" -> FIT.twoSlope().upper();
            case "lower" -> FIT.twoSlope().lower();
            case "classical" -> FIT.classical().line();
            default -> FIT.singleLine();
        };
    }
}

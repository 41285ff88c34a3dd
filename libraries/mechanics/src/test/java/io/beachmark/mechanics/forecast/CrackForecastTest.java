package io.beachmark.mechanics.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.beachmark.mechanics.crack.CrackPoint;
import io.beachmark.mechanics.crack.GrowthTrend;
import io.beachmark.mechanics.crack.ParisLaw;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forecasts of simulated cracks, whose true lives are known. */
class CrackForecastTest {
    private static final int TRIALS = 150;
    private static final double FIRST_MM = 10;
    private static final double CRITICAL_MM = 40;
    private static final ParisLaw LAW = new ParisLaw(1e-11, 3);

    /** A simulated specimen: its readings, and the cycle at which it truly failed. */
    private record Grown(List<CrackPoint> readings, double life) {}

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "many siblings, 30, 60, 0.01, 1, true, 1e9",
        "three siblings, 3, 60, 0.01, 1, true, 1e9",
        "one sibling, 1, 60, 0.01, 1, true, 1e9",
        "sparse readings, 10, 6, 0.01, 1, true, 1e9",
        "noisy readings, 10, 60, 0.3, 1, true, 1e9",
        "some siblings run out, 20, 60, 0.01, 1, true, 210000",
        "all siblings run out early, 20, 60, 0.01, 1, true, 125000",
        "siblings at a higher load, 10, 60, 0.01, 1.3, true, 1e9",
        "no geometry, 10, 60, 0.01, 1, false, 1e9",
        "no sibling, 0, 60, 0.01, 1, true, 1e9",
        "no sibling and noisy readings, 0, 60, 0.3, 1, true, 1e9",
        "no sibling and no geometry, 0, 60, 0.01, 1, false, 1e9"
    })
    void intervalIsHonest(
            String name,
            int siblings,
            int steps,
            double noiseMm,
            double load,
            boolean geometry,
            double runOut) {
        Random random = new Random(7);
        int covered = 0;
        double[] errors = new double[TRIALS];
        for (int trial = 0; trial < TRIALS; trial++) {
            List<Sibling> others = new ArrayList<>();
            for (int i = 0; i < siblings; i++) {
                others.add(sibling(grow(random, steps, noiseMm, load), load, runOut));
            }
            Grown own = grow(random, steps, noiseMm, 1);
            List<CrackPoint> soFar = GrowthTrend.of(own.readings().subList(0, steps / 3 + 1));
            long now = soFar.get(soFar.size() - 1).cycle();
            CycleRange left =
                    forecast(soFar, geometry, null, others).orElseThrow().remainingCycles(now);
            double truth = own.life() - now;
            covered += left.low() <= truth && truth <= left.high() ? 1 : 0;
            errors[trial] = Math.abs(left.median() / truth - 1);
        }
        Arrays.sort(errors);
        System.out.printf(
                "%s: covers %d of %d, median error %.3f%n",
                name, covered, TRIALS, errors[TRIALS / 2]);
        // 90 % of 150, less three standard deviations. With little to learn from, it may cover all.
        assertThat(covered)
                .isBetween(124, siblings >= 10 && load == 1 && runOut > 200_000 ? 146 : TRIALS);
        assertThat(errors[TRIALS / 2]).isLessThan(siblings > 0 ? 0.15 : 0.3);
    }

    @Test
    void givenConstantsForecastFromTheFirstReading() {
        List<CrackPoint> first = List.of(new CrackPoint(0, 1));
        assertThat(forecast(first, true, null, List.of())).isEmpty();
        GrowthCase crack =
                new GrowthCase(
                        first,
                        10,
                        GrowthCase.Drive.ELASTIC,
                        mm -> 112 * Math.sqrt(Math.PI * mm / 1000),
                        0,
                        0,
                        LAW,
                        List.of());
        CycleRange left = CrackForecast.of(crack).orElseThrow().remainingCycles(0);
        assertEquals(552_793, (double) left.median(), 50);
        assertThat(left.high()).isGreaterThan(2 * left.median());
    }

    @Test
    void constantsInTheWrongUnitAreLeftOut() {
        List<CrackPoint> soFar = grow(new Random(1), 60, 0.01, 1).readings().subList(0, 20);
        assertThat(forecast(soFar, true, LAW, List.of()).orElseThrow().basis().givenConstants())
                .isTrue();
        assertThat(
                        forecast(soFar, true, new ParisLaw(1e-8, 3), List.of())
                                .orElseThrow()
                                .basis()
                                .givenConstants())
                .isFalse();
    }

    @Test
    void survivingPastTheLastReadingShortensWhatIsLeftButNeverToNothing() {
        List<CrackPoint> soFar = grow(new Random(1), 60, 0.01, 1).readings().subList(0, 30);
        long read = soFar.get(29).cycle();
        CrackForecast forecast = forecast(soFar, true, null, List.of()).orElseThrow();
        CycleRange atReading = forecast.remainingCycles(read);
        assertEquals(
                (double) (atReading.median() - 100),
                (double) forecast.remainingCycles(read + 100).median(),
                5);
        assertThat(forecast.remainingCycles(read + atReading.high()).low()).isPositive();
        assertThat(forecast.nextReadingCycle()).isBetween(read + 1, read + atReading.low() / 2);
        assertThat(forecast.band().get(forecast.band().size() - 1).cycle())
                .isEqualTo(atReading.plus(read));
    }

    private static Optional<CrackForecast> forecast(
            List<CrackPoint> readings, boolean geometry, ParisLaw given, List<Sibling> siblings) {
        return CrackForecast.of(
                new GrowthCase(
                        readings,
                        CRITICAL_MM,
                        geometry ? GrowthCase.Drive.ELASTIC : GrowthCase.Drive.UNKNOWN,
                        geometry ? CrackForecastTest::deltaK : Math::sqrt,
                        0,
                        0,
                        given,
                        siblings));
    }

    private static double deltaK(double lengthMm) {
        return 80 * Math.sqrt(Math.PI * lengthMm / 1000 / Math.cos(Math.PI * lengthMm / 120));
    }

    /** Grows a crack by Forman's law, which the forecast does not know, with lognormal scatter. */
    private static Grown grow(Random random, int steps, double noiseMm, double load) {
        int fine = 120;
        double stepMm = (CRITICAL_MM - FIRST_MM) / fine;
        double specimen = 0.12 * random.nextGaussian();
        double local = 0.2 * random.nextGaussian();
        double cycles = 0;
        List<CrackPoint> readings = new ArrayList<>(List.of(new CrackPoint(0, FIRST_MM)));
        for (int i = 1; i <= fine; i++) {
            double deltaK = load * deltaK(FIRST_MM + (i - 0.5) * stepMm);
            local = 0.8 * local + 0.12 * random.nextGaussian();
            cycles +=
                    stepMm
                            / 1000
                            / LAW.metresPerCycle(deltaK)
                            * (1 - deltaK / 90)
                            * Math.exp(specimen + local);
            if (i % (fine / steps) == 0) {
                readings.add(
                        new CrackPoint(
                                Math.round(cycles),
                                FIRST_MM + i * stepMm + noiseMm * random.nextGaussian()));
            }
        }
        return new Grown(readings, cycles);
    }

    private static Sibling sibling(Grown grown, double load, double runOutCycles) {
        List<CrackPoint> points = GrowthTrend.of(grown.readings());
        List<Sibling.Stretch> stretches = new ArrayList<>();
        for (int i = 1; i < points.size() && points.get(i).cycle() <= runOutCycles; i++) {
            CrackPoint from = points.get(i - 1);
            CrackPoint to = points.get(i);
            stretches.add(
                    new Sibling.Stretch(
                            from.lengthMm(),
                            to.lengthMm(),
                            (double) (to.cycle() - from.cycle()),
                            load * deltaK(from.lengthMm()),
                            load * deltaK(to.lengthMm())));
        }
        return new Sibling("sibling", load == 1, 0, stretches);
    }
}

package io.beachmark.fold;

import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.AlertRaised;
import io.beachmark.fold.tracking.Overheating;
import io.beachmark.results.UltrasonicResult.Excursion;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A value that flickers across its limit is one episode. All readings are simulated. */
class FlickerTest {
    private static final double LIMIT_C = 40;
    private static final String LIMIT = "`limits`:{`maxTemperatureC`:40}";
    private static final String PULSED =
            LIMIT + ",`ultrasonic`:{`calibration`:{`version`:`v1`,`stressFactorMpaPerMm`:20000}}";

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2, 3, 5, 9})
    void swingsAcrossTheLimitAreOneEpisodeAndTheNextOverheatingIsAnother(double swingC) {
        double[] flicker =
                IntStream.range(0, 200)
                        .mapToDouble(i -> LIMIT_C + (i % 2 == 0 ? swingC : -swingC))
                        .toArray();
        assertThat(episodes(flicker)).isOne();
        assertThat(episodes(join(flicker, new double[] {25, 25, 25, 50}))).isEqualTo(2);
    }

    /** Random noise now and then looks like cooling, most of all before it has been measured. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 3, 5})
    void gaussianNoiseAtTheLimitIsOneEpisodeInMostRuns(double deviationC) {
        long[] counts =
                LongStream.range(0, 200)
                        .map(seed -> episodes(noisy(new Random(seed), deviationC, LIMIT_C, 2000)))
                        .toArray();
        assertThat(LongStream.of(counts).filter(count -> count == 1).count()).isGreaterThan(170);
        assertThat(LongStream.of(counts).max().orElseThrow()).isLessThanOrEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 3})
    void noiseNeverHidesASecondOverheating(double deviationC) {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            double[] untilCooled =
                    join(
                            noisy(random, deviationC, LIMIT_C, 100),
                            noisy(random, deviationC, 27, 30));
            assertThat(episodes(join(untilCooled, new double[] {55})))
                    .isEqualTo(episodes(untilCooled) + 1);
        }
    }

    @Test
    void aSteadySignalEndsItsEpisodeWithOneColdReadingOrFiveJustBelowTheLimit() {
        assertThat(episodes(55, 30, 55, 25, 55, 25, 55)).isEqualTo(4);
        assertThat(episodes(41, 38, 38, 38, 38, 41)).isOne();
        assertThat(episodes(41, 38, 38, 38, 38, 38, 41)).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 1000})
    void alertsAndExcursionsAgreeInAnySplitIntoBatches(int perBatch) {
        Random random = new Random(1);
        double[] celsius =
                join(
                        new double[] {30},
                        noisy(random, 3, LIMIT_C, 60),
                        noisy(random, 1, 25, 20),
                        new double[] {50});
        Rig rig = new Rig(PULSED);
        for (int from = 0; from < celsius.length; from += perBatch) {
            rig.send(
                    from / perBatch,
                    Arrays.stream(celsius, from, Math.min(from + perBatch, celsius.length))
                            .mapToObj(
                                    value ->
                                            "{`cycles`:1000,`amplitudeUm`:15,`temperatureC`:"
                                                    + value
                                                    + "}")
                            .collect(Collectors.joining(",", "`pulses`:[", "]")));
        }

        long firstHot =
                IntStream.range(0, 61).filter(i -> celsius[i] > LIMIT_C).findFirst().orElseThrow();
        Long[] starts = {1000 * (firstHot + 1), 1000L * celsius.length};
        assertThat(rig.raised()).extracting(AlertRaised::getCycle).containsExactly(starts);
        assertThat(rig.result().ultrasonic().excursions())
                .extracting(Excursion::fromCycle)
                .containsExactly(starts);
    }

    @Test
    void overshootsAreOneEpisodeUntilAThousandPulsesWereSound() {
        Rig rig = new Rig(PULSED).send(0, overshootAfter(0)).send(1, overshootAfter(999));
        assertThat(rig.alerts()).hasSize(1);

        rig.send(2, overshootAfter(1000));
        assertThat(rig.alerts())
                .extracting(AlertEvent::hasCleared)
                .containsExactly(false, true, false);
        assertThat(rig.result().ultrasonic().overshoot().pulses()).isEqualTo(3);
    }

    private static String overshootAfter(int soundPulses) {
        return "`pulses`:["
                + "{`cycles`:1000,`amplitudeUm`:15},".repeat(soundPulses)
                + "{`cycles`:1000,`amplitudeUm`:15,`peakAmplitudeUm`:20}]";
    }

    private static long episodes(double... celsius) {
        Overheating overheating = new Overheating(null, false);
        long episodes = 0;
        for (double reading : celsius) {
            boolean wasHot = overheating.isHot();
            overheating.apply(reading, LIMIT_C);
            episodes += overheating.isHot() && !wasHot ? 1 : 0;
        }
        return episodes;
    }

    private static double[] noisy(Random random, double deviationC, double meanC, int readings) {
        return DoubleStream.generate(() -> meanC + deviationC * random.nextGaussian())
                .limit(readings)
                .toArray();
    }

    private static double[] join(double[]... parts) {
        return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
    }
}

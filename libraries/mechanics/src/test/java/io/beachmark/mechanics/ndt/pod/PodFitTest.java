package io.beachmark.mechanics.ndt.pod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.ndt.NdtCalculators;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PodFitTest {
    private static final double[] SIZES = {0.5, 1, 1.5, 2, 3, 4};

    @Test
    void signalResponseKeepsCensoredReadings() {
        PodFit fit = PodFit.of(NdtCalculators.signalStudy());

        assertThat(new double[] {fit.intercept(), fit.slope(), fit.scatter()})
                .containsExactly(new double[] {3.40219, 1.17409, 0.18512}, within(1e-5));
        assertThat(new double[] {fit.a50Mm(), fit.a90Mm(), fit.a9095Mm()})
                .containsExactly(new double[] {0.8554, 1.0470, 1.1809}, within(1e-4));
        assertThat(fit.probabilityAt(fit.a90Mm())).isCloseTo(0.9, within(1e-9));
        assertThat(fit.warnings()).extracting(Warning::code).containsExactly("few-flaws");
    }

    @Test
    void hitMissIsBoundedByTheLikelihoodRatio() {
        PodFit fit = PodFit.of(hits(1, 3, 6, 8, 9, 10));

        assertThat(new double[] {fit.intercept(), fit.slope()})
                .containsExactly(new double[] {-0.67088, 2.86685}, within(1e-5));
        assertThat(new double[] {fit.a50Mm(), fit.a90Mm(), fit.a9095Mm(), fit.oneSidedA9095Mm()})
                .containsExactly(new double[] {1.2637, 2.7195, 4.7133, 4.1880}, within(1e-4));
        assertThat(fit.warnings())
                .extracting(Warning::code)
                .containsExactly("extrapolated", "false-calls-unknown");
    }

    @Test
    void aSmallStudyHasTheHandbooksBoundFarAboveTheOneSidedOne() {
        List<Double> missed = List.of(0.5, 0.8, 1.0, 1.4, 1.6, 2.0);
        List<PodStudy.Point> points =
                DoubleStream.of(0.5, 0.8, 1, 1.2, 1.4, 1.6, 1.8, 2, 2.3, 2.6, 3, 3.5, 4, 5, 6, 8)
                        .mapToObj(size -> new PodStudy.Point(size, !missed.contains(size), null))
                        .toList();

        PodFit fit =
                PodFit.of(
                        new PodStudy(
                                PodStudy.Method.HIT_MISS, points, null, null, null, null, null));

        assertThat(fit.a9095Mm()).isCloseTo(8.481, within(1e-3));
        assertThat(fit.oneSidedA9095Mm()).isCloseTo(6.104, within(1e-3));
    }

    @Test
    void theCovarianceGivesTheMoreOptimisticWaldBound() {
        Likelihood.Maximum best = new HitMiss(hits(1, 3, 6, 8, 9, 10)).maximum();
        double x90 = (Math.log(9) - best.parameters()[0]) / best.parameters()[1];

        double bound =
                Math.exp(x90 + Estimate.Z_95 * best.standardError(1, x90) / best.parameters()[1]);

        assertThat(bound).isCloseTo(3.7879, within(1e-4));
    }

    @Test
    void dataThatCannotSupportAFitAreRefusedWithTheReason() {
        assertThatThrownBy(() -> PodFit.of(hits(10, 10, 10, 10, 10, 10)))
                .hasMessageContaining("both hits and misses");
        assertThatThrownBy(() -> PodFit.of(hits(0, 0, 0, 10, 10, 10)))
                .hasMessageContaining("fully separated");
        assertThatThrownBy(() -> PodFit.of(hits(0, 0, 5, 10, 10, 10)))
                .hasMessageContaining("fully separated");
        assertThatThrownBy(() -> PodFit.of(hits(9, 8, 6, 5, 3, 1))).hasMessageContaining("no rise");
        assertThatThrownBy(() -> PodFit.of(hits(10, 10, 0, 0, 0, 0)))
                .hasMessageContaining("no rise");
        assertThatThrownBy(() -> PodFit.of(hits(5, 5, 5, 5, 5, 6)))
                .hasMessageContaining("too weakly");
    }

    @Test
    void signalsWithoutScatterAreRefused() {
        List<PodStudy.Point> points =
                Arrays.stream(SIZES)
                        .mapToObj(size -> new PodStudy.Point(size, null, 20 * size))
                        .toList();

        assertThatThrownBy(
                        () ->
                                PodFit.of(
                                        new PodStudy(
                                                PodStudy.Method.SIGNAL_RESPONSE,
                                                points,
                                                null,
                                                25.0,
                                                null,
                                                null,
                                                null)))
                .isInstanceOf(InvalidInputException.class);
    }

    @Test
    void anyStudyGivesOrderedSizesOrARefusal() {
        Random random = new Random(1823);
        int fitted = 0;
        for (int i = 0; i < 100; i++) {
            PodStudy study = hits(random.ints(SIZES.length, 0, 11).sorted().toArray());
            try {
                PodFit fit = PodFit.of(study);
                assertThat(new double[] {0, fit.a50Mm(), fit.a90Mm(), fit.a9095Mm(), 1e4})
                        .isSorted();
                fitted++;
            } catch (InvalidInputException refusal) {
                assertThat(refusal)
                        .hasMessageMatching(
                                "points (rise too weakly|are fully separated|show no rise).*");
            }
        }
        assertThat(fitted).isGreaterThan(50);
    }

    @ParameterizedTest
    @CsvSource({"29, 29, 0.90186", "45, 46, 0.90098", "28, 28, 0.89853"})
    void detectionAtOneSize(int hits, int trials, double bound) {
        assertThat(new Proportion(hits, trials).bounds().lowerBound())
                .isCloseTo(bound, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.0487", "2, 0.1012"})
    void falseCallsAsInTableG46OfTheHandbook(int calls, double bound) {
        assertThat(new Proportion(calls, 60).bounds().upperBound()).isCloseTo(bound, within(1e-4));
    }

    /** Returns a study of ten flaws at each size, of which so many were found. */
    private static PodStudy hits(int... found) {
        List<PodStudy.Point> points =
                IntStream.range(0, 60)
                        .mapToObj(
                                i ->
                                        new PodStudy.Point(
                                                SIZES[i / 10], i % 10 < found[i / 10], null))
                        .toList();
        return new PodStudy(PodStudy.Method.HIT_MISS, points, null, null, null, null, null);
    }
}

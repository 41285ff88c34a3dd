package io.beachmark.mechanics.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.mixedmode.Bar;
import io.beachmark.mechanics.mixedmode.BarSetup;
import io.beachmark.mechanics.mixedmode.Elasticity;
import io.beachmark.mechanics.mixedmode.FilletWeld;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked by hand; the Dowling-Begley constants are Lewandowski's. */
class GrowthLawTest {
    private static final CrackLoad LOAD =
            new CrackLoad(20.0, 0.01, 0.1, 0.3, 200.0, 1.0, 0.002, 0.003, 0.1);
    private static final GrowthLaw PARIS = new GrowthLaw(LawKind.PARIS, 1e-11, 3.0, null);
    private static final CrackedBody PLATE = new CrackedBody(1.12, null, null, null, null);

    @ParameterizedTest
    @CsvSource({
        "PARIS, 1e-11, 3, , , , , 8.000e-8",
        "FORMAN, 1e-9, 3, , 80, , , 1.5385e-7",
        "ELBER, 1e-11, 3, , , , , 3.7641e-8",
        "PRIDDLE, 1e-6, 2, 5, 80, , , 6.7400e-8",
        "SHANLEY, 1e-11, 3, , , , , 8.000e-8",
        "MANSON, 1, 1.5, , , , , 5.0297e-7",
        "TOMKINS, , , , , , , 2.500e-7",
        "DOWLING_BEGLEY, 4.037e-7, 0.273, , , , , 1.1483e-7",
        "DOWLING_BEGLEY, 3.068e-6, 0.643, , , , , 1.5880e-7",
        "DOWLING_BEGLEY, 8.179e-6, 0.824, , , , , 1.8395e-7",
        "DOWLING_BEGLEY, 1.585e-5, 0.948, , , , , 2.0139e-7",
        "ROZUMEK_GASIAK, 1e-6, 0.8, , , 0.3, 2, 1.0781e-7"
    })
    void eachLawGivesItsRate(
            LawKind kind,
            Double c,
            Double m,
            Double threshold,
            Double toughness,
            Double j,
            Double k,
            double rate) {
        GrowthLaw law = new GrowthLaw(kind, c, m, new LawLimits(threshold, toughness, j, k));
        assertEquals(1, law.metresPerCycle(LOAD).orElseThrow() / rate, 1e-4);
    }

    @Test
    void growthStopsBelowTheThresholdAndRunsAwayAtTheToughness() {
        GrowthLaw law =
                new GrowthLaw(LawKind.PRIDDLE, 1e-6, 2.0, new LawLimits(5.0, 80.0, null, null));
        assertThat(law.metresPerCycle(load(4))).hasValue(0);
        assertThat(law.metresPerCycle(load(73))).isEmpty();
    }

    @Test
    void constantsKeepTheirDrivingForce() {
        GrowthLaw law = new GrowthLaw(LawKind.DOWLING_BEGLEY, 3.068e-6, 0.643, null);
        assertThatThrownBy(() -> PARIS.metresPerCycle(CrackLoad.ofDeltaJ(0.01)))
                .hasMessage("deltaKMpaSqrtM is required");
        var rate =
                RateCalculator.rate(
                        new RateCalculator.RateInput(
                                law,
                                LOAD,
                                new Elasticity(210_000, 0.3),
                                new FittedRange(0.02, 0.1)));
        assertEquals(3.6129e-5, rate.millimetreC(), 1e-9);
        assertEquals(1.0923e-9, rate.elasticParis().c(), 1e-13);
        assertEquals(1.286, rate.elasticParis().m(), 1e-12);
        assertThat(rate.warnings())
                .extracting(Warning::code)
                .containsExactly("outside-fitted-range");
    }

    @Test
    void dowlingBegleyIsFitted() {
        double[] rates = {1.2e-7, 1.9e-7, 2.9e-7, 4.5e-7, 7e-7};
        double[] deltaJ = {0.0016262, 0.0032596, 0.0059149, 0.0103603, 0.0183629};
        List<LawFit.Point> points =
                IntStream.range(0, 5)
                        .mapToObj(i -> new LawFit.Point(rates[i], CrackLoad.ofDeltaJ(deltaJ[i])))
                        .toList();
        LawFit fit = LawFit.of(LawKind.DOWLING_BEGLEY, LawLimits.NONE, points);
        assertEquals(1.26513e-5, fit.c(), 2e-9);
        assertEquals(0.72984, fit.m(), 2e-5);
        assertEquals(0.05033, fit.mInterval().high() - fit.m(), 2e-5);
        assertEquals(0.99930, fit.r(), 1e-5);
        assertEquals(0.013053, fit.log10RateScatter(), 1e-5);
    }

    @Test
    void limitsAreRecoveredFromRatesThatBendTowardsThem() {
        GrowthLaw priddle =
                new GrowthLaw(LawKind.PRIDDLE, 1e-6, 2.0, new LawLimits(5.0, 80.0, null, null));
        Random random = new Random(1);
        int covered = 0;
        for (int trial = 0; trial < 40; trial++) {
            LawFit fit = LawFit.of(LawKind.PRIDDLE, LawLimits.NONE, measured(priddle, random));
            assertEquals(5, fit.limits().thresholdMpaSqrtM(), 0.4);
            covered +=
                    fit.toughnessInterval().low() < 80 && fit.toughnessInterval().high() > 80
                            ? 1
                            : 0;
        }
        assertThat(covered).isGreaterThanOrEqualTo(35);
        GrowthLaw gasiak =
                new GrowthLaw(
                        LawKind.ROZUMEK_GASIAK, 1e-6, 0.8, new LawLimits(null, null, 0.03, 2.0));
        LawFit fit =
                LawFit.of(
                        LawKind.ROZUMEK_GASIAK,
                        new LawLimits(null, null, null, 2.0),
                        measured(gasiak, random));
        assertEquals(0.03, fit.limits().criticalJMpaM(), 0.003);
    }

    @Test
    void straightRatesDoNotIdentifyAToughness() {
        assertThatThrownBy(
                        () ->
                                LawFit.of(
                                        LawKind.FORMAN,
                                        LawLimits.NONE,
                                        measured(PARIS, new Random(2))))
                .hasMessageStartingWith("limits.toughnessMpaSqrtM is required, since");
    }

    @Test
    void lifeMatchesTheClosedForm() {
        assertEquals(
                552_793,
                (double) GrowthLife.of(PARIS, PLATE, List.of(block(1, 100)), 1, 10).cycles(),
                1);
    }

    @Test
    void blocksActInTheirOrder() {
        // A cycle at 200 MPa does as much as eight at 100 MPa, of which 552,793 are needed.
        LoadBlock high = block(50_000, 200);
        LoadBlock low = block(500_000, 100);
        assertEquals(
                50_000 + 152_793,
                (double) GrowthLife.of(PARIS, PLATE, List.of(high, low), 1, 10).cycles(),
                1);
        assertEquals(
                500_000 + 52_793 / 8.0,
                (double) GrowthLife.of(PARIS, PLATE, List.of(low, high), 1, 10).cycles(),
                1);
        assertEquals(
                552_793 / 4.5,
                (double)
                        GrowthLife.of(PARIS, PLATE, List.of(block(1, 100), block(1, 200)), 1, 10)
                                .cycles(),
                2);
    }

    @Test
    void lifeEndsEarlyOrNever() {
        GrowthLaw limited =
                new GrowthLaw(LawKind.PARIS, 1e-11, 3.0, new LawLimits(5.0, 15.0, null, null));
        GrowthLife unstable = GrowthLife.of(limited, PLATE, List.of(block(1, 100)), 1, 10);
        assertThat(unstable.outcome()).isEqualTo(GrowthLife.Outcome.UNSTABLE);
        assertEquals(1000 * Math.pow(15 / 112.0, 2) / Math.PI, unstable.lengthMm(), 0.01);
        GrowthLife arrested = GrowthLife.of(limited, PLATE, List.of(block(1, 50)), 1, 10);
        assertThat(arrested.outcome()).isEqualTo(GrowthLife.Outcome.NO_GROWTH);
        assertThat(arrested.cycles()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "4.037e-7, 0.273, false, 0.10, 23096",
        "3.068e-6, 0.643, true, 0.15, 11796",
        "8.179e-6, 0.824, true, 0.10, 9760"
    })
    void publishedFitsGiveTheirElasticLives(
            double c, double m, boolean welded, double fromMm, double cycles) {
        Bar bar = new Bar(4, 6, null, welded ? new FilletWeld(3, 3, false) : null, false, false);
        CrackedBody body =
                new CrackedBody(null, null, new BarSetup(bar, 0, 210_000.0, 0.3, null), null, null);
        GrowthLife life =
                GrowthLife.of(
                        new GrowthLaw(LawKind.DOWLING_BEGLEY, c, m, null),
                        body,
                        List.of(block(1, 766)),
                        fromMm,
                        3);
        assertEquals(cycles, (double) life.cycles(), cycles * 1e-3);
    }

    private static List<LawFit.Point> measured(GrowthLaw law, Random random) {
        return IntStream.range(0, 30)
                .mapToObj(i -> load(6 * Math.pow(1.085, i)))
                .map(
                        load ->
                                new LawFit.Point(
                                        law.metresPerCycle(load).orElseThrow()
                                                * Math.exp(0.05 * random.nextGaussian()),
                                        load))
                .toList();
    }

    private static CrackLoad load(double deltaK) {
        return new CrackLoad(
                deltaK, deltaK * deltaK / 210_000, 0.1, null, null, null, null, null, null);
    }

    private static LoadBlock block(long cycles, double maxStressMpa) {
        return new LoadBlock(cycles, maxStressMpa, null, 0, null, null, null, null);
    }
}

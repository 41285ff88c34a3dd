package io.beachmark.mechanics.hypotheses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.hypotheses.LifePrediction.State;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class HypothesesTest {
    private static final HypothesisCurves S355 = DamageCalculators.S355;
    private static final Map<String, List<LoadStep>> PROGRAMMES =
            Map.of(
                    "VV", block(295, 1_200_000, 308),
                    "VH1", block(295, 6_590_000, 315),
                    "VH2", block(295, 52_910_000, 330),
                    "VH3", block(308, 880_000, 330),
                    "HH", block(315, 1_180_000, 345));

    @ParameterizedTest
    @CsvFileSource(resources = "/swacha/predicted_lives.csv", numLinesToSkip = 1)
    void predictsTheSixtyLives(ArgumentsAccessor row) {
        LifePrediction life = predict(row.getString(0), PROGRAMMES.get(row.getString(2)));
        if (row.getString(4).equals("inf")) {
            assertEquals(State.INFINITE, life.state());
            assertNull(life.averagedCycles());
        } else {
            assertEquals(1, life.averagedCycles() / row.getDouble(4), 1e-6);
            assertEquals(1, life.stepwiseCycles() / row.getDouble(7), 1e-6);
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/swacha/serensen_factors.csv", numLinesToSkip = 1)
    void findsSerensensSum(ArgumentsAccessor row) {
        List<LoadStep> block = PROGRAMMES.get(row.getString(0));
        assertEquals(row.getDouble(3), compare(block).fullness(), 1e-6);
        assertEquals(row.getDouble(5), predict("S", block).criticalDamage(), 1e-6);
        assertEquals(row.getDouble(7), predict("S-VH", block).criticalDamage(), 1e-6);
        assertEquals(row.getDouble(9), predict("S-1R", block).criticalDamage(), 1e-6);
    }

    @Test
    void theOrderOfStepsChangesOnlyTheStepwiseLife() {
        LifePrediction highFirst =
                predict("PM-VH", List.of(new LoadStep(345, 20_000), new LoadStep(315, 1_180_000)));
        assertEquals(5_587_412, highFirst.averagedCycles(), 1);
        assertEquals(5_189_778, highFirst.stepwiseCycles(), 1);
    }

    @ParameterizedTest
    @CsvSource({"CLASSICAL_HAIBACH, 86.6237", "KNEE_HAIBACH, 88.5789"})
    void haibachsSlopeFollowsItsOwnCurve(Hypothesis hypothesis, double slope) {
        SnCurve curve = S355.curveOf(hypothesis);
        assertEquals(
                slope,
                curve.log10Life(10).orElseThrow() - curve.log10Life(100).orElseThrow(),
                1e-4);
    }

    @Test
    void theKneeIsWhereTheLinesMeet() {
        assertEquals(312.2907, S355.twoSlope().curve().stressMpa(), 1e-4);
        assertEquals(16_155_683, S355.twoSlope().curve().kneeCycles(), 1);
    }

    @Test
    void constantAmplitudeAtTheLimitFailsAtTheLimitsLife() {
        assertEquals(9_973_835, predict("S", List.of(new LoadStep(315, 7))).stepwiseCycles(), 1);
    }

    @Test
    void aHollowSpectrumIsOutsideSerensensRule() {
        List<LoadStep> hollow = block(100, 10_000_000, 330);
        assertEquals(State.OUTSIDE_MODEL, predict("S", hollow).state());
        assertEquals(State.FINITE, predict("PM", hollow).state());
        assertTrue(
                compare(hollow).warnings().stream()
                        .anyMatch(w -> w.code().equals("outside-model")));
    }

    @Test
    void anOrdinaryCurveGetsTheVariantsThatItCan() {
        SnCurve range = new SnCurve(SnCurve.Measure.RANGE, 80, 2e6, 3, 1e7, null, 5.0);
        HypothesisCurves curves = HypothesisCurves.of(range);
        assertEquals(6, curves.hypotheses().size());
        assertEquals(
                range.log10Life(30).orElseThrow(),
                curves.curveOf(Hypothesis.TWO_SLOPE_MINER).log10Life(15).orElseThrow(),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "295, 308, 1202007, 1200000, 0",
        "295, 315, 6585905, 6590000, 10000",
        "295, 330, 52907075, 52910000, 10000",
        "308, 330, 880312, 880000, 0",
        "315, 345, 1176509, 1180000, 0"
    })
    void designsThePublishedProgrammes(
            double low, double high, double exact, long rounded, long lastPulse) {
        BlockProgramme programme =
                BlockProgramme.of(
                        new BlockProgramme.Input(
                                S355.twoSlope().curve(), low, high, null, null, null));
        assertEquals(exact, programme.exactLowCycles(), 1);
        assertEquals(rounded, programme.steps().get(0).cycles());
        assertEquals(lastPulse, programme.steps().get(0).lastPulseCycles());
    }

    @Test
    void refusesALowStepThatDoesNoDamage() {
        BlockProgramme.Input input =
                new BlockProgramme.Input(
                        S355.curveOf(Hypothesis.CLASSICAL_MINER), 295, 330, null, null, null);
        assertEquals(
                "lowAmplitudeMpa",
                assertThrows(InvalidInputException.class, () -> BlockProgramme.of(input)).field());
    }

    private static List<LoadStep> block(double lowMpa, long lowCycles, double highMpa) {
        return List.of(new LoadStep(lowMpa, lowCycles), new LoadStep(highMpa, 20_000));
    }

    private static HypothesisComparison compare(List<LoadStep> block) {
        return HypothesisComparison.of(new HypothesisComparison.Input(S355, block, null));
    }

    private static LifePrediction predict(String code, List<LoadStep> block) {
        return compare(block).predictions().stream()
                .filter(prediction -> prediction.code().equals(code))
                .findFirst()
                .orElseThrow();
    }
}

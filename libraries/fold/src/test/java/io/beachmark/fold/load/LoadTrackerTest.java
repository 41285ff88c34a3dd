package io.beachmark.fold.load;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.mechanics.counting.ResidueRule;
import io.beachmark.mechanics.damage.DamageState;
import io.beachmark.results.DamageResult;
import io.beachmark.results.LoadCharts;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Samples and blocks on a curve where amplitude S does the damage (S / 100)^5 / 1e6. */
class LoadTrackerTest {
    private static final String GOODMAN = ",'meanStress':{'method':'goodman','strengthMpa':500}";

    private static Rig rig(String damageFields) {
        return new Rig("'damage':{'curve':{" + Rig.LINE + "}" + damageFields + "}");
    }

    @Test
    void aRangeIsNotTakenForAnAmplitude() {
        DamageResult damage = rig("").samples("MPa", -100, 100, -100).tracker.damage();

        assertEquals(1e-6, damage.total(), 1e-20);
        assertEquals(1e-6, damage.residue(), 1e-20);
        assertEquals(0, damage.closed());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "'belowKnee':'original', 0, NO_DAMAGE",
                "'belowKnee':'extended-line', 0.03125, ACCUMULATING",
                "'belowKnee':'haibach', 0.001953125, ACCUMULATING",
                "'secondSlope':22, 2.384185791015625e-7, ACCUMULATING"
            })
    void cyclesBelowTheKneeFollowTheirRule(String rule, double expected, DamageState state) {
        Rig rig = new Rig("'damage':{'curve':{" + Rig.LINE + ",'kneeCycles':1e6," + rule + "}}");

        DamageResult damage = rig.block(1_000_000, 50, 0).tracker.damage();

        assertEquals(expected, damage.total(), expected * 1e-14);
        assertEquals(state, damage.state());
    }

    @Test
    void aMeanStressCorrectionKeepsTheCount() {
        Rig rig = rig(",'meanStress':{'method':'fkm','sensitivity':0.3}").block(1000, 100, 50);

        assertEquals(1000, rig.tracker.cycles());
        assertEquals(1e-3 * Math.pow(1.15, 5), rig.tracker.damage().total(), 1e-16);
        assertEquals(List.of("unconfirmed-method"), rig.warnings());
    }

    @Test
    void anExtremeMeanIsAStateAndOneAlert() {
        assertEquals(32e-6, rig(GOODMAN).block(1, 100, 250).tracker.damage().total(), 1e-18);
        assertEquals(1e-6, rig(GOODMAN).block(1, 100, -250).tracker.damage().total(), 1e-18);

        Rig rig = rig(GOODMAN).block(10, 100, 0).block(5, 100, 500).restart().block(5, 100, 600);

        assertEquals(DamageState.STATIC_FAILURE, rig.tracker.damage().state());
        assertNull(rig.tracker.damage().total());
        assertEquals(20, rig.tracker.cycles());
        assertEquals(List.of("static-failure at 11"), rig.alerts);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'curve':{" + Rig.LINE + "}",
                "'curve':{" + Rig.LINE + "},'meanStress':{'method':'goodman'}",
                "'curve':{" + Rig.LINE + "},'meanStress':{'method':'smith-watson-topper'}",
                "'curve':{" + Rig.LINE + "},'thresholds':[1e-9]",
                "'detail':{'standard':'eurocode','classMpa':160}"
            })
    void aPeakBeyondTheTensileStrengthIsAStaticFailure(String damage) {
        String definition = "'specimen':{'tensileStrengthMpa':500},'damage':{" + damage + "}";
        for (int sign : new int[] {1, -1}) {
            Rig blocks = new Rig(definition).block(10, 50, sign * 450);
            assertTrue(blocks.tracker.damage().state().hasSum());
            blocks.restart().block(5, 51, sign * 450);
            double[] swings = new double[60];
            Arrays.setAll(swings, i -> sign * (i == 41 ? 501.0 : 400 + i % 2 * 50));
            Rig samples = new Rig(definition).samples("MPa", swings).restart();

            assertEquals(DamageState.STATIC_FAILURE, blocks.tracker.damage().state());
            assertEquals(DamageState.STATIC_FAILURE, samples.tracker.damage().state());
            assertEquals("static-failure at 11", blocks.alerts.get(blocks.alerts.size() - 1));
            assertEquals("static-failure at 21", samples.alerts.get(samples.alerts.size() - 1));
        }
    }

    @Test
    void anAbsurdStressIsOutsideTheModel() {
        Rig rig = rig("").samples("MPa", 0, 1e30).restart();

        assertEquals(DamageState.OUTSIDE_MODEL, rig.tracker.damage().state());
        assertNull(rig.tracker.damage().total());
        assertEquals(List.of("damage-threshold 1 at 1"), rig.alerts);
    }

    @Test
    void thresholdsAlertOnceAtTheExactCycleOfABlock() {
        Rig rig = rig(",'thresholds':[1,0.25,0.5,0.5]").block(11_000_000_522L, 0, 0);

        rig.block(600_000, 100, 0).restart().block(400_000, 100, 0).restart().block(9, 100, 0);

        assertEquals(
                List.of(
                        "damage-threshold 0.25 at 11000250522",
                        "damage-threshold 0.5 at 11000500522",
                        "damage-threshold 1 at 11001000522"),
                rig.alerts);
        assertEquals(11_001_000_531L, rig.tracker.cycles());
        assertEquals(11_000_250_522L, rig.tracker.damage().thresholds().get(0).reachedAtCycle());
    }

    @Test
    void aThresholdInSamplesIsFoundAtTheOverloadThatCrossesIt() {
        double[] signal = IntStream.range(0, 3000).mapToDouble(i -> i % 2 * 10).toArray();
        signal[2001] = 5000; // the peak of cycle 1001

        assertEquals(List.of("damage-threshold 1 at 1001"), rig("").samples("MPa", signal).alerts);
    }

    @Test
    void aThresholdThatSteadyCyclesCreepUpToIsFoundAtItsCycle() {
        double[] signal = IntStream.range(0, 9000).mapToDouble(i -> i % 2 * 200).toArray();

        Rig rig = rig(",'thresholds':[0.0040002]").samples("MPa", signal);

        assertEquals(List.of("damage-threshold 0.0040002 at 4001"), rig.alerts);
    }

    @Test
    void aCycleOnAClassEdgeBelongsToTheClassBelow() {
        Rig rig = new Rig("'damage':{'classWidthMpa':0.3}").samples("MPa", 0, 2.1, 0);

        LoadCharts charts = rig.tracker.charts();
        assertArrayEquals(new double[] {2.1}, charts.matrix().ranges(), 1e-12);
        assertArrayEquals(new double[] {1}, charts.matrix().counts());
        assertEquals(List.of(), rig.warnings());
        assertEquals(List.of("classes-widened"), rig.samples("MPa", 100).warnings());
    }

    @Test
    void theResultNamesItsResidueRule() {
        Rig rig = rig(",'residueRule':'repeated-block','classWidthMpa':1");

        LoadTracker tracker = rig.samples("MPa", 0, 6, 2, 5, -4, 8).tracker;

        assertEquals(ResidueRule.REPEATED_BLOCK, tracker.counting().residueRule());
        assertEquals((243 + 7776) / 1e16, tracker.damage().residue(), 1e-25);
        assertArrayEquals(new double[] {12, 6, 3}, tracker.charts().spectrum().ranges());
        assertArrayEquals(new double[] {1, 2, 3}, tracker.charts().spectrum().cumulativeCounts());
    }

    @Test
    void aDropoutIsSkippedWithAWarning() {
        Rig rig = rig("");

        rig.send("'samples':[{'channel':'s','unit':'MPa','values':[0,9,null,2,6,-1]}]");

        assertEquals(2, rig.tracker.cycles());
        assertEquals(List.of("dropouts"), rig.warnings());
    }

    @Test
    void onlyTheFirstOrTheNamedChannelIsCounted() {
        String stroke = "{'channel':'stroke','unit':'mm','values':[0,1,0,1,0]}";
        String stress = "{'channel':'stress','unit':'MPa','values':[0,9,0]}";
        Rig first = new Rig("'notes':'no setup'").send("'samples':[" + stress + "]").restart();
        assertEquals(1, first.send("'samples':[" + stroke + "]").tracker.cycles());

        Rig named = rig(",'channel':'stress'").send("'samples':[" + stroke + "]").restart();
        assertFalse(named.tracker.hasLoads());
        assertEquals(List.of("channel-not-seen"), named.warnings());

        named.send("'samples':[" + stroke + "," + stress + "]");
        assertEquals(1, named.tracker.cycles());
        assertEquals(List.of(), named.warnings());
    }

    @Test
    void withoutACurveTheChannelKeepsItsUnitAndNothingIsMixed() {
        Rig rig = new Rig("'notes':'no setup'").samples("kN", 0, 2).restart().samples("N", -1000);
        assertEquals("kN", rig.tracker.counting().unit());
        assertEquals(3, rig.tracker.counting().largestRange(), 1e-12);
        assertNull(rig.tracker.damage());

        rig.samples("V", 50, 0).restart().block(7, 100, 0);

        assertEquals(1, rig.tracker.cycles());
        assertEquals(List.of("unit-mismatch"), rig.warnings());
        assertEquals(List.of("unit-mismatch at 1"), rig.alerts);
    }

    @Test
    void splittingRestoringAndReadingChangeNothing() {
        Random random = new Random(2);
        for (int trial = 0; trial < 12; trial++) {
            int shape = trial % 3;
            double[] signal =
                    IntStream.range(0, 4000).mapToDouble(i -> sample(shape, i, random)).toArray();
            String setup = GOODMAN + ",'thresholds':[1e-5,1e-4],'hysteresisMpa':" + trial % 2;
            Rig whole = rig(setup).samples("MPa", signal);
            Rig steady = rig(setup);
            Rig restarted = rig(setup);
            for (int from = 0; from < signal.length; ) {
                int to = Math.min(signal.length, from + 1 + random.nextInt(700));
                double[] piece = Arrays.copyOfRange(signal, from, to);
                LoadTracker read = steady.samples("MPa", piece).tracker;
                restarted.samples("MPa", piece).restart();
                double[] history = read.charts().damage().values();
                double total = read.damage().total();
                assertEquals(total, history[history.length - 1], total * 1e-12);
                from = to;
            }

            assertEquals(Rig.tree(steady.tracker.state()), Rig.tree(restarted.tracker.state()));
            assertEquals(whole.tracker.counting(), restarted.tracker.counting());
            assertEquals(whole.tracker.damage(), restarted.tracker.damage());
            assertEquals(
                    Rig.tree(whole.tracker.charts().matrix()),
                    Rig.tree(restarted.tracker.charts().matrix()));
            assertEquals(2, restarted.alerts.size());
        }
    }

    @Test
    void aResidueThatOverflowsWarnsOnlyWhenItMatters() {
        double[] shrinking =
                IntStream.range(0, 50_000)
                        .mapToDouble(i -> (i % 2 - 0.5) * (1 - i / 5e4))
                        .toArray();
        Rig rig = rig("").samples("MPa", shrinking).restart();
        assertEquals(List.of(), rig.warnings());
        assertTrue(rig.tracker.counting().residuePoints() <= 32_768);

        assertEquals(List.of("residue-overflow"), rig.samples("MPa", -2).restart().warnings());
        assertEquals(25_000, rig.tracker.cycles());
    }

    /** Returns noise, growing swings or shrinking swings. */
    private static double sample(int shape, int i, Random random) {
        double side = i % 2 == 0 ? 1 : -1;
        return switch (shape) {
            case 0 -> 60 * random.nextGaussian();
            case 1 -> side * (i + 1) / 30;
            default -> side * (4000 - i) / 30;
        };
    }
}

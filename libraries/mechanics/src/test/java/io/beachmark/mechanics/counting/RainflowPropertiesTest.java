package io.beachmark.mechanics.counting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.mechanics.counting.Count.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RainflowPropertiesTest {
    private static final int LONG = 3 * Residue.CAPACITY;

    private final Random random = new Random(1049);

    @Test
    void agreesWithTheThreePointRuleHoweverItIsSplitAndRestored() {
        for (int trial = 0; trial < 500; trial++) {
            double[] signal = signal();

            Count count = Count.of().addInPieces(signal, random);

            assertEquals(threePoint(signal), count.cycles());
            assertEquals(count.total(), count.counter.cycles());
            assertArrayEquals(Count.of(signal).residue(), count.residue());
            assertEquals(
                    Arrays.stream(signal).filter(Double::isNaN).count(), count.counter.dropouts());
        }
    }

    @Test
    void theFilterRemovesTheSmallCyclesAndNoOthers() {
        for (int trial = 0; trial < 300; trial++) {
            double[] signal = signal();
            Map<Kind, Double> expected = threePoint(signal);
            expected.keySet().removeIf(kind -> kind.range() <= 3);

            Count count = new Count(3, ResidueRule.HALF_CYCLES).addInPieces(signal, random);

            assertEquals(expected, count.cycles());
        }
    }

    @Test
    void aRepeatedBlockIsWhatOneMoreRepetitionAdds() {
        for (int trial = 0; trial < 500; trial++) {
            double[] block = signal();
            Map<Kind, Double> added = threePoint(join(block, join(block, block)));
            threePoint(join(block, block)).forEach((kind, n) -> added.merge(kind, -n, Double::sum));
            added.values().removeIf(n -> n == 0);

            Count count = new Count(0, ResidueRule.REPEATED_BLOCK).addInPieces(block, random);

            assertEquals(added, count.cycles());
            assertEquals(count.total(), count.counter.cycles());
        }
    }

    @Test
    void growingSwingsStayExactInASmallState() {
        double[] signal = join(swings(LONG, i -> i + 1), new double[] {5, -7, 9, -1e6, 1e6});

        Count count = Count.of().addInPieces(signal, random);

        assertTrue(count.residue().length < 1000);
        assertFalse(count.counter.residue().isApproximate());
        assertEquals(threePoint(signal), count.cycles());
    }

    @Test
    void shrinkingSwingsAreExactUntilOneReachesWhatWasRetired() {
        double[] signal = swings(LONG, i -> LONG - i);
        Count count = Count.of().addInPieces(signal, random);
        assertTrue(count.residue().length <= Residue.CAPACITY);

        double[] within = {30_000, -30_000, 0};
        signal = join(signal, within);
        assertEquals(threePoint(signal), count.add(within).cycles());
        assertFalse(count.counter.residue().isApproximate());

        double[] beyond = {2 * LONG, 0};
        Map<Kind, Double> exact = threePoint(join(signal, beyond));
        assertNotEquals(exact, count.addInPieces(beyond, random).cycles());
        assertTrue(count.counter.residue().isApproximate());
        assertEquals(exact.values().stream().mapToDouble(n -> n).sum(), count.counter.cycles());
    }

    @Test
    void aCountNearTheEdgeOfTheRetiredSwingsIsExactOrSaysThatItIsNot() {
        double[] signal = swings(Residue.CAPACITY + 10, i -> Residue.CAPACITY + 10 - i);
        double front = Math.abs(Count.of(signal).residue()[0]);
        for (int side : new int[] {-1, 1}) {
            for (int beyond = -2; beyond <= 3; beyond++) {
                double[] whole = join(signal, new double[] {side * (front + beyond), 0});

                Count count = Count.of(whole);

                assertEquals(
                        !threePoint(whole).equals(count.cycles()),
                        count.counter.residue().isApproximate());
            }
        }
    }

    @Test
    void aRepeatedBlockKeepsItsWholeResidueOrNamesTheOtherRule() {
        Count kept = new Count(0, ResidueRule.REPEATED_BLOCK).add(swings(5000, i -> i + 1));
        assertEquals(ResidueRule.REPEATED_BLOCK, kept.counter.residue().rule());
        assertEquals(2500, kept.total());

        double[] tooLong = swings(LONG, i -> i + 1);
        Count retired = new Count(0, ResidueRule.REPEATED_BLOCK).add(tooLong);
        assertEquals(ResidueRule.HALF_CYCLES, retired.counter.residue().rule());
        assertEquals(threePoint(tooLong), retired.cycles());
    }

    /** Returns whole numbers, often so few that ties and holds abound, with some dropouts. */
    private double[] signal() {
        int levels = 2 << random.nextInt(10);
        return DoubleStream.generate(
                        () -> random.nextInt(30) == 0 ? Double.NaN : random.nextInt(levels) - 2)
                .limit(random.nextInt(2 << random.nextInt(12)))
                .toArray();
    }

    private static double[] swings(int count, IntToDoubleFunction amplitude) {
        return IntStream.range(0, count)
                .mapToDouble(i -> (i % 2 == 0 ? 1 : -1) * amplitude.applyAsDouble(i))
                .toArray();
    }

    private static double[] join(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    /** Counts by the steps of ASTM E1049, section 5.4.4, sharing nothing with the counter. */
    private static Map<Kind, Double> threePoint(double[] signal) {
        Map<Kind, Double> cycles = new HashMap<>();
        List<Double> open = new ArrayList<>();
        for (double reversal : Count.reversals(signal)) {
            open.add(reversal);
            for (int n = open.size(); n >= 3; n = open.size()) {
                Kind x = kind(open, n - 2);
                Kind y = kind(open, n - 3);
                if (x.range() < y.range()) {
                    break;
                }
                cycles.merge(y, n == 3 ? 0.5 : 1, Double::sum);
                open.subList(n - 3, n == 3 ? 1 : n - 1).clear();
            }
        }
        for (int i = 0; i + 1 < open.size(); i++) {
            cycles.merge(kind(open, i), 0.5, Double::sum);
        }
        return cycles;
    }

    private static Kind kind(List<Double> points, int from) {
        double a = points.get(from);
        double b = points.get(from + 1);
        return new Kind(Math.abs(a - b), (a + b) / 2);
    }
}

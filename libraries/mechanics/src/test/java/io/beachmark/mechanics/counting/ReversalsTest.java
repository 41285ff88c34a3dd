package io.beachmark.mechanics.counting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.beachmark.mechanics.counting.Count.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The stack against the four-point rule of the textbooks, cycle by cycle and in order. */
class ReversalsTest {
    private final Random random = new Random(4);

    @ParameterizedTest
    @EnumSource
    void closesTheCyclesOfTheTextbookInTheirOrder(Shape shape) {
        for (int trial = 0; trial < 60; trial++) {
            double[] signal = signal(shape);
            Textbook expected = Textbook.count(signal);

            for (Count count : List.of(Count.of(signal), Count.of().addInPieces(signal, random))) {
                assertEquals(expected.closed(), count.closedInOrder);
                assertArrayEquals(expected.residue(), count.residue());
                assertEquals(
                        Arrays.stream(signal).filter(value -> !Double.isFinite(value)).count(),
                        count.counter.dropouts());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aHysteresisLeavesTheLargerCyclesInTheirOrder(Shape shape) {
        for (int trial = 0; trial < 30; trial++) {
            double[] signal = signal(shape);
            double hysteresis = 1 + random.nextInt(3);

            Count count = new Count(hysteresis, ResidueRule.HALF_CYCLES);

            assertEquals(
                    Textbook.count(signal).closed().stream()
                            .filter(cycle -> cycle.range() > hysteresis)
                            .toList(),
                    count.addInPieces(signal, random).closedInOrder);
        }
    }

    @Test
    void pointsThatAreCalledUnchangedAreUnchanged() {
        Count count = Count.of();
        double[] before = {};
        for (int piece = 0; piece < 5000; piece++) {
            double[] after = count.add(random.doubles(random.nextInt(40)).toArray()).residue();

            int unchanged = count.counter.residue().takeUnchanged();

            assertArrayEquals(Arrays.copyOf(before, unchanged), Arrays.copyOf(after, unchanged));
            before = after;
        }
    }

    @Test
    void aStepTooLargeForADoubleIsNoDropout() {
        Count count = Count.of(-Double.MAX_VALUE, Double.MAX_VALUE, 0);

        assertEquals(0, count.counter.dropouts());
        assertArrayEquals(new double[] {-Double.MAX_VALUE, Double.MAX_VALUE, 0}, count.residue());
    }

    /** Returns a signal that in one trial of three has plateaus and dropouts as well. */
    private double[] signal(Shape shape) {
        double[] signal =
                IntStream.range(0, random.nextInt(4000))
                        .mapToDouble(i -> sample(shape, i))
                        .toArray();
        double[] dropouts = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        int flaws = random.nextInt(3) == 0 ? signal.length / (2 << random.nextInt(8)) : 0;
        for (int flaw = 0; flaw < flaws; flaw++) {
            int at = random.nextInt(signal.length);
            signal[at] =
                    random.nextBoolean()
                            ? signal[Math.max(0, at - 1)]
                            : dropouts[random.nextInt(dropouts.length)];
        }
        return signal;
    }

    private double sample(Shape shape, int i) {
        double noise = random.nextGaussian();
        return switch (shape) {
            case NOISE -> 5 * noise;
            case TIES_AND_BOTH_ZEROS -> Math.rint(noise * (i < 20 ? 30 : 2) * (1 - i / 5000.0));
            case NEIGHBOURING_DOUBLES -> 1 + Math.rint(20 * noise) * Math.ulp(1.0);
            case TINY -> Math.rint(20 * noise) * Double.MIN_VALUE;
            case DRIFT -> i / 50.0 - 40 + 3 * noise;
            case NOISY_SINE -> 100 * Math.sin(i / 16.0) + noise;
            case BEATS -> 50 * Math.sin(2.9 * i) * Math.sin(i / 40.0) + noise;
        };
    }

    enum Shape {
        NOISE,
        TIES_AND_BOTH_ZEROS,
        NEIGHBOURING_DOUBLES,
        TINY,
        DRIFT,
        NOISY_SINE,
        BEATS
    }

    /** A count that shares nothing with the counter: first all reversals, then the rule. */
    private record Textbook(List<Kind> closed, List<Double> open) {
        static Textbook count(double[] signal) {
            Textbook count = new Textbook(new ArrayList<>(), new ArrayList<>());
            Count.reversals(signal).forEach(count::add);
            return count;
        }

        double[] residue() {
            return open.stream().filter(any -> open.size() > 1).mapToDouble(x -> x + 0.0).toArray();
        }

        private void add(double d) {
            for (int n = open.size(); n >= 3; n -= 2) {
                double a = open.get(n - 3);
                double b = open.get(n - 2);
                double c = open.get(n - 1);
                if (Math.min(b, c) < Math.min(a, d) || Math.max(b, c) > Math.max(a, d)) {
                    break;
                }
                closed.add(new Kind(Math.abs(b - c), (b + c) / 2));
                open.subList(n - 2, n).clear();
            }
            open.add(d);
        }
    }
}

package io.beachmark.mechanics.counting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small histories counted by hand. Counts are written as pairs of range and cycles. */
class RainflowCounterTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "end points, 3 -3 3 -3 3, 0, 6 2",
        "nothing, '', 0, ''",
        "one sample, 4, 0, ''",
        "two samples, 1 6, 0, 5 0.5",
        "no reversal, 1 3 4 9, 0, 8 0.5",
        "constant, 2 2 2 2, 0, ''",
        "holds, 0 8 8 8 2 2 6 6 6 0, 0, 4 1 8 1",
        "holds on a slope, 0 0 3 3 8 5 5 0, 0, 8 1",
        "residue as halves, 0 6 2 5 -4 8, 0, 3 1 6 0.5 10 0.5 12 0.5",
        "unfiltered, 0 4.9 4.1 8 0, 0, 0.8 1 8 1",
        "filtered, 0 4.9 4.1 8 0, 1, 8 1",
        "all within the filter, 0 1 0 0.5, 1, ''",
        "filtered start, 0 -0.5 0.25 8 7.5, 1, 8.5 0.5",
        "dropout, 0 9 NaN 2 6 -1, 0, 4 1 9 0.5 10 0.5",
        "dropouts at the ends, NaN 1 Infinity 6 NaN, 0, 5 0.5",
        "signed zeros, 0 -0.0 0 -0.0, 0, ''",
        "ASTM E1049 example, -2 1 -3 5 -1 3 -4 4 -2, 0, 3 0.5 4 1.5 6 0.5 8 1 9 0.5"
    })
    void countsAsByHand(String name, String history, double hysteresis, String expected) {
        Map<Double, Double> counts = new TreeMap<>();
        double[] pairs = numbers(expected);
        for (int i = 0; i < pairs.length; i += 2) {
            counts.put(pairs[i], pairs[i + 1]);
        }

        Count count = new Count(hysteresis, ResidueRule.HALF_CYCLES).add(numbers(history));

        assertEquals(counts, count.byRange(), name);
        assertEquals(count.total(), count.counter.cycles());
    }

    @Test
    void aRepeatedBlockClosesTheResidue() {
        Count count = new Count(0, ResidueRule.REPEATED_BLOCK).add(0, 6, 2, 5, -4, 8);

        assertEquals(Map.of(3.0, 1.0, 6.0, 1.0, 12.0, 1.0), count.byRange());
        assertEquals(1, count.counter.closedCycles());
        assertEquals(3, count.counter.cycles());
    }

    @Test
    void everySplitGivesTheSameCount() {
        double[] history = {0, 10, 4, 7, 1, 9, -2};
        for (int cuts = 0; cuts < 1 << history.length; cuts++) {
            Count count = Count.of();
            for (int from = 0, to = 1; to <= history.length; to++) {
                if (to == history.length || (cuts & (1 << to)) != 0) {
                    count.counter.accept(history, from, to);
                    from = to;
                }
            }
            assertEquals(Map.of(3.0, 1.0, 8.0, 1.0, 10.0, 0.5, 12.0, 0.5), count.byRange());
            assertArrayEquals(new double[] {0, 10, -2}, count.residue());
        }
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}

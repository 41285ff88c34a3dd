package io.beachmark.mechanics.counting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.mechanics.counting.Count.Kind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RainflowMatrixTest {
    @ParameterizedTest(name = "range {0} about {1}")
    @CsvSource({"2.1, 1.05, 6, 3", "2.1001, 0, 7, -1", "0.3, -2.1, 0, -8", "0, 0.3, 0, 0"})
    void classesAreClosedOnTheRight(double range, double mean, int rangeClass, long meanClass) {
        RainflowMatrix matrix = new RainflowMatrix(0.3, null);

        matrix.add(range, mean, 1);

        assertArrayEquals(new int[] {rangeClass}, matrix.cells().rangeClasses());
        assertArrayEquals(new long[] {meanClass}, matrix.cells().meanClasses());
    }

    @Test
    void mergedClassesHoldWhatSortingAtTheFinalWidthGives() {
        Random random = new Random(64);
        for (int trial = 0; trial < 100; trial++) {
            Double stated = trial % 2 == 0 ? null : Double.valueOf(0.25);
            RainflowMatrix matrix = new RainflowMatrix(stated, null);
            Kind[] cycles = new Kind[200];
            for (int i = 0; i < cycles.length; i++) {
                cycles[i] = new Kind(1 + random.nextInt(1 + 3 * i), random.nextInt(1 + 4 * i) - i);
                matrix.add(cycles[i].range(), cycles[i].mean(), 0.5);
                matrix = i % 50 == 7 ? new RainflowMatrix(stated, matrix.cells()) : matrix;
            }

            RainflowMatrix.Cells cells = matrix.cells();
            Map<List<Long>, Double> expected = new HashMap<>();
            for (Kind cycle : cycles) {
                long range = (long) Math.ceil(cycle.range() / cells.classWidth()) - 1;
                long mean = (long) Math.ceil(cycle.mean() / cells.classWidth()) - 1;
                expected.merge(List.of(range, mean), 0.5, Double::sum);
            }
            Map<List<Long>, Double> found = new HashMap<>();
            for (int i = 0; i < cells.counts().length; i++) {
                found.put(
                        List.of((long) cells.rangeClasses()[i], cells.meanClasses()[i]),
                        cells.counts()[i]);
            }
            assertEquals(expected, found);
            assertTrue(cells.classWidth() <= 16, "64 classes of 16 span all these cycles");
        }
    }

    @Test
    void aBufferOfCyclesIsClassedLikeEachOnItsOwn() {
        Random random = new Random(9);
        RainflowMatrix together = new RainflowMatrix(0.3, null);
        RainflowMatrix singly = new RainflowMatrix(0.3, null);
        for (int spread = 1; spread <= 200; spread++) {
            double[] ranges = random.ints(100, 0, 3 * spread).mapToDouble(n -> 0.3 * n).toArray();
            double[] means = random.ints(100, -spread, spread).mapToDouble(n -> 0.3 * n).toArray();
            int count = random.nextInt(ranges.length);

            together.addEach(ranges, means, count);
            for (int i = 0; i < count; i++) {
                singly.add(ranges[i], means[i], 1);
            }
        }

        assertEquals(singly.cells().classWidth(), together.cells().classWidth());
        assertArrayEquals(singly.cells().rangeClasses(), together.cells().rangeClasses());
        assertArrayEquals(singly.cells().meanClasses(), together.cells().meanClasses());
        assertArrayEquals(singly.cells().counts(), together.cells().counts());
    }

    @Test
    void holdsCyclesOfVeryDifferentSizes() {
        RainflowMatrix matrix = new RainflowMatrix(null, null);

        matrix.add(1e-300, 1e30, 1);
        matrix.add(1e60, -1e59, 1e10);

        assertEquals(1e10 + 1, Arrays.stream(matrix.cells().counts()).sum());
    }
}

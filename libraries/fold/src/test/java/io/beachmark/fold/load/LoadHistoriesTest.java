package io.beachmark.fold.load;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.beachmark.mechanics.ReferenceData;
import io.beachmark.results.CountingResult;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public load histories against the counts of the programs rainflow 3.2.0 and pyLife. */
class LoadHistoriesTest {
    private static final double NINE_DIGITS = 1e-8;

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "astm-e1049-example/history.csv, 1, 0, 4.0, 1, 7, 9, 1094, 67838",
        "wafo-sea/sea.dat, 0, 1, 1085.5, 1079, 14, 3.63, 1.61715721e3, 7.45813884e3",
        "nrc-faster/faster.csv, 1, 3, 2196.5, 2192, 10, 2.0152, 1.20893154e2, 3.08069489e2",
        "rfcnt-long-series/long_series.csv, 0, 0, 2363.5, 2358, 12, 4950, 1.43971760e11, 2.43989743e18",
        "dstg-sequences/rainflow-seq1.txt, 0, 0, 519.5, 518, 4, 1, 1.93679688e2, 1.49144043e2",
        "dstg-sequences/rainflow-seq2.txt, 0, 0, 669.5, 667, 6, 1, 2.83247313e2, 2.17318795e2",
        "dstg-sequences/closure-seq1.txt, 0, 0, 1699.5, 1698, 4, 1, 2.14217589e2, 5.50436394e1",
        "epfl-gfrp/measure_004.csv, 1, 1, 267.5, 262, 12, 5.750327, 2.74131165e4, 6.83982198e5",
        "epfl-gfrp/measure_006.csv, 1, 1, 301.0, 290, 23, 6.485657, 2.83444350e4, 8.05148368e5",
        "epfl-gfrp/measure_022.csv, 1, 1, 463.0, 452, 23, 7.657785, 1.03787440e3, 1.47493056e4"
    })
    void matchesThePeersInBatchesOfAnySize(
            String file,
            int headingLines,
            int column,
            double cycles,
            double closed,
            int residuePoints,
            double largestRange,
            double sumOfCubes,
            double sumOfFifthPowers) {
        double[] history = ReferenceData.column(file, headingLines, column);
        for (int slope : new int[] {3, 5}) {
            // On this curve the damage is the sum of n · range^slope.
            String curve = "'measure':'range','stressMpa':1,'cycles':1,'slope':" + slope;
            LoadTracker tracker = stream(history, "'damage':{'curve':{" + curve + "}}", slope);

            CountingResult counting = tracker.counting();
            assertEquals(cycles, tracker.cycles());
            assertEquals(closed, counting.closedCycles());
            assertEquals(residuePoints, counting.residuePoints());
            assertEquals(largestRange, counting.largestRange(), 1e-6);
            assertEquals(cycles, Arrays.stream(tracker.charts().matrix().counts()).sum());
            double sum = slope == 3 ? sumOfCubes : sumOfFifthPowers;
            assertEquals(sum, tracker.damage().total(), sum * NINE_DIGITS);
        }
    }

    @Test
    void hysteresisGivesTheCountThatRfcntPublishes() {
        double[] history = ReferenceData.column("rfcnt-long-series/long_series.csv", 0, 0);

        LoadTracker tracker = stream(history, "'damage':{'hysteresisMpa':50}", 1);

        // 640 closed cycles and 10 residue points. It compares classes, so only the total carries
        // over.
        assertEquals(640 + 9 / 2.0, tracker.cycles());
    }

    private static LoadTracker stream(double[] history, String definition, long seed) {
        Random random = new Random(seed);
        Rig rig = new Rig(definition);
        for (int from = 0; from < history.length; ) {
            int to = Math.min(history.length, from + 1 + random.nextInt(1 << random.nextInt(12)));
            rig.samples("MPa", Arrays.copyOfRange(history, from, to)).restart();
            from = to;
        }
        return rig.tracker;
    }
}

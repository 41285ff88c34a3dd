package io.beachmark.fold.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.beachmark.events.Peak;
import io.beachmark.events.ReadingBatch;
import io.beachmark.mechanics.ReferenceData;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeakLoadsTest {
    /** On 10 mm², 1 kN is 100 MPa and does the damage 1e-6 as an amplitude. */
    private final Rig rig =
            new Rig("'specimen':{'areaMm2':10},'damage':{'curve':{" + Rig.LINE + "}}");

    private static ReadingBatch peak(long cycle, double maxKn, double minKn) {
        return ReadingBatch.newBuilder()
                .addPeaks(
                        Peak.newBuilder().setCycle(cycle).setMaxForceKn(maxKn).setMinForceKn(minKn))
                .build();
    }

    @Test
    void skippedCyclesAreInterpolatedAndSaySo() {
        rig.send(peak(1, 1, -1));
        assertEquals(List.of(), rig.warnings());

        rig.restart().send(peak(12, 2, -2));

        assertEquals(12, rig.tracker.cycles());
        assertEquals(10, rig.tracker.counting().interpolatedCycles());
        assertEquals((1 + 10 * (1 + 32) / 2.0 + 32) * 1e-6, rig.tracker.damage().total(), 1e-18);
        assertEquals(List.of("interpolated-cycles"), rig.warnings());
    }

    @Test
    void aThresholdIsFoundBetweenLoggedCycles() {
        rig.send(peak(100, 1, -1)).send(peak(1_500_000, 1, -1));

        assertEquals(List.of("damage-threshold 1 at 1000000"), rig.alerts);
    }

    @Test
    void aPeakThatComesAgainAddsNothing() {
        rig.send(peak(0, 1, -1)).send(peak(1, 1, -1)).send(peak(1, 3, -3));

        assertEquals(1e-6, rig.tracker.damage().total(), 1e-18);
        assertEquals(List.of("peaks-out-of-order"), rig.warnings());
    }

    @Test
    void peaksGiveWayToCountedCycles() {
        rig.send(peak(50, 1, -1)).block(60, 100, 0).restart().send(peak(70, 1, -1));

        assertEquals(60, rig.tracker.cycles());
        assertEquals(60e-6, rig.tracker.damage().total(), 1e-18);
        assertEquals(List.of(), rig.warnings());
    }

    @Test
    void withoutACurvePeaksNeedNoArea() {
        Rig bare = new Rig("'notes':'no setup'").send("'peaks':[{'cycle':3,'frequencyHz':10}]");
        assertFalse(bare.tracker.hasLoads());

        bare.send(peak(5, 2, 0.5));

        assertEquals("kN", bare.tracker.counting().unit());
        assertEquals(1.5, bare.tracker.counting().largestRange());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "instron-8800-trends/9-4.csv, 7, 8, 9760, 88595",
        "instron-8800-trends/10-13.csv, 7, 8, 2752, 18513",
        "instron-8800-trends/15-1.csv, 7, 8, 702, 702",
        "epfl-gfrp/measure_004.csv, 1, 1, 224, 12207",
        "epfl-gfrp/measure_006.csv, 1, 1, 200, 474",
        "epfl-gfrp/measure_022.csv, 1, 1, 373, 86646"
    })
    void lifeComesFromTheCycleCounter(
            String file, int maxColumn, int minColumn, long logged, long life) {
        Map<Long, DoubleSummaryStatistics> forces = new TreeMap<>();
        for (List<String> row : ReferenceData.rows(file, 1)) {
            DoubleSummaryStatistics cycle =
                    forces.computeIfAbsent(
                            Long.parseLong(row.get(0)), unused -> new DoubleSummaryStatistics());
            cycle.accept(Double.parseDouble(row.get(maxColumn)));
            cycle.accept(Double.parseDouble(row.get(minColumn)));
        }

        forces.forEach((cycle, force) -> rig.send(peak(cycle, force.getMax(), force.getMin())));

        assertEquals((double) life, rig.tracker.cycles());
        assertEquals(life - logged, rig.tracker.counting().interpolatedCycles());
        assertEquals(life > logged, rig.warnings().contains("interpolated-cycles"));
    }
}

package io.beachmark.fold.load;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.beachmark.results.LoadCharts.Level;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LevelTallyTest {
    @Test
    void closeLevelsStayApartAndExactThroughARestore() {
        LevelTally first = new LevelTally(null);
        first.add(2, 0, 10);
        first.add(590, 1, 1e10);
        LevelTally second = new LevelTally(first.state());
        second.add(600, 0, 20_000);
        second.add(4, 0, 10);

        assertEquals(
                List.of(new Level(600, 0, 20_000), new Level(590, 1, 1e10), new Level(3, 0, 20)),
                second.levels());
    }

    @Test
    void noCycleIsLostAsTheRangesGrow() {
        Random random = new Random(1);
        LevelTally tally = new LevelTally(null);
        double sum = 0;
        for (int i = 1; i <= 20_000; i++) {
            double range = i * random.nextDouble();
            sum += range;
            tally.add(range, 0, 1);
        }
        assertEquals(20_000, tally.levels().stream().mapToDouble(Level::cycles).sum());
        assertEquals(
                sum,
                tally.levels().stream().mapToDouble(l -> l.range() * l.cycles()).sum(),
                sum * 1e-12);
    }
}

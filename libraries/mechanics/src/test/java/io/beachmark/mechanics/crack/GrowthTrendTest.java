package io.beachmark.mechanics.crack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GrowthTrendTest {
    @Test
    void choosesAsManyReadingsAsTryingEverySubset() {
        Random random = new Random(647);
        for (int trial = 0; trial < 300; trial++) {
            List<CrackPoint> points = new ArrayList<>();
            long cycle = 0;
            for (int i = 0; i < 8; i++) {
                cycle += random.nextInt(3);
                points.add(new CrackPoint(cycle, random.nextInt(6)));
            }
            int most =
                    IntStream.range(0, 256)
                            .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
                            .filter(subset -> grows(points, subset))
                            .mapToInt(BitSet::cardinality)
                            .max()
                            .orElseThrow();
            BitSet chosen = GrowthTrend.select(points);
            assertThat(grows(points, chosen)).as("%s", points).isTrue();
            assertThat(chosen.cardinality()).as("%s", points).isEqualTo(most);
        }
    }

    private static boolean grows(List<CrackPoint> points, BitSet subset) {
        List<CrackPoint> run = subset.stream().mapToObj(points::get).toList();
        return IntStream.range(1, run.size())
                .allMatch(
                        i ->
                                run.get(i).cycle() > run.get(i - 1).cycle()
                                        && run.get(i).lengthMm() >= run.get(i - 1).lengthMm());
    }
}

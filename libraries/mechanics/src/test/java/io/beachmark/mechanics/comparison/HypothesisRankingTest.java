package io.beachmark.mechanics.comparison;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import io.beachmark.mechanics.hypotheses.HypothesisCurves;
import io.beachmark.mechanics.hypotheses.LoadStep;
import java.util.List;
import org.junit.jupiter.api.Test;

class HypothesisRankingTest {
    @Test
    void theIndexEqualsSwachasForSerensenOnTheSingleLine() {
        assertEquals(0.0913, HypothesisRanking.index(0.92, 0.95, 0.93, 0.86, 1.10), 5e-5);
    }

    @Test
    void anInfinitePredictionIsUnsafeAndHasNoIndex() {
        // N = 1e12 / S³ down to 100 MPa; the line gives 8e6 cycles at 50 MPa, and Haibach 3.2e7.
        HypothesisCurves curves =
                new HypothesisCurves(new HypothesisCurves.Classical(3, 12, 100), null, null);
        TestedProgramme low = new TestedProgramme("low", List.of(new LoadStep(50, 1000)), 1e7);
        List<HypothesisRanking.Entry> ranking =
                HypothesisRanking.of(new HypothesisRanking.Input(curves, List.of(low), null, false))
                        .ranking();

        assertEquals(
                List.of("MPM", "H", "PM", "S"),
                ranking.stream().map(HypothesisRanking.Entry::code).toList());
        assertEquals(Math.log10(1.25), ranking.get(0).q(), 1e-9);
        assertEquals(0, ranking.get(0).unsafe());
        assertEquals(1, ranking.get(0).withinFactor2());
        assertEquals(1, ranking.get(1).unsafe());
        assertEquals(0, ranking.get(1).withinFactor3());
        assertNull(ranking.get(2).q());
        assertEquals(1, ranking.get(2).unsafe());
        assertEquals(1, ranking.get(2).infinite());
    }
}

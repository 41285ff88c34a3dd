package io.beachmark.mechanics.sn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.beachmark.mechanics.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class StaircaseTest {
    @Test
    void givesThePublishedStrengthOfS34MnV() {
        // The counts of Ekaputra, Dewa, Haryadi and Kim, Open Engineering 10 (2020), in an order of
        // ours.
        Staircase result = of("240o 260o 280x 260o 280o 300x 280o 300x 280x 260o 280o 300x", false);
        assertEquals(0.24, result.spread(), 1e-12);
        assertEquals(282, result.meanMpa(), 1e-9);
        assertEquals(10.6, result.standardDeviationMpa(), 1e-9);
        assertEquals(280, result.nextStressMpa());
        assertEquals(
                List.of("approximate-scatter", "few-specimens"),
                Specimens.codes(result.warnings()));
    }

    @Test
    void aWideSpreadUsesDixonAndMoodsFormula() {
        Staircase result =
                of(
                        "100x 90o 100o 110x 100o 110x 100o 110x 100o 110o 120x 110o 120o 130x 120x",
                        false);
        assertEquals(0.81633, result.spread(), 1e-5);
        assertEquals(109.286, result.meanMpa(), 1e-3);
        assertEquals(13.694, result.standardDeviationMpa(), 1e-3);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void rarerRunOutsAreAnalysedAndTheLeadInCanBeDropped() {
        String trials = "140x 130x 120x 110o 120x 110x 100o 110o 120x";
        assertEquals(320.0 / 3 + 5, of(trials, false).meanMpa(), 1e-9);
        assertEquals(7, of(trials, true).specimens());
    }

    @Test
    void oneOutcomeGivesTheNextStressOnly() {
        Staircase result = of("300x 280x", false);
        assertNull(result.meanMpa());
        assertEquals(260, result.nextStressMpa());
    }

    @Test
    void aBrokenRuleIsReportedAndAnUnevenStepRefused() {
        assertEquals("up-down-rule-broken", of("300x 320o 300o", false).warnings().get(0).code());
        assertEquals(
                "trials[2].stressMpa",
                assertThrows(InvalidInputException.class, () -> of("300x 280o 305x", false))
                        .field());
    }

    /** In the text, x marks a failure and o a run-out. */
    private static Staircase of(String trials, boolean dropLeadIn) {
        return Staircase.of(
                new Staircase.Input(
                        Arrays.stream(trials.split(" "))
                                .map(
                                        t ->
                                                new Staircase.Trial(
                                                        Double.parseDouble(
                                                                t.substring(0, t.length() - 1)),
                                                        t.endsWith("o")))
                                .toList(),
                        null,
                        dropLeadIn));
    }
}

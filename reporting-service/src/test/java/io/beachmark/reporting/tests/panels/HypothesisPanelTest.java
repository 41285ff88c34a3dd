package io.beachmark.reporting.tests.panels;

import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.mechanics.hypotheses.Hypothesis;
import io.beachmark.results.HypothesisResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HypothesisPanelTest {
    @ParameterizedTest
    @CsvSource({
        "5.3e6, 5.7e6, 0.8, Safe by the plan",
        "5.3e6, 5.7e6, 1.3, Safe",
        "8e6, 8e6, 0.8, Unsafe",
        "8e6, 8e6, 1.3, Safe by the readings",
        "9e6, , 0.8, Unsafe",
        ", , 0.8, Unsafe",
        "5.6e6, , 1.3, Safe"
    })
    void aLifeThatTheSpecimenOutlivedIsNotUnsafe(
            Double averaged, Double stepwise, double used, String verdict) {
        var state = used < 1 ? HypothesisResult.State.ACCUMULATING : HypothesisResult.State.REACHED;
        var result =
                new HypothesisResult(
                        Hypothesis.CLASSICAL_MINER,
                        "PM",
                        state,
                        used,
                        1.0,
                        used,
                        averaged,
                        stepwise,
                        null);

        assertThat(HypothesisPanel.verdict(result, 7_260_000L).text()).isEqualTo(verdict);
    }
}

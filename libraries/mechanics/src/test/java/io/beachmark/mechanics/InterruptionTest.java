package io.beachmark.mechanics;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.beachmark.mechanics.calculator.Calculation;
import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Calculators;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterruptionTest {
    @ParameterizedTest
    @ValueSource(strings = {"random-fatigue-limit-fits", "pod-fits"})
    void aLikelihoodFitStopsWhenItsThreadIsInterrupted(String name) {
        Calculator<?, ?> fit = Calculators.named(name).orElseThrow();
        Record example = fit.example();

        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Calculation.of(fit, example))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}

package io.beachmark.mechanics.hypotheses;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;

/** One level of a block programme. */
public record LoadStep(
        @Describe(value = "Stress amplitude σa", unit = "MPa") double amplitudeMpa,
        @Describe("Cycles in each block") long cycles) {
    public LoadStep {
        Require.between("amplitudeMpa", Require.positive("amplitudeMpa", amplitudeMpa), 0, 1e6);
        Require.that(cycles > 0, "cycles", "must be above 0, but was " + cycles);
    }
}

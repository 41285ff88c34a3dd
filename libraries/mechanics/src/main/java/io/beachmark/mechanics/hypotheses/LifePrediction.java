package io.beachmark.mechanics.hypotheses;

import io.beachmark.mechanics.calculator.Describe;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one hypothesis expects of a block that is repeated to failure. */
public record LifePrediction(
        @Describe("Hypothesis") Hypothesis hypothesis,
        @Describe("Code") String code,
        @Describe("Life") State state,
        @Describe(
                        value = "Averaged life",
                        unit = "cycles",
                        help = "With the damage spread evenly over a block.")
                @Nullable Double averagedCycles,
        @Describe(
                        value = "Stepwise life",
                        unit = "cycles",
                        help = "With the damage added step by step, in the order given.")
                @Nullable Double stepwiseCycles,
        @Describe("Damage sum at failure h") @Nullable Double criticalDamage,
        @Describe("Damage per block") @Nullable Double damagePerBlock,
        @Describe("Damage of each step") List<Double> damagePerStep) {

    /** Whether there is a life to state. */
    public enum State {
        FINITE,
        /** No step does damage. */
        INFINITE,
        /** Serensen's h is not above 0, or a stress lies absurdly far from the curve. */
        OUTSIDE_MODEL
    }
}

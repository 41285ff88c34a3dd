package io.beachmark.results;

import io.beachmark.mechanics.hypotheses.Hypothesis;
import org.jspecify.annotations.Nullable;

/**
 * Where one damage hypothesis sees a running test.
 *
 * @param code the short name in the literature, such as {@code PM-VH}
 * @param criticalDamage the sum at which it expects failure: 1, or Serensen's h
 * @param lifeUsed the damage over the critical damage
 * @param averagedLifeCycles the life if damage is spread evenly: over the planned block, or without
 *     one over the loads so far; absent if it is infinite
 * @param stepwiseLifeCycles the life under the planned block, step by step
 * @param reachedAtCycle the cycle at which the closed cycles used up the life; for Serensen only
 *     with a planned block, since h otherwise moves with every cycle
 */
public record HypothesisResult(
        Hypothesis hypothesis,
        String code,
        State state,
        @Nullable Double damage,
        @Nullable Double criticalDamage,
        @Nullable Double lifeUsed,
        @Nullable Double averagedLifeCycles,
        @Nullable Double stepwiseLifeCycles,
        @Nullable Long reachedAtCycle) {

    /** What the sum amounts to. */
    public enum State {
        NO_DAMAGE,
        ACCUMULATING,
        /** The hypothesis expects that the specimen has failed. */
        REACHED,
        /** Serensen's h is not above 0, or a stress lies absurdly far from the curve. */
        OUTSIDE_MODEL
    }
}

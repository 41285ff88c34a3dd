package io.beachmark.results;

import io.beachmark.mechanics.damage.DamageState;
import io.beachmark.mechanics.weld.WeldCurve;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A test's damage sum. The numbers are absent after a static failure and outside the model.
 *
 * @param closed the damage of the whole cycles
 * @param residue the damage of the rainflow residue, under the rule that the counting names
 * @param method the curve's rule and the mean stress correction, in words
 * @param detail the design curve, if the test takes a detail class
 * @param hypotheses the same loads by each hypothesis that the curves allow
 */
public record DamageResult(
        DamageState state,
        @Nullable Double total,
        @Nullable Double closed,
        @Nullable Double residue,
        String method,
        List<Threshold> thresholds,
        @Nullable WeldCurve detail,
        @Nullable List<HypothesisResult> hypotheses) {

    /** A damage sum that raises an alert, and the cycle at which it did. */
    public record Threshold(double damage, @Nullable Long reachedAtCycle) {}
}

package io.beachmark.results.inspections;

import io.beachmark.mechanics.ndt.flaw.FlawAssessment;
import io.beachmark.mechanics.ndt.flaw.Steel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The future of one flaw, or of several that interact.
 *
 * @param flaws their names; none for the flaw that a clean inspection could have missed
 * @param inspection the record that sized it
 * @param fromCycle the cycle at which the assessment holds: its sizing, or a later change of load
 * @param endCycle the cycle at which its life ends; absent if it does not grow
 * @param dueCycle the cycle by which it must be inspected again
 */
public record FlawForecast(
        List<String> flaws,
        @Nullable String weld,
        String inspection,
        long sizedAtCycle,
        long fromCycle,
        Steel steel,
        FlawAssessment assessment,
        @Nullable Long endCycle,
        @Nullable Long dueCycle) {}

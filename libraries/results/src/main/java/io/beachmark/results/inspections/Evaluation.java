package io.beachmark.results.inspections;

import io.beachmark.mechanics.ndt.Verdict;
import io.beachmark.mechanics.ndt.acceptance.Acceptance;
import io.beachmark.mechanics.ndt.hardness.HardnessResult;
import io.beachmark.mechanics.ndt.pod.PodFit;
import org.jspecify.annotations.Nullable;

/**
 * What the lab's rules made of an inspection when it was saved. Later rules do not change it.
 *
 * @param verdict absent for fractography, which has none
 * @param detection the curve of the detection study that the inspection names
 */
public record Evaluation(
        @Nullable Verdict verdict,
        String ruleSet,
        @Nullable Acceptance acceptance,
        @Nullable HardnessResult hardness,
        @Nullable PodFit detection) {}

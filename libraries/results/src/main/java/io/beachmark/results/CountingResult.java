package io.beachmark.results;

import io.beachmark.mechanics.counting.ResidueRule;
import org.jspecify.annotations.Nullable;

/**
 * The cycles counted from a test's loads.
 *
 * @param method how they were counted, in words
 * @param unit the unit of ranges and means: MPa, unless the load cannot be turned into stress
 * @param channel the counted channel, if samples were counted
 * @param closedCycles the whole cycles: closed by rainflow, sent in blocks or covered by peaks
 * @param residueCycles the cycles of the rainflow residue under its rule
 * @param blockCycles those of the closed cycles that came in blocks
 * @param interpolatedCycles those of the closed cycles that lie between logged peaks
 * @param samples the samples of the counted channel, dropouts included
 * @param largestRange absent while there is no cycle
 */
public record CountingResult(
        String method,
        String unit,
        @Nullable String channel,
        double closedCycles,
        double residueCycles,
        ResidueRule residueRule,
        int residuePoints,
        double blockCycles,
        long interpolatedCycles,
        long samples,
        long dropouts,
        @Nullable Double largestRange) {}

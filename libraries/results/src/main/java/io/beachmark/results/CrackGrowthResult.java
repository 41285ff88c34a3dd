package io.beachmark.results;

import io.beachmark.mechanics.crack.ParisFit;
import org.jspecify.annotations.Nullable;

/**
 * A test's crack and how it grows.
 *
 * @param lengthMm the latest reading that agrees with the others
 * @param cycle the cycle of that reading
 * @param metresPerCycle the latest secant rate
 * @param deltaKMpaSqrtM ΔK at that length; absent without geometry and load, outside the range of
 *     the K solution, and once the specimen is broken
 * @param readingCount every reading received, including any that thinning has passed over
 * @param paris absent until there is a fit
 */
public record CrackGrowthResult(
        double lengthMm,
        long cycle,
        @Nullable Double criticalLengthMm,
        @Nullable Double metresPerCycle,
        @Nullable Double deltaKMpaSqrtM,
        long readingCount,
        @Nullable Paris paris) {

    /** The Paris fit to the rates of each method. A fit needs three rates without flags. */
    public record Paris(@Nullable ParisFit secant, @Nullable ParisFit polynomial) {}
}

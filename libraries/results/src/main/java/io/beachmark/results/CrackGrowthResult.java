package io.beachmark.results;

import io.beachmark.mechanics.crack.ParisFit;
import io.beachmark.mechanics.crack.Threshold;
import io.beachmark.mechanics.laws.LawFit;
import io.beachmark.mechanics.mixedmode.MixedMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A test's cracks and how they grow. The figures at the top are those of the longest.
 *
 * @param lengthMm the latest length that agrees with the other readings
 * @param cycle the cycle of that length
 * @param metresPerCycle the latest secant rate
 * @param deltaKMpaSqrtM ΔK at that length, or on a bar the equivalent ΔK; absent without geometry
 *     and load, outside the range of the K solution, and once the specimen is broken
 * @param mixedMode the parts of the driving force in a bar
 * @param readingCount every reading received, including any that thinning has passed over
 * @param initiationCycle when the first crack started; absent if it was there from the start
 * @param paris absent until there is a fit
 * @param dowlingBegley the fit of the secant rates to ΔJ
 * @param forecast absent once the test has ended, and while too little is known
 * @param cracks every crack, the longest first
 */
public record CrackGrowthResult(
        double lengthMm,
        long cycle,
        @Nullable Double criticalLengthMm,
        @Nullable Double metresPerCycle,
        @Nullable Double deltaKMpaSqrtM,
        @Nullable Double deltaJMpaM,
        @Nullable MixedMode mixedMode,
        long readingCount,
        @Nullable Long initiationCycle,
        @Nullable Paris paris,
        @Nullable LawFit dowlingBegley,
        @Nullable Threshold threshold,
        @Nullable Forecast forecast,
        List<Crack> cracks) {

    /** The Paris fit to the rates of each method. A fit needs three rates without flags. */
    public record Paris(@Nullable ParisFit secant, @Nullable ParisFit polynomial) {}

    /**
     * One crack. Its length is the mean of its faces.
     *
     * @param name absent if its readings give none
     */
    public record Crack(
            @Nullable String name,
            double lengthMm,
            long cycle,
            @Nullable Long initiationCycle,
            @Nullable Double metresPerCycle,
            @Nullable Paris paris,
            List<Face> faces) {}

    /** The latest sound reading on one side of a crack. */
    public record Face(
            @Nullable String name, double lengthMm, long cycle, @Nullable String method) {}
}

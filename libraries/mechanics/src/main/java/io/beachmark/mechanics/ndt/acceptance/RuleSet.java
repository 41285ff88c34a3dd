package io.beachmark.mechanics.ndt.acceptance;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.ndt.Technique;
import io.beachmark.mechanics.ndt.hardness.HardnessLimit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The limits that verdicts rest on, as data. A version names one content for ever.
 *
 * @param standard the standard and edition of the imperfection rules
 * @param aboveThicknessMm the imperfection rules hold for plates thicker than this
 * @param minIlluminanceLux the light that a visual inspection needs
 */
public record RuleSet(
        String version,
        String standard,
        double aboveThicknessMm,
        double minIlluminanceLux,
        List<ImperfectionRule> imperfections,
        List<LevelMapping> levels,
        List<SurfaceLimit> surfaceLimits,
        List<EchoLimit> echoLimits,
        List<HardnessLimit> hardnessLimits) {
    /** The built-in rules of release 0.1.0, whose ultrasonic level 2 is 4 dB too lenient. */
    public static final RuleSet FIRST_BUILT_IN = BuiltInRules.first();

    /** The rules that a lab starts with. */
    public static final RuleSet BUILT_IN = BuiltInRules.corrected(FIRST_BUILT_IN);

    public RuleSet {
        Require.nonNegative("aboveThicknessMm", aboveThicknessMm);
        Require.nonNegative("minIlluminanceLux", minIlluminanceLux);
    }

    /**
     * The acceptance level of a method that stands for a quality level.
     *
     * @param acceptanceLevel 1 to 3; an X after it means that linear indications meet level 1
     */
    public record LevelMapping(
            Technique method,
            QualityLevel quality,
            String standard,
            String acceptanceLevel,
            boolean confirmed) {
        public LevelMapping {
            Require.that(
                    acceptanceLevel.matches("[1-3]X?"),
                    "acceptanceLevel",
                    "must be 1, 2 or 3, with or without X");
        }

        int level(boolean linear) {
            return linear && acceptanceLevel.endsWith("X") ? 1 : acceptanceLevel.charAt(0) - '0';
        }
    }

    /** The largest magnetic or penetrant indications of an acceptance level. */
    public record SurfaceLimit(
            Technique method, int level, double linearMm, double nonLinearMm, boolean confirmed) {
        public SurfaceLimit {
            Require.nonNegative("linearMm", linearMm);
            Require.nonNegative("nonLinearMm", nonLinearMm);
        }
    }

    /**
     * The highest echo, for thicknesses from one value up to but not including another.
     *
     * @param maxLengthRatio the longest indication of the row, over the thickness; of the rows that
     *     fit, the one with the least applies, and one without it takes any length
     */
    public record EchoLimit(
            EchoReference reference,
            List<Integer> levels,
            double fromThicknessMm,
            double belowThicknessMm,
            @Nullable Double maxLengthRatio,
            double maxEchoDb,
            boolean confirmed) {
        public EchoLimit {
            Require.nonNegative("fromThicknessMm", fromThicknessMm);
            Require.positive("belowThicknessMm", belowThicknessMm);
            Require.finite("maxEchoDb", maxEchoDb);
            Sizes.check("maxLengthRatio", maxLengthRatio);
        }

        boolean covers(double thicknessMm) {
            return thicknessMm >= fromThicknessMm && thicknessMm < belowThicknessMm;
        }
    }

    /** Returns these rules without the faults of earlier built-in ones, if they have any. */
    public Optional<RuleSet> corrected() {
        return BuiltInRules.needsCorrection(this)
                ? Optional.of(BuiltInRules.corrected(this))
                : Optional.empty();
    }

    Optional<LevelMapping> mapping(Technique method, QualityLevel quality) {
        return levels.stream()
                .filter(level -> level.method() == method && level.quality() == quality)
                .findFirst();
    }
}

package io.beachmark.mechanics.damage;

import io.beachmark.mechanics.Require;
import org.jspecify.annotations.Nullable;

/**
 * The damage of one cycle, {@code 1/N}, on a curve and with an optional mean stress correction.
 *
 * <p>It is made for inner loops, so damage is a bare double that can be added up whatever happens.
 * Pass a sum through {@link DamageState#of} before showing it.
 */
public final class DamageModel {
    private static final double ROUND_OFF = 1e-12;

    private final SnCurve curve;
    private final @Nullable MeanStressCorrection correction;
    private final double measurePerAmplitude;
    private final double upperFromMpa;
    private final Branch upper;
    private final @Nullable Branch lower;
    private final double cutOffMpa;
    private final @Nullable DamageModel cap;
    private final double strengthMpa;
    private final double largestPeakMpa;

    public DamageModel(SnCurve curve, @Nullable MeanStressCorrection correction) {
        this(
                curve,
                correction,
                0,
                null,
                correction == null ? Double.POSITIVE_INFINITY : correction.breakingStressMpa());
    }

    private DamageModel(
            SnCurve curve,
            @Nullable MeanStressCorrection correction,
            double cutOffMpa,
            @Nullable DamageModel cap,
            double strengthMpa) {
        this.strengthMpa = strengthMpa;
        largestPeakMpa = strengthMpa * (1 + ROUND_OFF);
        this.cutOffMpa = cutOffMpa;
        this.cap = cap;
        this.curve = curve;
        this.correction = correction;
        measurePerAmplitude = curve.measure() == SnCurve.Measure.RANGE ? 2 : 1;
        upperFromMpa = curve.upperBranchFromMpa();
        upper = curve.upperBranch();
        lower = curve.lowerBranch();
    }

    /**
     * Returns a design curve, as the codes for welded joints draw them.
     *
     * @param cutOffMpa stresses below it, in the curve's measure, do no damage
     * @param cap a second curve whose lives this one may not exceed
     */
    public static DamageModel bounded(SnCurve curve, double cutOffMpa, @Nullable SnCurve cap) {
        return new DamageModel(
                curve,
                null,
                cutOffMpa,
                cap == null ? null : new DamageModel(cap, null),
                Double.POSITIVE_INFINITY);
    }

    /** Returns this model for a material that a peak beyond a strength breaks, in either sign. */
    public DamageModel withTensileStrength(double tensileStrengthMpa) {
        return new DamageModel(
                curve,
                correction,
                cutOffMpa,
                cap,
                Require.positive("tensileStrengthMpa", tensileStrengthMpa));
    }

    /** Returns the largest peak that is no static failure; infinite if no strength is known. */
    public double strengthMpa() {
        return strengthMpa;
    }

    public SnCurve curve() {
        return curve;
    }

    public @Nullable MeanStressCorrection correction() {
        return correction;
    }

    /** Returns the damage of one whole cycle, which is infinite only for a static failure. */
    public double perCycle(double rangeMpa, double meanMpa) {
        return breaks(rangeMpa, meanMpa)
                ? Double.POSITIVE_INFINITY
                : fatiguePerCycle(rangeMpa, meanMpa);
    }

    /** Returns the damage of one whole cycle without holding its peak against the strength. */
    public double fatiguePerCycle(double rangeMpa, double meanMpa) {
        double amplitude = rangeMpa / 2;
        if (correction != null) {
            if (correction.failsStatically(meanMpa)) {
                return Double.POSITIVE_INFINITY;
            }
            amplitude = correction.corrected(amplitude, meanMpa);
        }
        double stress = amplitude * measurePerAmplitude;
        Branch branch = stress >= upperFromMpa ? upper : lower;
        double damage = branch == null || stress < cutOffMpa ? 0 : branch.damagePerCycle(stress);
        if (cap != null) {
            damage = Math.max(damage, cap.perCycle(rangeMpa, meanMpa));
        }
        return damage < DamageState.CEILING ? damage : DamageState.CEILING;
    }

    /**
     * Writes the damage of each of the first {@code count} cycles. A plain line needs no decision
     * for each cycle, so its loops are compiled to instructions that take several at once.
     */
    void perCycle(double[] rangesMpa, double[] meansMpa, double[] damages, int count) {
        if (correction != null || cap != null || upperFromMpa > 0 || cutOffMpa > 0) {
            for (int i = 0; i < count; i++) {
                damages[i] = perCycle(rangesMpa[i], meansMpa[i]);
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            damages[i] = rangesMpa[i] / 2 * measurePerAmplitude;
        }
        upper.damagePerCycle(damages, count);
        for (int i = 0; i < count; i++) {
            damages[i] = Math.min(damages[i], DamageState.CEILING);
        }
        if (strengthMpa < Double.POSITIVE_INFINITY) {
            for (int i = 0; i < count; i++) {
                if (breaks(rangesMpa[i], meansMpa[i])) {
                    damages[i] = Double.POSITIVE_INFINITY;
                }
            }
        }
    }

    private boolean breaks(double rangeMpa, double meanMpa) {
        return Math.abs(meanMpa) + rangeMpa / 2 > largestPeakMpa;
    }
}

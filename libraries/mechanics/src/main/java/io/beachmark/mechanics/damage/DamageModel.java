package io.beachmark.mechanics.damage;

import org.jspecify.annotations.Nullable;

/**
 * The damage of one cycle, {@code 1/N}, on a curve and with an optional mean stress correction.
 *
 * <p>It is made for inner loops, so damage is a bare double that can be added up whatever happens.
 * Pass a sum through {@link DamageState#of} before showing it.
 */
public final class DamageModel {
    private final SnCurve curve;
    private final @Nullable MeanStressCorrection correction;
    private final double measurePerAmplitude;
    private final double upperFromMpa;
    private final Branch upper;
    private final @Nullable Branch lower;
    private final double cutOffMpa;
    private final @Nullable DamageModel cap;

    public DamageModel(SnCurve curve, @Nullable MeanStressCorrection correction) {
        this(curve, correction, 0, null);
    }

    private DamageModel(
            SnCurve curve,
            @Nullable MeanStressCorrection correction,
            double cutOffMpa,
            @Nullable DamageModel cap) {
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
                curve, null, cutOffMpa, cap == null ? null : new DamageModel(cap, null));
    }

    public SnCurve curve() {
        return curve;
    }

    public @Nullable MeanStressCorrection correction() {
        return correction;
    }

    /** Returns the damage of one whole cycle, which is infinite only for a static failure. */
    public double perCycle(double rangeMpa, double meanMpa) {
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
    }
}

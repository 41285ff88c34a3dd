package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.Require;

/**
 * The middle-tension specimen M(T) of ASTM E647. W is the full width and a the half length.
 *
 * <p>With α = 2a/W, {@code K = (P/B) · √(πα/(2W) · sec(πα/2))}, for α below 0.95. The ligament must
 * be at least {@code 1.25·Pmax/(B·σys)}.
 */
public record MiddleTensionSpecimen(double widthMm, double thicknessMm)
        implements StandardSpecimen {
    public MiddleTensionSpecimen {
        Require.positive("widthMm", widthMm);
        Require.positive("thicknessMm", thicknessMm);
    }

    @Override
    public double brokenLengthMm() {
        return widthMm / 2;
    }

    @Override
    public double stressIntensityMpaSqrtM(double forceKn, double lengthMm) {
        double angle = Math.PI * Specimens.crackedShare(this, lengthMm) / 2;
        double shape = Math.sqrt(angle / widthMm / Math.cos(angle));
        return Specimens.newtons(forceKn) / thicknessMm * shape / Specimens.MPA_SQRT_M;
    }

    @Override
    public boolean isInRange(double lengthMm) {
        return lengthMm > 0 && lengthMm < 0.95 * brokenLengthMm();
    }

    @Override
    public double ligamentMm(double lengthMm) {
        return widthMm - 2 * lengthMm;
    }

    @Override
    public double requiredLigamentMm(double maxForceKn, double lengthMm, double yieldStrengthMpa) {
        Require.positive("yieldStrengthMpa", yieldStrengthMpa);
        return 1.25 * Specimens.newtons(maxForceKn) / (thicknessMm * yieldStrengthMpa);
    }
}

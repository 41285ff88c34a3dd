package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.Require;

/**
 * The edge-cracked specimen SE(B) in three-point bending over a span S = 4W (ASTM E399, ISO 12108).
 *
 * <p>With α = a/W, {@code K = P·S/(B·W^1.5) · 3√α·[1.99 − α(1 − α)(2.15 − 3.93α + 2.7α²)] / [2(1 +
 * 2α)(1 − α)^1.5]}, at any crack length. The ligament's nominal bending stress stays below yield
 * while it is at least {@code √(1.5·Pmax·S/(B·σys))}.
 */
public record BendSpecimen(double widthMm, double thicknessMm) implements StandardSpecimen {
    public BendSpecimen {
        Require.positive("widthMm", widthMm);
        Require.positive("thicknessMm", thicknessMm);
    }

    public double spanMm() {
        return 4 * widthMm;
    }

    @Override
    public double brokenLengthMm() {
        return widthMm;
    }

    @Override
    public double stressIntensityMpaSqrtM(double forceKn, double lengthMm) {
        double alpha = Specimens.crackedShare(this, lengthMm);
        double series = 1.99 - alpha * (1 - alpha) * (2.15 + alpha * (-3.93 + 2.7 * alpha));
        double shape =
                3 * Math.sqrt(alpha) * series / (2 * (1 + 2 * alpha) * Math.pow(1 - alpha, 1.5));
        double nominal =
                Specimens.newtons(forceKn) * spanMm() / (thicknessMm * Math.pow(widthMm, 1.5));
        return nominal * shape / Specimens.MPA_SQRT_M;
    }

    @Override
    public boolean isInRange(double lengthMm) {
        return lengthMm > 0 && lengthMm < widthMm;
    }

    @Override
    public double ligamentMm(double lengthMm) {
        return widthMm - lengthMm;
    }

    @Override
    public double requiredLigamentMm(double maxForceKn, double lengthMm, double yieldStrengthMpa) {
        Require.positive("yieldStrengthMpa", yieldStrengthMpa);
        double forceN = Specimens.newtons(Require.nonNegative("maxForceKn", maxForceKn));
        return Math.sqrt(1.5 * forceN * spanMm() / (thicknessMm * yieldStrengthMpa));
    }
}

package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.Require;

/**
 * The compact specimen C(T) of ASTM E647. Width W and crack length a start at the load line.
 *
 * <p>With α = a/W, {@code K = P/(B·√W) · (2 + α)/(1 − α)^1.5 · (0.886 + 4.64α − 13.32α² + 14.72α³ −
 * 5.6α⁴)}, for α of 0.2 or more. The ligament must be at least {@code (4/π)·(Kmax/σys)²}.
 */
public record CompactSpecimen(double widthMm, double thicknessMm) implements StandardSpecimen {
    public CompactSpecimen {
        Require.positive("widthMm", widthMm);
        Require.positive("thicknessMm", thicknessMm);
    }

    @Override
    public double brokenLengthMm() {
        return widthMm;
    }

    @Override
    public double stressIntensityMpaSqrtM(double forceKn, double lengthMm) {
        double alpha = Specimens.crackedShare(this, lengthMm);
        double series = 0.886 + alpha * (4.64 + alpha * (-13.32 + alpha * (14.72 - 5.6 * alpha)));
        double shape = (2 + alpha) / Math.pow(1 - alpha, 1.5) * series;
        double nominal = Specimens.newtons(forceKn) / (thicknessMm * Math.sqrt(widthMm));
        return nominal * shape / Specimens.MPA_SQRT_M;
    }

    @Override
    public boolean isInRange(double lengthMm) {
        return lengthMm >= widthMm / 5 && lengthMm < widthMm;
    }

    @Override
    public double ligamentMm(double lengthMm) {
        return widthMm - lengthMm;
    }

    @Override
    public double requiredLigamentMm(double maxForceKn, double lengthMm, double yieldStrengthMpa) {
        Require.positive("yieldStrengthMpa", yieldStrengthMpa);
        double maxK = stressIntensityMpaSqrtM(maxForceKn, lengthMm) * Specimens.MPA_SQRT_M;
        return 4 / Math.PI * Math.pow(maxK / yieldStrengthMpa, 2);
    }
}

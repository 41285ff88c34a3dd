package io.beachmark.mechanics.weld;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.calculator.Describe;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;

/** Stresses at a point, or their amplitudes with a sign for antiphase. A part left out is 0. */
public record StressTensor(
        @Describe(value = "σx", unit = "MPa") double xxMpa,
        @Describe(value = "σy", unit = "MPa") @Nullable Double yyMpa,
        @Describe(value = "σz", unit = "MPa") @Nullable Double zzMpa,
        @Describe(value = "τxy", unit = "MPa") @Nullable Double xyMpa,
        @Describe(value = "τyz", unit = "MPa") @Nullable Double yzMpa,
        @Describe(value = "τzx", unit = "MPa") @Nullable Double zxMpa) {

    public StressTensor {
        Plausible.signed("xxMpa", xxMpa);
        Plausible.signedIfGiven("yyMpa", yyMpa);
        Plausible.signedIfGiven("zzMpa", zzMpa);
        Plausible.signedIfGiven("xyMpa", xyMpa);
        Plausible.signedIfGiven("yzMpa", yzMpa);
        Plausible.signedIfGiven("zxMpa", zxMpa);
    }

    /** A principal stress and the unit normal of its plane. */
    record Principal(double stressMpa, RealVector normal) {}

    static StressTensor of(double xxMpa, double yyMpa) {
        return new StressTensor(xxMpa, yyMpa, null, null, null, null);
    }

    /** Returns the principal stresses, the largest in size first. */
    List<Principal> principals() {
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(matrix());
        return IntStream.range(0, 3)
                .mapToObj(i -> new Principal(eigen.getEigenvalue(i), eigen.getEigenvector(i)))
                .sorted(Comparator.comparingDouble(principal -> -Math.abs(principal.stressMpa())))
                .toList();
    }

    double vonMisesMpa() {
        RealMatrix stress = matrix();
        RealMatrix mean =
                MatrixUtils.createRealIdentityMatrix(3).scalarMultiply(stress.getTrace() / 3);
        return Math.sqrt(1.5) * stress.subtract(mean).getFrobeniusNorm();
    }

    /**
     * Returns Łagoda's normal strain energy density on a plane, {@code W = ½ σ ε (sgn σ + sgn ε) /
     * 2}, in MPa: positive in tension and negative in compression.
     */
    double energyDensityMpa(RealVector normal, double youngsModulusMpa, double poissonsRatio) {
        RealMatrix matrix = matrix();
        double stress = normal.dotProduct(matrix.operate(normal));
        double strain =
                ((1 + poissonsRatio) * stress - poissonsRatio * matrix.getTrace())
                        / youngsModulusMpa;
        return stress * strain * (Math.signum(stress) + Math.signum(strain)) / 4;
    }

    private RealMatrix matrix() {
        return MatrixUtils.createRealMatrix(
                new double[][] {
                    {xxMpa, orZero(xyMpa), orZero(zxMpa)},
                    {orZero(xyMpa), orZero(yyMpa), orZero(yzMpa)},
                    {orZero(zxMpa), orZero(yzMpa), orZero(zzMpa)}
                });
    }

    private static double orZero(@Nullable Double stressMpa) {
        return Objects.requireNonNullElse(stressMpa, 0.0);
    }
}

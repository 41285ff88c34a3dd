package io.beachmark.mechanics.forecast;

import io.beachmark.mechanics.crack.CrackPoint;
import io.beachmark.mechanics.crack.ParisLaw;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A growing crack, and what is known that bears on its future.
 *
 * @param readings by rising cycle, with no falling length
 * @param driveMpaSqrtM ΔK by crack length, under the load that acted there or that acts now; above
 *     0 at every length above 0. For {@link Drive#UNKNOWN}, anything proportional to √a
 * @param accuracyMm the stated accuracy of a reading, or 0
 * @param given the material's constants, if they are known beforehand
 */
public record GrowthCase(
        List<CrackPoint> readings,
        double criticalLengthMm,
        Drive drive,
        DoubleUnaryOperator driveMpaSqrtM,
        double stressRatio,
        double accuracyMm,
        @Nullable ParisLaw given,
        List<Sibling> siblings) {

    /** How well the driving force is known, and so what to expect of growth before any is seen. */
    public enum Drive {
        /** ΔK. The Paris exponents of metals lie mostly between 2 and 4. */
        ELASTIC(3, 1, 0.25),
        /** An elastic stand-in for the driving force of a specimen that yields. */
        YIELDING(2.5, 1.5, 0.4),
        /** √a. The exponent must also take up the geometry factor, which rises with length. */
        UNKNOWN(4, 2, 0.4);

        final double exponent;
        final double exponentDeviation;

        /** The standard deviation of the logarithm of the mean rate about the power law. */
        final double shapeDeviation;

        Drive(double exponent, double exponentDeviation, double shapeDeviation) {
            this.exponent = exponent;
            this.exponentDeviation = exponentDeviation;
            this.shapeDeviation = shapeDeviation;
        }
    }

    GrowthCase withoutGiven() {
        return new GrowthCase(
                readings,
                criticalLengthMm,
                drive,
                driveMpaSqrtM,
                stressRatio,
                accuracyMm,
                null,
                siblings);
    }
}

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
 * @param toughnessMpaSqrtM the Kmax at which the specimen breaks, if it is known; only for {@link
 *     Drive#ELASTIC}
 */
public record GrowthCase(
        List<CrackPoint> readings,
        double criticalLengthMm,
        Drive drive,
        DoubleUnaryOperator driveMpaSqrtM,
        double stressRatio,
        double accuracyMm,
        @Nullable ParisLaw given,
        List<Sibling> siblings,
        @Nullable Double toughnessMpaSqrtM) {

    private static final int FRACTURE_STEPS = 1000;

    /** A crack in a material of unknown toughness. */
    public GrowthCase(
            List<CrackPoint> readings,
            double criticalLengthMm,
            Drive drive,
            DoubleUnaryOperator driveMpaSqrtM,
            double stressRatio,
            double accuracyMm,
            @Nullable ParisLaw given,
            List<Sibling> siblings) {
        this(
                readings,
                criticalLengthMm,
                drive,
                driveMpaSqrtM,
                stressRatio,
                accuracyMm,
                given,
                siblings,
                null);
    }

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
                siblings,
                toughnessMpaSqrtM);
    }

    /** Returns the ΔK at which Kmax reaches the toughness, or infinity. */
    double fractureDeltaKMpaSqrtM() {
        return toughnessMpaSqrtM == null
                ? Double.POSITIVE_INFINITY
                : toughnessMpaSqrtM * (1 - Math.max(stressRatio, 0));
    }

    /**
     * Returns the case with the critical length cut back to where Kmax reaches the toughness. A
     * toughness that the crack has already passed is left out.
     */
    GrowthCase upToFracture(List<CrackPoint> usable) {
        double tipMm = usable.get(usable.size() - 1).lengthMm();
        boolean holds = toughnessMpaSqrtM != null && !breaksAt(tipMm);
        double endMm = criticalLengthMm;
        for (int i = FRACTURE_STEPS; holds && i > 0; i--) {
            double lengthMm = tipMm + (criticalLengthMm - tipMm) * i / FRACTURE_STEPS;
            endMm = breaksAt(lengthMm) ? Math.min(endMm, lengthMm) : endMm;
        }
        return new GrowthCase(
                usable,
                endMm,
                drive,
                driveMpaSqrtM,
                stressRatio,
                accuracyMm,
                given,
                siblings,
                holds ? toughnessMpaSqrtM : null);
    }

    private boolean breaksAt(double lengthMm) {
        return driveMpaSqrtM.applyAsDouble(lengthMm) >= fractureDeltaKMpaSqrtM();
    }
}

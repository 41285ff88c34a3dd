package io.beachmark.mechanics.damage;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Turns a cycle about a mean into the fully reversed amplitude that does the same damage.
 *
 * <p>It is meant for parent metal and a curve measured at R = -1. Each method takes one parameter
 * at most.
 *
 * @param strengthMpa the tensile strength for Goodman and Gerber, the yield strength for Soderberg,
 *     the true fracture strength for Morrow
 * @param exponent Walker's γ, from 0 to 1
 * @param sensitivity FKM's M, from 0 to 1
 */
public record MeanStressCorrection(
        @Describe("Method") Method method,
        @Describe(
                        value = "Strength",
                        unit = "MPa",
                        help =
                                "Tensile for Goodman and Gerber, yield for Soderberg, true fracture for Morrow.")
                @Nullable Double strengthMpa,
        @Describe("Walker's exponent γ") @Nullable Double exponent,
        @Describe("FKM's sensitivity M") @Nullable Double sensitivity) {

    public MeanStressCorrection {
        expect("strengthMpa", strengthMpa, method.needsStrength());
        expect("exponent", exponent, method == Method.WALKER);
        expect("sensitivity", sensitivity, method == Method.FKM);
        Require.positiveIfGiven("strengthMpa", strengthMpa);
        if (exponent != null) {
            Require.between("exponent", Require.positive("exponent", exponent), 0, 1);
        }
        Require.betweenIfGiven("sensitivity", sensitivity, 0, 1);
    }

    /** Returns the equivalent amplitude, or nothing if the mean alone breaks the specimen. */
    public OptionalDouble equivalentAmplitudeMpa(double amplitudeMpa, double meanMpa) {
        Require.nonNegative("amplitudeMpa", amplitudeMpa);
        Require.finite("meanMpa", meanMpa);
        return failsStatically(meanMpa)
                ? OptionalDouble.empty()
                : OptionalDouble.of(corrected(amplitudeMpa, meanMpa));
    }

    public List<Warning> warnings() {
        return method == Method.FKM
                ? List.of(
                        new Warning(
                                "unconfirmed-method",
                                "The FKM mean stress correction has not been checked against the"
                                        + " text of the guideline."))
                : List.of();
    }

    /** Returns a stress that no specimen bears. Soderberg's yield strength is none. */
    double breakingStressMpa() {
        return strengthMpa == null || method == Method.SODERBERG
                ? Double.POSITIVE_INFINITY
                : strengthMpa;
    }

    boolean failsStatically(double mean) {
        return strengthMpa != null && mean >= strengthMpa;
    }

    double corrected(double amplitude, double mean) {
        double p = parameter();
        double tension = Math.max(0, mean);
        double peak = Math.max(0, mean + amplitude);
        return switch (method) {
            case GOODMAN, SODERBERG -> amplitude / (1 - tension / p);
            case GERBER -> amplitude / (1 - (tension / p) * (tension / p));
            case MORROW -> amplitude / (1 - mean / p);
            case SMITH_WATSON_TOPPER -> Math.sqrt(peak * amplitude);
            case WALKER -> peak == 0 ? 0 : Math.pow(peak, 1 - p) * Math.pow(amplitude, p);
            case FKM -> fkm(amplitude, mean, p);
        };
    }

    private double parameter() {
        Double stated = strengthMpa != null ? strengthMpa : exponent;
        stated = stated != null ? stated : sensitivity;
        return stated == null ? 0 : stated;
    }

    /** The Haigh diagram is level for R above 1 and from 0.5, with slopes M and M/3 between. */
    private static double fkm(double amplitude, double mean, double m) {
        if (mean <= amplitude) {
            return amplitude + m * Math.max(mean, -amplitude);
        }
        return (1 + m) / (1 + m / 3) * (amplitude + m / 3 * Math.min(mean, 3 * amplitude));
    }

    private static void expect(String field, @Nullable Double value, boolean needed) {
        Require.that(
                (value != null) == needed,
                field,
                needed ? "is required by this method" : "is not used by this method");
    }

    /** The corrections. The first three give no credit for a compressive mean. */
    public enum Method {
        /** {@code σa / (1 - σm/Rm)}. */
        GOODMAN,
        /** {@code σa / (1 - (σm/Rm)²)}. */
        GERBER,
        /** {@code σa / (1 - σm/Re)}. */
        SODERBERG,
        /** {@code σa / (1 - σm/σf)}. */
        MORROW,
        /** {@code √(σmax·σa)}; no damage without tension. */
        SMITH_WATSON_TOPPER,
        /** {@code σmax^(1-γ) · σa^γ}; no damage without tension. */
        WALKER,
        /** {@code σa + M·σm} up to R = 0. Unconfirmed. */
        FKM;

        boolean needsStrength() {
            return this == GOODMAN || this == GERBER || this == SODERBERG || this == MORROW;
        }
    }
}

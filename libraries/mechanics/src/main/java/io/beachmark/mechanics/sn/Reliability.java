package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a design value claims: that this share of specimens outlives it, with this confidence. */
public record Reliability(double survivalPercent, double confidencePercent) {
    /** Applies where none is stated. */
    public static final Reliability USUAL = new Reliability(90, 90);

    public Reliability {
        Require.between("survivalPercent", survivalPercent, 50, 99.999);
        Require.between("confidencePercent", confidencePercent, 50, 99.9);
    }

    /** Takes the usual value for each that is absent. */
    public static Reliability of(
            @Nullable Double survivalPercent, @Nullable Double confidencePercent) {
        return new Reliability(
                Objects.requireNonNullElse(survivalPercent, USUAL.survivalPercent),
                Objects.requireNonNullElse(confidencePercent, USUAL.confidencePercent));
    }

    /** Reads two percentages from a query or a form, either of which may be absent or empty. */
    public static Reliability parse(
            @Nullable String survivalPercent, @Nullable String confidencePercent) {
        return of(
                number("survivalPercent", survivalPercent),
                number("confidencePercent", confidencePercent));
    }

    /**
     * Returns k of the one-sided tolerance limit {@code mean − k·s} of a normal population.
     *
     * @param leverage the variance of the estimated mean over that of one value; 1/n for a sample
     * @param degrees the degrees of freedom of s
     */
    public double toleranceFactor(double leverage, int degrees) {
        Require.positive("leverage", leverage);
        Require.positive("degrees", degrees);
        return NoncentralT.toleranceFactor(
                Normal.quantile(survival()), confidence(), leverage, degrees);
    }

    double survival() {
        return survivalPercent / 100;
    }

    double confidence() {
        return confidencePercent / 100;
    }

    private static @Nullable Double number(String field, @Nullable String text) {
        try {
            return text == null || text.isBlank() ? null : Double.valueOf(text);
        } catch (NumberFormatException e) {
            throw new InvalidInputException(field, "must be a number, such as 97.7");
        }
    }
}

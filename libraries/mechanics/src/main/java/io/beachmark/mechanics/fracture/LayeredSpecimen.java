package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The thickness of a bend specimen in which the constraint on a thin layer of the test metal stands
 * in for size: {@code B_layered = B_homogeneous / (K_λ·K_V)²}.
 *
 * <p>Source: Ranatowski (1980), eqs. 187 to 190 and 202 to 210. It does not say whether the plate
 * or the bar form of K_λ applies, so both are given.
 */
public record LayeredSpecimen(
        @Describe("K_λ that the planned thickness needs") @Nullable Double neededConstraintFactor,
        @Describe("As a bar in bending (the safer)") Size bar,
        @Describe("As a plate in bending") Size plate,
        List<Warning> warnings) {

    /** What one form of the constraint factor asks for. */
    public record Size(
            @Describe("Constraint factor K_λ") double constraintFactor,
            @Describe(value = "Required thickness", unit = "mm") double thicknessMm) {}

    /** The specimen to be replaced, and the layer. */
    public record Input(
            @Describe(
                            value = "Homogeneous thickness",
                            unit = "mm",
                            help = "What a valid plain specimen needs.")
                    double homogeneousThicknessMm,
            @Describe(
                            value = "Width ratio λ",
                            help = "The layer's width over the specimen's thickness.")
                    double widthRatio,
            @Describe(
                            value = "Rate factor K_V",
                            help = "Dynamic over static yield strength. Without it, 1.")
                    @Nullable Double rateFactor,
            @Describe(value = "Planned thickness", unit = "mm")
                    @Nullable Double plannedThicknessMm) {
        public Input {
            Require.positive("homogeneousThicknessMm", homogeneousThicknessMm);
            Require.positive("widthRatio", widthRatio);
            Require.that(rateFactor == null || rateFactor >= 1, "rateFactor", "must be 1 or more");
            Optionals.positive("plannedThicknessMm", plannedThicknessMm);
        }
    }

    public static LayeredSpecimen of(Input input) {
        double rate = Objects.requireNonNullElse(input.rateFactor(), 1.0);
        double unconstrainedMm = input.homogeneousThicknessMm() / Lefm.square(rate);
        Double planned = input.plannedThicknessMm();
        List<Warning> warnings = new ArrayList<>();
        if (Constraint.PLATE_BENDING.factor(input.widthRatio()) > Constraint.LARGEST_FACTOR) {
            warnings.add(
                    new Warning(
                            "constraint-too-high",
                            "The layer is so thin that the formula raises its flow stress more than threefold, which a metal does not bear. The thickness is too small."));
        }
        Warning research =
                new Warning(
                        "not-standardised",
                        "Layered specimens are not standardised and do not suit low-carbon steel."
                                + " Report their result as K_Q, never as K_Ic.");
        warnings.add(research);
        return new LayeredSpecimen(
                planned == null ? null : Math.max(1, Math.sqrt(unconstrainedMm / planned)),
                size(Constraint.BAR_BENDING.factor(input.widthRatio()), unconstrainedMm),
                size(Constraint.PLATE_BENDING.factor(input.widthRatio()), unconstrainedMm),
                warnings);
    }

    private static Size size(double factor, double unconstrainedMm) {
        return new Size(factor, unconstrainedMm / Lefm.square(factor));
    }
}

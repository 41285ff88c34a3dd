package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.calculator.Plot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The opening of a through crack in a wide plate by Dugdale's strip-yield model, {@code δ =
 * 8pa/(πE′)·ln sec(πσ/2p)}, and {@code J = p·δ}, for a stress σ below the flow stress p.
 *
 * <p>Sources: Dugdale, J. Mech. Phys. Solids 8 (1960); Ranatowski (1980), eqs. 118 to 123.
 */
public record StripYield(
        @Describe(value = "Opening δ", unit = "mm") double openingMm,
        @Describe(value = "J", unit = "kJ/m²") double integralKjPerM2,
        @Describe(value = "Flow stress p", unit = "MPa") double flowStressMpa,
        @Describe(value = "Elastic J", unit = "kJ/m²") double elasticIntegralKjPerM2,
        @Describe(value = "δ by the low-stress form", unit = "mm")
                @Nullable Double lowStressOpeningMm,
        @Describe("δ/δ_c") @Nullable Double openingRatio,
        @Describe("J/J_c") @Nullable Double integralRatio,
        @Describe("Fracture is predicted") @Nullable Boolean fractures,
        List<Warning> warnings) {

    private static final double LOW_STRESS_LIMIT = 0.4;

    /** A crack, its metal, and any limits to hold it against. */
    public record Input(
            @Describe(value = "Stress σ", unit = "MPa") double stressMpa,
            @Describe(value = "Half length a", unit = "mm") double halfLengthMm,
            @Describe(value = "Yield strength Re", unit = "MPa") double yieldStrengthMpa,
            @Describe(
                            value = "Constraint factor K_λ",
                            help = "For a crack in a soft layer. Without it, 1.")
                    @Nullable Double constraintFactor,
            @Describe(value = "Critical opening δ_c", unit = "mm")
                    @Nullable Double criticalOpeningMm,
            @Describe(value = "Critical J_c", unit = "kJ/m²")
                    @Nullable Double criticalIntegralKjPerM2,
            @Describe("Stress state") StressState state,
            @Describe("Material") Elasticity material) {
        public Input {
            Require.nonNegative("stressMpa", stressMpa);
            Require.positive("halfLengthMm", halfLengthMm);
            Require.positive("yieldStrengthMpa", yieldStrengthMpa);
            double constraint = Objects.requireNonNullElse(constraintFactor, 1.0);
            Require.that(constraint >= 1, "constraintFactor", "must be 1 or more");
            Require.that(
                    stressMpa < yieldStrengthMpa * constraint,
                    "stressMpa",
                    "must be below the flow stress, at which the whole section yields");
            Optionals.positive("criticalOpeningMm", criticalOpeningMm);
            Optionals.positive("criticalIntegralKjPerM2", criticalIntegralKjPerM2);
        }

        double flowMpa() {
            return yieldStrengthMpa * Objects.requireNonNullElse(constraintFactor, 1.0);
        }

        double openingMm(double stress) {
            double angle = Math.PI * stress / (2 * flowMpa());
            double logSecant = Math.log1p(Lefm.square(Math.tan(angle))) / 2;
            return 8
                    * flowMpa()
                    * halfLengthMm
                    * logSecant
                    / (Math.PI * material.effectiveModulusMpa(state));
        }

        double elasticKjPerM2(double stress) {
            return stress * stress * Math.PI * halfLengthMm / material.effectiveModulusMpa(state);
        }
    }

    public static StripYield of(Input input) {
        double flow = input.flowMpa();
        double opening = input.openingMm(input.stressMpa());
        double elastic = input.elasticKjPerM2(input.stressMpa());
        Double openingRatio = ratio(opening, input.criticalOpeningMm());
        Double integralRatio = ratio(flow * opening, input.criticalIntegralKjPerM2());
        Boolean fractures =
                Stream.of(openingRatio, integralRatio)
                        .filter(Objects::nonNull)
                        .map(ratio -> ratio >= 1)
                        .reduce(Boolean::logicalOr)
                        .orElse(null);
        List<Warning> warnings = new ArrayList<>();
        if (flow > Constraint.LARGEST_FACTOR * input.yieldStrengthMpa()) {
            warnings.add(
                    new Warning(
                            "constraint-too-high",
                            "No crack tip raises the flow stress more than threefold, so δ is too small."));
        }
        if (input.stressMpa() >= input.yieldStrengthMpa()) {
            warnings.add(
                    new Warning(
                            "section-yields",
                            "The stress reaches the yield strength, so the whole section yields, whatever the constraint at the tip."));
        }
        if (flow > input.yieldStrengthMpa()) {
            warnings.add(
                    new Warning(
                            "constrained",
                            "Constraint lowers δ_c as well as δ. Compare only with a δ_c measured"
                                    + " under the same constraint."));
        }
        return new StripYield(
                opening,
                flow * opening,
                flow,
                elastic,
                input.stressMpa() < LOW_STRESS_LIMIT * flow ? elastic / flow : null,
                openingRatio,
                integralRatio,
                fractures,
                warnings);
    }

    private static @Nullable Double ratio(double value, @Nullable Double limit) {
        return limit == null ? null : value / limit;
    }

    static Plot plot(Input input, StripYield result) {
        double end = Math.max(0.95 * input.flowMpa(), input.stressMpa());
        return Plots.linear(
                "J against stress",
                "Stress σ (MPa)",
                "J (kJ/m²)",
                Plots.curve(
                        "Strip yield", 0, end, stress -> input.flowMpa() * input.openingMm(stress)),
                Plots.curve("Elastic", 0, end, input::elasticKjPerM2),
                Plots.point("This crack", input.stressMpa(), result.integralKjPerM2()));
    }
}

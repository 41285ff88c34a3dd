package io.beachmark.mechanics.ultrasonic;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The material inputs of a specimen's design, as means over several tensile tests. */
public record TensileMeans(
        @Describe(value = "Young's modulus E", unit = "MPa") double youngsModulusMpa,
        @Describe("Poisson's ratio ν") @Nullable Double poissonsRatio,
        @Describe(value = "Proportional limit RH", unit = "MPa") double proportionalLimitMpa,
        @Describe(value = "Lower yield strength ReL", unit = "MPa") @Nullable Double lowerYieldMpa,
        @Describe(value = "Upper yield strength ReH", unit = "MPa") @Nullable Double upperYieldMpa,
        @Describe(value = "Tensile strength Rm", unit = "MPa") double tensileStrengthMpa,
        List<Warning> warnings) {

    /** One tensile test. */
    public record Specimen(
            @Describe(value = "E", unit = "MPa") double youngsModulusMpa,
            @Describe("ν") @Nullable Double poissonsRatio,
            @Describe(value = "RH", unit = "MPa") double proportionalLimitMpa,
            @Describe(value = "ReL", unit = "MPa") @Nullable Double lowerYieldMpa,
            @Describe(value = "ReH", unit = "MPa") @Nullable Double upperYieldMpa,
            @Describe(value = "Rm", unit = "MPa") double tensileStrengthMpa) {
        public Specimen {
            Plausible.positive("youngsModulusMpa", youngsModulusMpa);
            Require.between(
                    "poissonsRatio", Objects.requireNonNullElse(poissonsRatio, 0.0), 0, 0.5);
            Plausible.positiveIfGiven("lowerYieldMpa", lowerYieldMpa);
            Plausible.positiveIfGiven("upperYieldMpa", upperYieldMpa);
            Require.that(
                    Plausible.positive("proportionalLimitMpa", proportionalLimitMpa)
                            <= Plausible.positive("tensileStrengthMpa", tensileStrengthMpa),
                    "proportionalLimitMpa",
                    "must not exceed tensileStrengthMpa");
        }

        private boolean hasPossibleYield() {
            return !yieldsAboveItsStrength()
                    && (lowerYieldMpa == null
                            || upperYieldMpa == null
                            || lowerYieldMpa <= upperYieldMpa);
        }

        /** An upper yield point can lie a little above Rm, which is the largest stress after it. */
        private boolean yieldsAboveItsStrength() {
            return (lowerYieldMpa != null && lowerYieldMpa > tensileStrengthMpa)
                    || (upperYieldMpa != null && upperYieldMpa > 1.1 * tensileStrengthMpa);
        }
    }

    /** The tests. */
    public record Input(@Describe("Specimens") List<Specimen> specimens) {
        public Input {
            specimens = List.copyOf(specimens);
            Require.that(!specimens.isEmpty(), "specimens", "must hold at least one specimen");
        }
    }

    public static TensileMeans of(Input input) {
        List<Specimen> all = input.specimens();
        List<Warning> warnings = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).yieldsAboveItsStrength()) {
                warnings.add(
                        new Warning(
                                "impossible-yield",
                                "Specimen "
                                        + (i + 1)
                                        + " has a yield strength above its tensile strength. Its yield strengths are left out of the means."));
            } else if (!all.get(i).hasPossibleYield()) {
                warnings.add(
                        new Warning(
                                "impossible-yield",
                                "Specimen "
                                        + (i + 1)
                                        + " has a lower yield strength above its upper one."
                                        + " Both are left out of the means."));
            }
        }
        List<Specimen> possible = all.stream().filter(Specimen::hasPossibleYield).toList();
        return new TensileMeans(
                Objects.requireNonNull(mean(all, Specimen::youngsModulusMpa)),
                mean(all, Specimen::poissonsRatio),
                Objects.requireNonNull(mean(all, Specimen::proportionalLimitMpa)),
                mean(possible, Specimen::lowerYieldMpa),
                mean(possible, Specimen::upperYieldMpa),
                Objects.requireNonNull(mean(all, Specimen::tensileStrengthMpa)),
                List.copyOf(warnings));
    }

    private static @Nullable Double mean(
            List<Specimen> specimens, Function<Specimen, @Nullable Double> value) {
        OptionalDouble mean =
                specimens.stream()
                        .map(value)
                        .filter(Objects::nonNull)
                        .mapToDouble(Double::doubleValue)
                        .average();
        return mean.isPresent() ? mean.getAsDouble() : null;
    }
}

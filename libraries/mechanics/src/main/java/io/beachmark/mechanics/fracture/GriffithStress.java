package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The stress at which a through crack runs, {@code σ = √(2E(γ + γ_p)/(πa))}, in plane stress.
 *
 * <p>Sources: Griffith, Phil. Trans. R. Soc. A 221 (1921); Orowan, Rep. Prog. Phys. 12 (1949).
 */
public record GriffithStress(
        @Describe(value = "Critical stress", unit = "MPa") double criticalStressMpa,
        @Describe(value = "Equivalent toughness", unit = "MPa·√m") double toughnessMpaSqrtM,
        List<Warning> warnings) {

    private static final double J_PER_M2_IN_MPA_M = 1e6;

    /** A crack and the energy that its new faces take. */
    public record Input(
            @Describe(value = "Half length a", unit = "mm") double halfLengthMm,
            @Describe(value = "Young's modulus E", unit = "MPa") double youngsModulusMpa,
            @Describe(value = "Surface energy γ", unit = "J/m²") double surfaceEnergyJPerM2,
            @Describe(
                            value = "Plastic work γ_p",
                            unit = "J/m²",
                            help = "Without it, 0: fully brittle.")
                    @Nullable Double plasticWorkJPerM2) {
        public Input {
            Require.positive("halfLengthMm", halfLengthMm);
            Require.positive("youngsModulusMpa", youngsModulusMpa);
            Require.positive("surfaceEnergyJPerM2", surfaceEnergyJPerM2);
            Optionals.nonNegative("plasticWorkJPerM2", plasticWorkJPerM2);
        }
    }

    public static GriffithStress of(Input input) {
        double plastic = Objects.requireNonNullElse(input.plasticWorkJPerM2(), 0.0);
        double energyMpaM = (input.surfaceEnergyJPerM2() + plastic) / J_PER_M2_IN_MPA_M;
        double toughness = Math.sqrt(2 * input.youngsModulusMpa() * energyMpaM);
        Warning brittle =
                new Warning(
                        "brittle",
                        "Without plastic work this holds for glass, but not for metals.");
        return new GriffithStress(
                toughness / Lefm.intensity(1, input.halfLengthMm()),
                toughness,
                plastic == 0 ? List.of(brittle) : List.of());
    }
}

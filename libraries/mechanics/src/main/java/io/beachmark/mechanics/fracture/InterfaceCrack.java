package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A crack along the interface of two elastic half planes under remote tension and shear.
 *
 * <p>Its split into modes depends on the unit of length, so it is reported as G and a phase angle
 * at the length 2a. Source: Rice, J. Appl. Mech. 55 (1988), 98-103.
 */
public record InterfaceCrack(
        @Describe(value = "Energy release rate G", unit = "J/m²") double energyJPerM2,
        @Describe(value = "Phase angle ψ at 2a", unit = "°") double phaseDegrees,
        @Describe(value = "|K|", unit = "MPa·√m") double intensityMpaSqrtM,
        @Describe("Oscillation index ε") double oscillationIndex,
        @Describe("Stress oscillates within r/2a") double oscillationZoneRatio,
        List<Warning> warnings) {

    private static final double J_PER_M2_IN_MPA_M = 1e6;

    /** The r/2a of overlapping faces above which an open crack is a poor model. */
    private static final double SMALL_CONTACT = 0.01;

    /** A crack between two materials. */
    public record Input(
            @Describe(value = "Tension σ", unit = "MPa") double stressMpa,
            @Describe(value = "Shear τ", unit = "MPa") double shearStressMpa,
            @Describe(value = "Half length a", unit = "mm") double halfLengthMm,
            @Describe("Stress state") StressState state,
            @Describe("Material 1") Elasticity first,
            @Describe(value = "Material 2", help = "Without it, a rigid one.")
                    @Nullable Elasticity second) {
        public Input {
            Require.nonNegative("stressMpa", stressMpa);
            Require.that(
                    stressMpa > 0 || shearStressMpa != 0,
                    "stressMpa",
                    "or the shear must not be 0");
            Require.positive("halfLengthMm", halfLengthMm);
        }
    }

    public static InterfaceCrack of(Input input) {
        StressState state = input.state();
        Elasticity first = input.first();
        Elasticity second = input.second();
        double upper = first.kappa(state) / first.shearModulusMpa();
        double lower = 1 / first.shearModulusMpa();
        double compliance = 1 / first.effectiveModulusMpa(state);
        if (second != null) {
            upper += 1 / second.shearModulusMpa();
            lower += second.kappa(state) / second.shearModulusMpa();
            compliance += 1 / second.effectiveModulusMpa(state);
        }
        double epsilon = Math.log(upper / lower) / (2 * Math.PI);
        double load = Math.hypot(input.stressMpa(), input.shearStressMpa());
        double k = Lefm.intensity(load, input.halfLengthMm()) * Math.hypot(1, 2 * epsilon);
        double energy = k * k * compliance / 2 / Lefm.square(Math.cosh(Math.PI * epsilon));
        double loadAngle = Math.atan2(input.shearStressMpa(), input.stressMpa());
        List<Warning> warnings = new ArrayList<>();
        warnings.add(
                new Warning(
                        "phase-dependent",
                        "Compare G only with a toughness measured at the same phase angle."));
        if (Math.exp(-(Math.PI / 2 - Math.abs(loadAngle)) / Math.abs(epsilon)) > SMALL_CONTACT) {
            warnings.add(
                    new Warning(
                            "contact",
                            "With this much shear the faces touch over more than 1 % of the crack at"
                                    + " one tip, which the method ignores."));
        }
        return new InterfaceCrack(
                energy * J_PER_M2_IN_MPA_M,
                Math.toDegrees(loadAngle + Math.atan(2 * epsilon)),
                k,
                epsilon,
                Math.exp(-Math.PI / (2 * Math.abs(epsilon))),
                warnings);
    }
}

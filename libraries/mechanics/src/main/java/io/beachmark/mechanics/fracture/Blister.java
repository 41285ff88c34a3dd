package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The energy release rate of a plate lifted off a rigid base by pressure under a long strip.
 *
 * <p>{@code G = (w + 3s²)²·p²a⁴/(18D)} follows from a plate on an elastic foundation. It corrects
 * the formula of Ranatowski (1980), and holds for small deflection without shear in the bond.
 */
public record Blister(
        @Describe(value = "G of a long strip", unit = "J/m²") double stripJPerM2,
        @Describe(value = "G of a strip on a rigid bond", unit = "J/m²") double rigidStripJPerM2,
        @Describe(value = "G of a disc on a rigid bond", unit = "J/m²") double rigidDiscJPerM2,
        @Describe(value = "G from the edge stresses", unit = "J/m²") @Nullable Double edgeJPerM2,
        @Describe(value = "Deflection on a rigid bond", unit = "mm") double deflectionMm,
        List<Warning> warnings) {

    private static final double J_PER_M2_IN_N_PER_MM = 1000;

    /** The largest stresses in the adhesive, as a stress analysis gives them. */
    public record Edge(
            @Describe(value = "Normal stress σ_max", unit = "MPa") double normalStressMpa,
            @Describe(value = "Shear stress τ_max", unit = "MPa") double shearStressMpa,
            @Describe(value = "Adhesive's shear modulus μ₀", unit = "MPa") double shearModulusMpa) {
        public Edge {
            Require.nonNegative("normalStressMpa", normalStressMpa);
            Require.positive("shearModulusMpa", shearModulusMpa);
        }
    }

    /** A bonded plate with a blister under it. */
    public record Input(
            @Describe(value = "Pressure p", unit = "MPa") double pressureMpa,
            @Describe(value = "Half width or radius a", unit = "mm") double halfWidthMm,
            @Describe(value = "Plate thickness h", unit = "mm") double plateThicknessMm,
            @Describe(value = "Adhesive thickness h₀", unit = "mm") double adhesiveThicknessMm,
            @Describe(value = "Adhesive's modulus E₀", unit = "MPa") double adhesiveModulusMpa,
            @Describe("Plate") Elasticity plate,
            @Describe("Known stresses at the edge") @Nullable Edge edge) {
        public Input {
            Require.positive("pressureMpa", pressureMpa);
            Require.positive("halfWidthMm", halfWidthMm);
            Require.positive("plateThicknessMm", plateThicknessMm);
            Require.positive("adhesiveThicknessMm", adhesiveThicknessMm);
            Require.positive("adhesiveModulusMpa", adhesiveModulusMpa);
        }
    }

    public static Blister of(Input input) {
        double p = input.pressureMpa();
        double a = input.halfWidthMm();
        double h = input.plateThicknessMm();
        double rigidity =
                input.plate().effectiveModulusMpa(StressState.PLANE_STRAIN) * h * h * h / 12;
        double normalStiffness = input.adhesiveModulusMpa() / input.adhesiveThicknessMm();
        double s = Math.pow(rigidity / normalStiffness, 0.25) / a;
        double w = (1 + 3 * Math.sqrt(2) * s + 3 * s * s) / (1 + Math.sqrt(2) * s);
        double sag = p * Math.pow(a, 4) / rigidity;
        double scale = J_PER_M2_IN_N_PER_MM * p * sag;
        double deflection = sag / 24;
        List<Warning> warnings = new ArrayList<>();
        if (deflection > h / 2) {
            warnings.add(
                    new Warning(
                            "large-deflection",
                            "The plate deflects by over half its thickness, so it also stretches"
                                    + " and G is overrated."));
        }
        if (a < 5 * h) {
            warnings.add(
                    new Warning(
                            "thick-plate",
                            "The blister is under ten plate thicknesses wide, where thin-plate"
                                    + " theory underrates G."));
        }
        Edge edge = input.edge();
        return new Blister(
                Lefm.square(w + 3 * s * s) * scale / 18,
                scale / 18,
                scale / 128,
                edge == null ? null : fromEdge(input, edge),
                deflection,
                warnings);
    }

    private static double fromEdge(Input input, Edge edge) {
        double normal =
                Lefm.square(edge.normalStressMpa() + input.pressureMpa())
                        / input.adhesiveModulusMpa();
        double shear = Lefm.square(edge.shearStressMpa()) / edge.shearModulusMpa();
        return J_PER_M2_IN_N_PER_MM * input.adhesiveThicknessMm() * (normal + shear) / 2;
    }
}

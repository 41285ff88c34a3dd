package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.calculator.Plot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * The direction that a crack under modes I and II takes inside one material, in plane strain.
 *
 * <p>Sources: Erdogan and Sih, J. Basic Eng. 85 (1963), for the largest hoop stress; Sih, Int. J.
 * Fracture 10 (1974), for the local minimum of the strain energy density factor S.
 */
public record Kink(
        @Describe(value = "Angle by hoop stress", unit = "°") double hoopStressDegrees,
        @Describe(value = "Angle by strain energy density", unit = "°")
                @Nullable Double energyDensityDegrees,
        @Describe(value = "S in that direction", unit = "MPa·m") @Nullable Double energyDensityMpaM,
        List<Warning> warnings) {

    private static final double SCAN_STEP = Math.toRadians(0.25);
    private static final int SCAN_STEPS = 480;
    private static final int MAX_EVALUATIONS = 200;

    /** The stress intensities at a tip. */
    public record Input(
            @Describe(value = "Opening K_I", unit = "MPa·√m") double openingMpaSqrtM,
            @Describe(value = "Sliding K_II", unit = "MPa·√m") double slidingMpaSqrtM,
            @Describe("Material") Elasticity material) {
        public Input {
            Require.nonNegative("openingMpaSqrtM", openingMpaSqrtM);
            Require.that(
                    openingMpaSqrtM > 0 || slidingMpaSqrtM != 0,
                    "openingMpaSqrtM",
                    "or K_II must not be 0");
        }

        /** Returns S at a polar angle in radians. */
        double density(double angle) {
            double nu = material.poissonsRatio();
            double cos = Math.cos(angle);
            double a11 = (3 - 4 * nu - cos) * (1 + cos);
            double a12 = 2 * Math.sin(angle) * (cos - 1 + 2 * nu);
            double a22 = 4 * (1 - nu) * (1 - cos) + (3 * cos - 1) * (1 + cos);
            double sum =
                    a11 * Lefm.square(openingMpaSqrtM)
                            + 2 * a12 * openingMpaSqrtM * slidingMpaSqrtM
                            + a22 * Lefm.square(slidingMpaSqrtM);
            return sum / (16 * Math.PI * material.shearModulusMpa());
        }
    }

    public static Kink of(Input input) {
        double size = Math.hypot(input.openingMpaSqrtM(), input.slidingMpaSqrtM());
        double opening = input.openingMpaSqrtM() / size;
        double sliding = Math.abs(input.slidingMpaSqrtM()) / size;
        double hoop =
                2
                        * Math.atan(
                                2
                                        * sliding
                                        / (opening + Math.hypot(opening, Math.sqrt(8) * sliding)));
        double side = input.slidingMpaSqrtM() > 0 ? -1 : 1;
        Double turn = firstMinimum(opening, sliding, input.material().poissonsRatio());
        if (turn == null) {
            Warning none =
                    new Warning(
                            "no-minimum", "S has no local minimum ahead of the tip for this ν.");
            return new Kink(side * Math.toDegrees(hoop), null, null, List.of(none));
        }
        return new Kink(
                side * Math.toDegrees(hoop),
                side * Math.toDegrees(turn),
                input.density(side * turn),
                List.of());
    }

    /** Turns away from the sliding until S stops falling. */
    private static @Nullable Double firstMinimum(double opening, double sliding, double nu) {
        if (sliding == 0) {
            return nu > 0 ? 0.0 : null;
        }
        DoubleUnaryOperator slope =
                turn -> {
                    double sin = Math.sin(turn);
                    double cos = Math.cos(turn);
                    return opening * opening * sin * (2 * cos - 2 + 4 * nu)
                            - 4 * opening * sliding * (Math.cos(2 * turn) - (1 - 2 * nu) * cos)
                            + sliding * sliding * sin * (2 - 4 * nu - 6 * cos);
                };
        for (int i = 0; i < SCAN_STEPS; i++) {
            double from = i * SCAN_STEP;
            double to = (i + 1) * SCAN_STEP;
            if (slope.applyAsDouble(from) < 0 && slope.applyAsDouble(to) >= 0) {
                return new BrentSolver(1e-12)
                        .solve(MAX_EVALUATIONS, slope::applyAsDouble, from, to);
            }
        }
        return null;
    }

    static Plot plot(Input input, Kink result) {
        List<Plot.Trace> traces = new ArrayList<>();
        traces.add(Plots.curve("S", -180, 180, degrees -> input.density(Math.toRadians(degrees))));
        Double angle = result.energyDensityDegrees();
        if (angle != null) {
            traces.add(
                    Plots.point(
                            "Direction of growth", angle, input.density(Math.toRadians(angle))));
        }
        return Plots.linear(
                "Strain energy density around the tip",
                "Polar angle (°)",
                "S (MPa·m)",
                traces.toArray(Plot.Trace[]::new));
    }
}

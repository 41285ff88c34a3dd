package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealVector;

/** The two methods of ASTM E647 that turn lengths at strictly rising cycles into da/dN. */
public final class GrowthRates {
    private static final double MM_PER_METRE = 1000;
    private static final int POINTS_EACH_SIDE = 3;
    private static final double SINGULAR = 1e-12;

    private GrowthRates() {}

    /** Returns the slope between each pair of neighbours, placed at their mean length. */
    public static List<GrowthRate> secant(List<CrackPoint> points) {
        requireRisingCycles(points);
        List<GrowthRate> rates = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            CrackPoint from = points.get(i - 1);
            CrackPoint to = points.get(i);
            double cycles = (double) (to.cycle() - from.cycle());
            rates.add(
                    new GrowthRate(
                            from.cycle() + cycles / 2,
                            (from.lengthMm() + to.lengthMm()) / 2,
                            (to.lengthMm() - from.lengthMm()) / cycles / MM_PER_METRE));
        }
        return rates;
    }

    /**
     * Returns the slope and the fitted length of a least-squares parabola through each point and
     * its three neighbours on either side. The first and last three points get no rate, nor does
     * one whose neighbours lie too unevenly to fix a parabola.
     */
    public static List<GrowthRate> polynomial(List<CrackPoint> points) {
        requireRisingCycles(points);
        List<GrowthRate> rates = new ArrayList<>();
        for (int i = POINTS_EACH_SIDE; i < points.size() - POINTS_EACH_SIDE; i++) {
            parabola(points.subList(i - POINTS_EACH_SIDE, i + POINTS_EACH_SIDE + 1))
                    .ifPresent(rates::add);
        }
        return rates;
    }

    // Measured from the middle point, the first two coefficients are the length and the slope.
    private static Optional<GrowthRate> parabola(List<CrackPoint> window) {
        CrackPoint middle = window.get(POINTS_EACH_SIDE);
        double span = (double) (window.get(window.size() - 1).cycle() - window.get(0).cycle());
        double[][] powers = new double[window.size()][];
        double[] growthMm = new double[window.size()];
        for (int i = 0; i < window.size(); i++) {
            double z = (window.get(i).cycle() - middle.cycle()) / span;
            powers[i] = new double[] {1, z, z * z};
            growthMm[i] = window.get(i).lengthMm() - middle.lengthMm();
        }
        DecompositionSolver solver =
                new QRDecomposition(MatrixUtils.createRealMatrix(powers), SINGULAR).getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        RealVector b = solver.solve(new ArrayRealVector(growthMm, false));
        return Optional.of(
                new GrowthRate(
                        (double) middle.cycle(),
                        middle.lengthMm() + b.getEntry(0),
                        b.getEntry(1) / span / MM_PER_METRE));
    }

    private static void requireRisingCycles(List<CrackPoint> points) {
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i).cycle() <= points.get(i - 1).cycle()) {
                throw new InvalidInputException(
                        "points[" + i + "].cycle", "must be above the cycle before it");
            }
        }
    }
}

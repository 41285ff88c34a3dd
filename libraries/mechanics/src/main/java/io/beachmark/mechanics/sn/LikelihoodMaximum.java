package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.Interruption;
import io.beachmark.mechanics.InvalidInputException;
import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** The maximum of a log-likelihood whose parameters are scaled to be of order 1. */
final class LikelihoodMaximum {
    private static final int MOST_EVALUATIONS = 10_000;
    private static final int MOST_RESTARTS = 6;
    private static final double FIRST_STEP = 0.1;
    private static final double DIFFERENCE_STEP = 1e-4;
    private static final double IMPOSSIBLE = -1e300;

    private final MultivariateFunction logLikelihood;
    private final PointValuePair optimum;

    private LikelihoodMaximum(MultivariateFunction logLikelihood, PointValuePair optimum) {
        this.logLikelihood = logLikelihood;
        this.optimum = optimum;
    }

    /**
     * Maximises by Nelder and Mead's simplex. That can stall, so it is restarted from its result
     * until the log-likelihood gains less than 1e-9.
     */
    static LikelihoodMaximum of(MultivariateFunction logLikelihood, double... start) {
        MultivariateFunction bounded =
                point -> {
                    Interruption.check();
                    double value = logLikelihood.value(point);
                    return Double.isFinite(value) ? value : IMPOSSIBLE;
                };
        PointValuePair best = new PointValuePair(start, bounded.value(start));
        for (int restart = 0; restart < MOST_RESTARTS; restart++) {
            PointValuePair next = simplexSearch(bounded, best.getPoint());
            if (next.getValue() > IMPOSSIBLE && next.getValue() - best.getValue() < 1e-9) {
                return new LikelihoodMaximum(bounded, next);
            }
            best = next;
        }
        throw notConverged();
    }

    double parameter(int index) {
        return optimum.getPointRef()[index];
    }

    double value() {
        return optimum.getValue();
    }

    /**
     * Returns the inverse of the observed information: the negative Hessian, by central
     * differences. Refuses one that is not positive definite, where the data do not identify the
     * parameters.
     */
    RealMatrix covariance() {
        int size = optimum.getPointRef().length;
        RealMatrix information = MatrixUtils.createRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double difference =
                        shifted(i, 1, j, -1)
                                + shifted(i, -1, j, 1)
                                - shifted(i, 1, j, 1)
                                - shifted(i, -1, j, -1);
                double entry = difference / (4 * DIFFERENCE_STEP * DIFFERENCE_STEP);
                information.setEntry(i, j, entry);
                information.setEntry(j, i, entry);
            }
        }
        try {
            return new CholeskyDecomposition(information, 0, 1e-4).getSolver().getInverse();
        } catch (MathRuntimeException e) {
            throw notConverged();
        }
    }

    private double shifted(int i, int stepsI, int j, int stepsJ) {
        double[] point = optimum.getPoint();
        point[i] += stepsI * DIFFERENCE_STEP;
        point[j] += stepsJ * DIFFERENCE_STEP;
        return logLikelihood.value(point);
    }

    private static PointValuePair simplexSearch(MultivariateFunction function, double[] start) {
        try {
            return new SimplexOptimizer(1e-14, 1e-13)
                    .optimize(
                            new MaxEval(MOST_EVALUATIONS),
                            new ObjectiveFunction(function),
                            GoalType.MAXIMIZE,
                            new InitialGuess(start),
                            new NelderMeadSimplex(start.length, FIRST_STEP));
        } catch (MathRuntimeException e) {
            throw notConverged();
        }
    }

    static InvalidInputException notConverged() {
        return new InvalidInputException(
                "points",
                "do not determine this model: the search for the largest likelihood did not converge");
    }
}

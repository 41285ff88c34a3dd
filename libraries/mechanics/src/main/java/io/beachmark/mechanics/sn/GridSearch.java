package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.Interruption;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;

/** Maximises a function of one variable that may have several peaks, or level stretches. */
final class GridSearch {
    private GridSearch() {}

    /** Refines the best point of a grid by Brent's method. Of equal points the highest wins. */
    static UnivariatePointValuePair maximum(
            DoubleUnaryOperator function, double low, double high, int steps) {
        double step = (high - low) / steps;
        UnivariatePointValuePair best =
                new UnivariatePointValuePair(high, function.applyAsDouble(high));
        for (int i = steps - 1; i >= 0; i--) {
            Interruption.check();
            double value = function.applyAsDouble(low + i * step);
            if (value > best.getValue() + 1e-12) {
                best = new UnivariatePointValuePair(low + i * step, value);
            }
        }
        if (!(step > 1e-12)) {
            return best;
        }
        UnivariatePointValuePair refined =
                new BrentOptimizer(1e-9, 1e-7 * step)
                        .optimize(
                                new MaxEval(500),
                                new UnivariateObjectiveFunction(function::applyAsDouble),
                                GoalType.MAXIMIZE,
                                new SearchInterval(
                                        Math.max(low, best.getPoint() - step),
                                        Math.min(high, best.getPoint() + step),
                                        best.getPoint()));
        return refined.getValue() > best.getValue() + 1e-12 ? refined : best;
    }
}

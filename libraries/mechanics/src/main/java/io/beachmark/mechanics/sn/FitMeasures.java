package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.calculator.Describe;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** How closely a curve follows the failures, in log10 N. */
public record FitMeasures(
        @Describe("R²") double rSquared,
        @Describe(value = "Root mean square error", unit = "decades") double rmse,
        @Describe(value = "Mean absolute error", unit = "decades") double mae,
        @Describe(
                        value = "Mean absolute percentage error",
                        unit = "%",
                        help = "A share of the fitted log N, not of the life.")
                @Nullable Double mapePercent,
        @Describe(
                        value = "AIC",
                        help = "Lower is better, on the same specimens. Absent for an exact fit.")
                @Nullable Double aic,
        @Describe("BIC") @Nullable Double bic) {

    static FitMeasures of(
            List<SnPoint> failures, ToDoubleFunction<SnPoint> fitted, int parameters) {
        ToDoubleFunction<SnPoint> error = p -> Math.abs(p.log10Cycles() - fitted.applyAsDouble(p));
        double mean = Points.mean(failures, SnPoint::log10Cycles);
        double meanSquare = Points.mean(failures, p -> Math.pow(error.applyAsDouble(p), 2));
        double mape =
                100
                        * Points.mean(
                                failures,
                                p -> error.applyAsDouble(p) / Math.abs(fitted.applyAsDouble(p)));
        int n = failures.size();
        boolean exact = meanSquare < 1e-20;
        return new FitMeasures(
                1 - meanSquare / Points.mean(failures, p -> Math.pow(p.log10Cycles() - mean, 2)),
                Math.sqrt(meanSquare),
                Points.mean(failures, error),
                Double.isFinite(mape) ? mape : null,
                exact ? null : n * Math.log(meanSquare) + 2 * parameters,
                exact ? null : n * Math.log(meanSquare) + parameters * Math.log(n));
    }
}

package io.beachmark.mechanics.ndt.pod;

import io.beachmark.mechanics.Interruption;
import io.beachmark.mechanics.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.special.Erf;

/**
 * A log-likelihood that is a sum of concave functions of linear predictors. It has one maximum at
 * most, which Newton's method with step halving finds from any start.
 */
final class Likelihood {
    private static final int MAX_ITERATIONS = 200;
    private static final int MAX_HALVINGS = 60;
    private static final double TOLERANCE = 1e-12;

    /** A function's value with its first two derivatives. */
    private record Derivatives(double value, double first, double second) {}

    /** The logarithm of a term's probability, as a function of its predictor η. */
    enum Shape {
        /** −ln(1 + exp(−η)). */
        LOGISTIC,
        /** ln φ(η), without its constant. */
        NORMAL_DENSITY,
        /** ln Φ(η), for a censored value. */
        NORMAL_TAIL,
        /** ln η, for the factor 1/τ of a normal density. */
        LOGARITHM;

        private Derivatives at(double eta) {
            return switch (this) {
                case LOGISTIC -> {
                    double p = 1 / (1 + Math.exp(-eta));
                    yield new Derivatives(
                            Math.min(eta, 0) - Math.log1p(Math.exp(-Math.abs(eta))),
                            1 - p,
                            -p * (1 - p));
                }
                case NORMAL_DENSITY -> new Derivatives(-eta * eta / 2, -eta, -1);
                case NORMAL_TAIL -> {
                    double logDensity = -eta * eta / 2 - Math.log(2 * Math.PI) / 2;
                    double value =
                            eta < -30 // Φ underflows soon after, and its asymptote is close by then
                                    ? logDensity - Math.log(-eta - 1 / eta)
                                    : Math.log(Erf.erfc(-eta / Math.sqrt(2)) / 2);
                    double inverseMills = Math.exp(logDensity - value);
                    yield new Derivatives(
                            value, inverseMills, -inverseMills * (inverseMills + eta));
                }
                case LOGARITHM -> new Derivatives(Math.log(eta), 1 / eta, -1 / (eta * eta));
            };
        }
    }

    /** The maximum, with the inverse of the negative Hessian there. */
    record Maximum(double[] parameters, double value, RealMatrix covariance) {
        /** Returns the standard error of a function of the parameters, by the delta method. */
        double standardError(double... gradient) {
            RealVector g = new ArrayRealVector(gradient);
            return Math.sqrt(g.dotProduct(covariance.operate(g)));
        }
    }

    private record Term(Shape shape, double offset, RealVector row) {
        Derivatives at(RealVector parameters) {
            return shape.at(offset + row.dotProduct(parameters));
        }
    }

    private final List<Term> terms = new ArrayList<>();

    /** Adds a term whose predictor is {@code offset + row · parameters}. */
    void add(Shape shape, double offset, double... row) {
        terms.add(new Term(shape, offset, new ArrayRealVector(row)));
    }

    Maximum maximise(double... start) {
        RealVector at = new ArrayRealVector(start);
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            Interruption.check();
            RealVector gradient = new ArrayRealVector(start.length);
            RealMatrix information = MatrixUtils.createRealMatrix(start.length, start.length);
            for (Term term : terms) {
                Derivatives derivatives = term.at(at);
                gradient = gradient.combine(1, derivatives.first(), term.row());
                information =
                        information.add(
                                term.row()
                                        .outerProduct(
                                                term.row().mapMultiply(-derivatives.second())));
            }
            RealMatrix covariance = inverse(information);
            RealVector step = covariance.operate(gradient);
            double value = value(at);
            // The squared Newton decrement: twice the gain that a full step promises.
            if (step.dotProduct(gradient) < TOLERANCE * (1 + Math.abs(value))) {
                return new Maximum(at.add(step).toArray(), value, covariance);
            }
            for (int halving = 0;
                    halving < MAX_HALVINGS && !(value(at.add(step)) >= value);
                    halving++) {
                step = step.mapDivide(2);
            }
            at = at.add(step);
        }
        throw noMaximum();
    }

    private double value(RealVector parameters) {
        return terms.stream().mapToDouble(term -> term.at(parameters).value()).sum();
    }

    private static RealMatrix inverse(RealMatrix matrix) {
        try {
            return new LUDecomposition(matrix).getSolver().getInverse();
        } catch (MathIllegalArgumentException singular) {
            throw noMaximum();
        }
    }

    private static InvalidInputException noMaximum() {
        return new InvalidInputException(
                "points", "do not determine a curve: their likelihood has no maximum");
    }
}

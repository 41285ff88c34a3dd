package io.beachmark.mechanics.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * A Gaussian mixed model of the delays: each specimen is the mean of its campaign plus scatter.
 *
 * <p>The size of each cause of scatter is the mode of its posterior under a lognormal prior, with
 * the mean integrated out, as in restricted maximum likelihood (Harville, J. Am. Stat. Assoc. 72,
 * 1977). The running specimen is one more row, whose cells ahead have not been seen. A run-out is a
 * row with missing cells too, so slow specimens count for as far as they got.
 */
final class MixedModel {
    private static final int ROUNDS = 15;

    /** Each variance is expected within a factor of e² of its guess, as one standard deviation. */
    private static final double LOG_VARIANCE_PRECISION = 1 / 4.0;

    /** How many siblings the model's own variance is worth, against the errors seen on them. */
    private static final double MODEL_WEIGHT = 8;

    private static final double LEAST_DEGREES_OF_FREEDOM = 3;
    private static final double LEAST_VARIANCE = 1e-5;

    /** A Student distribution of a weighted sum of delays, about its estimate. */
    record Spread(double scale, double degreesOfFreedom) {}

    private record Mean(RealVector value, RealMatrix covariance) {}

    private final List<Cohort> cohorts;
    private final List<Priors.Cause> causes;
    private final RealMatrix meanPrecision;
    private final @Nullable RealMatrix transfer;
    private final RealMatrix identity;
    private final double[] variances;
    private final double[] evidence;
    private final RealMatrix scatter;
    private final Mean mean;
    private final Mean transferredMean;
    private final RealMatrix gain;

    /**
     * Fits the model. The first member of the first cohort is the running specimen.
     *
     * @param transfer the covariance of the error that transferred cohorts share, if there are any
     */
    MixedModel(
            List<Cohort> cohorts,
            List<Priors.Cause> causes,
            RealMatrix meanPrior,
            @Nullable RealMatrix transfer) {
        this.cohorts = cohorts;
        this.causes = causes;
        this.transfer = transfer;
        identity = MatrixUtils.createRealIdentityMatrix(meanPrior.getRowDimension());
        meanPrecision = inverse(meanPrior.add(identity.scalarMultiply(LEAST_VARIANCE)));
        variances = causes.stream().mapToDouble(cause -> Math.pow(cause.deviation(), 2)).toArray();
        evidence = new double[variances.length];
        for (int round = 0; round < ROUNDS; round++) {
            improveVariances();
        }
        scatter = covariance();
        List<RealMatrix> precisions = precisions(scatter);
        mean = mean(precisions, false);
        transferredMean = transfer == null ? mean : mean(precisions, true);
        gain = scatter.multiply(precisions.get(0));
    }

    /** Returns the running specimen's delays: as seen behind the tip, and as expected ahead. */
    RealVector expectedDelays() {
        RealVector own = cohorts.get(0).members().get(0);
        return mean.value().add(gain.operate(own.subtract(mean.value())));
    }

    /** Returns the error to expect in a weighted sum of the {@link #expectedDelays}. */
    Spread spread(RealVector weights) {
        RealVector contrast = weights.subtract(gain.preMultiply(weights));
        double own = quadratic(scatter, contrast);
        double shared = quadratic(mean.covariance(), contrast);
        double variance = own + shared;
        // Satterthwaite's rule. Without siblings, the mean's variance is itself only a guess.
        boolean alone = cohorts.size() == 1 && cohorts.get(0).members().size() == 1;
        double doubt = alone ? shared * shared / 2 : 0;
        for (int k = 0; k < variances.length; k++) {
            double part = variances[k] * quadratic(causes.get(k).shape(), contrast);
            doubt += part * part / (evidence[k] / 2 + LOG_VARIANCE_PRECISION);
        }
        double freedom = 2 * variance * variance / doubt;
        double[] errors = errorsOnSiblings(contrast);
        if (errors.length > 1) {
            double weight = MODEL_WEIGHT + errors.length - 1;
            double squares = Arrays.stream(errors).map(error -> error * error).sum();
            variance = shared + (MODEL_WEIGHT * own + squares) / weight;
            freedom = Math.min(freedom, weight);
        }
        return new Spread(Math.sqrt(variance), Math.max(LEAST_DEGREES_OF_FREEDOM, freedom));
    }

    static RealMatrix inverse(RealMatrix matrix) {
        return new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver().getInverse();
    }

    /**
     * Makes the same forecast for each sibling that went the whole way, as a check on the model.
     */
    private double[] errorsOnSiblings(RealVector contrast) {
        DoubleStream.Builder errors = DoubleStream.builder();
        for (Cohort cohort : cohorts) {
            if (cohort.isComplete()) {
                RealVector centre = (cohort.isTransferred() ? transferredMean : mean).value();
                cohort.members()
                        .forEach(each -> errors.add(contrast.dotProduct(each.subtract(centre))));
            }
        }
        return errors.build().toArray();
    }

    /** Takes one damped scoring step in the logarithm of each variance. */
    private void improveVariances() {
        List<RealMatrix> precisions = precisions(covariance());
        Mean same = mean(precisions, false);
        Mean other = transfer == null ? same : mean(precisions, true);
        RealMatrix observed = identity.scalarMultiply(0);
        RealMatrix expected = observed;
        for (int i = 0; i < cohorts.size(); i++) {
            Cohort cohort = cohorts.get(i);
            Mean centre = cohort.isTransferred() ? other : same;
            RealMatrix precision = precisions.get(i);
            for (RealVector member : cohort.members()) {
                RealVector score = precision.operate(member.subtract(centre.value()));
                observed = observed.add(score.outerProduct(score));
            }
            RealMatrix spent = precision.multiply(centre.covariance()).multiply(precision);
            expected =
                    expected.add(precision.subtract(spent).scalarMultiply(cohort.members().size()));
        }
        for (int k = 0; k < variances.length; k++) {
            Priors.Cause cause = causes.get(k);
            double seen = variances[k] * cause.shape().multiply(observed).getTrace();
            evidence[k] = Math.max(0, variances[k] * cause.shape().multiply(expected).getTrace());
            double fromGuess = Math.log(variances[k] / Math.pow(cause.deviation(), 2));
            double slope = (seen - evidence[k]) / 2 - fromGuess * LOG_VARIANCE_PRECISION;
            double curvature = Math.max(seen, evidence[k]) / 2 + LOG_VARIANCE_PRECISION;
            variances[k] *= Math.exp(Math.max(-1, Math.min(1, slope / curvature)));
        }
    }

    private RealMatrix covariance() {
        RealMatrix sum = identity.scalarMultiply(LEAST_VARIANCE);
        for (int k = 0; k < variances.length; k++) {
            sum = sum.add(causes.get(k).shape().scalarMultiply(variances[k]));
        }
        return sum;
    }

    private List<RealMatrix> precisions(RealMatrix covariance) {
        return cohorts.stream().map(cohort -> cohort.precision(covariance)).toList();
    }

    /** Returns the posterior of the mean under the running test's conditions, or under others. */
    private Mean mean(List<RealMatrix> precisions, boolean transferred) {
        Information same =
                information(precisions, false).plus(new Information(meanPrecision, zero()));
        if (transfer == null) {
            return same.solve();
        }
        Information other = information(precisions, true);
        return (transferred
                        ? other.plus(same.blurred(transfer))
                        : same.plus(other.blurred(transfer)))
                .solve();
    }

    private Information information(List<RealMatrix> precisions, boolean transferred) {
        Information sum = new Information(identity.scalarMultiply(0), zero());
        for (int i = 0; i < cohorts.size(); i++) {
            Cohort cohort = cohorts.get(i);
            if (cohort.isTransferred() == transferred) {
                RealMatrix precision = precisions.get(i);
                sum =
                        sum.plus(
                                new Information(
                                        precision.scalarMultiply(cohort.members().size()),
                                        precision.operate(cohort.sum())));
            }
        }
        return sum;
    }

    private RealVector zero() {
        return new ArrayRealVector(identity.getRowDimension());
    }

    private static double quadratic(RealMatrix matrix, RealVector vector) {
        return vector.dotProduct(matrix.operate(vector));
    }

    /** A Gaussian as its precision, and its precision times its mean. */
    private record Information(RealMatrix precision, RealVector pull) {
        Information plus(Information other) {
            return new Information(precision.add(other.precision), pull.add(other.pull));
        }

        /** Returns what this says about a quantity that differs by an error of this covariance. */
        Information blurred(RealMatrix covariance) {
            RealMatrix identity = MatrixUtils.createRealIdentityMatrix(pull.getDimension());
            RealMatrix damping = inverse(identity.add(precision.multiply(covariance)));
            return new Information(damping.multiply(precision), damping.operate(pull));
        }

        Mean solve() {
            RealMatrix covariance = inverse(precision);
            return new Mean(covariance.operate(pull), covariance);
        }
    }
}

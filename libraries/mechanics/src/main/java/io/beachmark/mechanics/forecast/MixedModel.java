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
 * A Gaussian linear mixed model of the log ratios: specimen i has {@code yᵢ = μ + εᵢ}, with a
 * normal prior on μ and {@code εᵢ ~ N(0, V)}, where {@code V = Σ σₖ²·Zₖ}.
 *
 * <p>Each variance component σₖ² is estimated by its posterior mode under a lognormal prior, with μ
 * integrated out, as in restricted maximum likelihood (REML; Harville, J. Am. Stat. Assoc. 72,
 * 1977). The running specimen is one more row, whose cells ahead are missing. A run-out is a row
 * with missing cells too, so slow specimens count for as far as they got. Wᵢ is the inverse of V
 * over the cells observed in row i, with 0 for the others.
 */
final class MixedModel {
    /** A fixed number, with no test of convergence. */
    private static final int SCORING_ITERATIONS = 15;

    /** 1/τ², where τ = 2 is the prior standard deviation of θ = ln σ². */
    private static final double PRIOR_PRECISION = 1 / 4.0;

    /** The degrees of freedom of the model's variance, when it is pooled with that of residuals. */
    private static final double MODEL_DEGREES_OF_FREEDOM = 8;

    private static final double LEAST_DEGREES_OF_FREEDOM = 3;
    private static final double LEAST_VARIANCE = 1e-5;

    /** A prediction's error, as scale times Student's t. */
    record PredictionError(double scale, double degreesOfFreedom) {}

    /** The change in the {@link #predictedLogRatios} and in the log likelihood of all rows. */
    record Shift(RealVector logRatios, double logLikelihood) {}

    /** The posterior of μ: its mean and its covariance C. */
    private record Posterior(RealVector value, RealMatrix covariance) {}

    private final List<PatternGroup> groups;
    private final List<Priors.VarianceComponent> components;
    private final RealMatrix meanPriorPrecision;
    private final @Nullable RealMatrix transfer;
    private final RealMatrix identity;
    private final double[] variances;

    /** For each component, t of the last scoring step: its effective degrees of freedom. */
    private final double[] effectiveDegrees;

    private final RealMatrix fittedCovariance;
    private final Posterior mean;
    private final Posterior transferredMean;

    /** V·W₀, which regresses all cells of the running specimen on its observed ones. */
    private final RealMatrix regression;

    /**
     * Fits the model. The first member of the first group is the running specimen.
     *
     * @param transfer the covariance of the error that transferred groups share, if there are any
     */
    MixedModel(
            List<PatternGroup> groups,
            List<Priors.VarianceComponent> components,
            RealMatrix meanPrior,
            @Nullable RealMatrix transfer) {
        this.groups = groups;
        this.components = components;
        this.transfer = transfer;
        identity = MatrixUtils.createRealIdentityMatrix(meanPrior.getRowDimension());
        meanPriorPrecision = inverse(meanPrior.add(identity.scalarMultiply(LEAST_VARIANCE)));
        variances = components.stream().mapToDouble(each -> Math.pow(each.priorSd(), 2)).toArray();
        effectiveDegrees = new double[variances.length];
        for (int i = 0; i < SCORING_ITERATIONS; i++) {
            takeScoringStep();
        }
        fittedCovariance = covariance();
        List<RealMatrix> precisions = precisions(fittedCovariance);
        mean = mean(precisions, false);
        transferredMean = transfer == null ? mean : mean(precisions, true);
        regression = fittedCovariance.multiply(precisions.get(0));
    }

    /**
     * Returns the best linear predictor of the running specimen, {@code μ + V·W₀·(y₀ − μ)}: its log
     * ratios as observed behind the tip, and their conditional means ahead.
     */
    RealVector predictedLogRatios() {
        RealVector own = groups.get(0).members().get(0);
        return mean.value().add(regression.operate(own.subtract(mean.value())));
    }

    /**
     * Returns what changes if the prior mean of μ is h instead of 0. The posterior of μ moves by
     * {@code d = C·P⁻¹·h}, with P the prior's covariance, and the log likelihood by {@code
     * h′·P⁻¹·(μ + (d − h)/2)}.
     */
    Shift shift(RealVector priorMean) {
        RealVector pull = meanPriorPrecision.operate(priorMean);
        RealVector moved = mean.covariance().operate(pull);
        return new Shift(
                moved.subtract(regression.operate(moved)),
                pull.dotProduct(mean.value().add(moved.subtract(priorMean).mapDivide(2))));
    }

    /** Returns the variance that a further scatter of the running specimen gives a weighted sum. */
    double varianceFrom(RealMatrix scatter, RealVector weights) {
        return quadratic(scatter, contrast(weights));
    }

    /** Returns the prediction error of a weighted sum of the {@link #predictedLogRatios}. */
    PredictionError predictionError(RealVector weights) {
        RealVector contrast = contrast(weights);
        double ofSpecimen = quadratic(fittedCovariance, contrast);
        double ofMean = quadratic(mean.covariance(), contrast);
        double variance = ofSpecimen + ofMean;
        // Satterthwaite: ν = 2·v² / Var(v), with Var(v) by the delta method in each θ. Without
        // siblings the variance of the mean is only the prior's, so it is uncertain too.
        boolean alone = groups.size() == 1 && groups.get(0).members().size() == 1;
        double varianceOfVariance = alone ? ofMean * ofMean / 2 : 0;
        for (int k = 0; k < variances.length; k++) {
            double part = variances[k] * quadratic(components.get(k).shape(), contrast);
            varianceOfVariance += part * part / (effectiveDegrees[k] / 2 + PRIOR_PRECISION);
        }
        double degrees = 2 * variance * variance / varianceOfVariance;
        double[] residuals = siblingResiduals(contrast);
        if (residuals.length > 1) {
            double pooledDegrees = MODEL_DEGREES_OF_FREEDOM + residuals.length - 1;
            double sumOfSquares = Arrays.stream(residuals).map(each -> each * each).sum();
            variance =
                    ofMean + (MODEL_DEGREES_OF_FREEDOM * ofSpecimen + sumOfSquares) / pooledDegrees;
            degrees = Math.min(degrees, pooledDegrees);
        }
        return new PredictionError(
                Math.sqrt(variance), Math.max(LEAST_DEGREES_OF_FREEDOM, degrees));
    }

    private RealVector contrast(RealVector weights) {
        return weights.subtract(regression.preMultiply(weights));
    }

    static RealMatrix inverse(RealMatrix matrix) {
        return new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver().getInverse();
    }

    /**
     * Returns the error of the same prediction for each sibling that was observed in every cell.
     */
    private double[] siblingResiduals(RealVector contrast) {
        DoubleStream.Builder residuals = DoubleStream.builder();
        for (PatternGroup group : groups) {
            if (group.isComplete()) {
                RealVector centre = (group.isTransferred() ? transferredMean : mean).value();
                group.members()
                        .forEach(each -> residuals.add(contrast.dotProduct(each.subtract(centre))));
            }
        }
        return residuals.build().toArray();
    }

    /**
     * Takes one step of Fisher scoring in θ = ln σ² of each component.
     *
     * <p>With {@code uᵢ = Wᵢ·(yᵢ − μ)}, the REML score plus that of the prior is {@code (q − t)/2 −
     * (θ − θ₀)/τ²}, where {@code q = σ²·tr(Z·Σ uᵢuᵢ′)} and its expectation is {@code t = σ²·tr(Z·Σ
     * (Wᵢ − Wᵢ·C·Wᵢ))}. Taking max(q, t)/2 for the information, and limiting the step to ±1, are
     * our own factor.
     */
    private void takeScoringStep() {
        List<RealMatrix> precisions = precisions(covariance());
        Posterior same = mean(precisions, false);
        Posterior other = transfer == null ? same : mean(precisions, true);
        RealMatrix observed = identity.scalarMultiply(0);
        RealMatrix expected = observed;
        for (int i = 0; i < groups.size(); i++) {
            PatternGroup group = groups.get(i);
            Posterior centre = group.isTransferred() ? other : same;
            RealMatrix precision = precisions.get(i);
            for (RealVector member : group.members()) {
                RealVector u = precision.operate(member.subtract(centre.value()));
                observed = observed.add(u.outerProduct(u));
            }
            RealMatrix lostToMean = precision.multiply(centre.covariance()).multiply(precision);
            expected =
                    expected.add(
                            precision.subtract(lostToMean).scalarMultiply(group.members().size()));
        }
        for (int k = 0; k < variances.length; k++) {
            Priors.VarianceComponent component = components.get(k);
            double q = variances[k] * component.shape().multiply(observed).getTrace();
            double t = Math.max(0, variances[k] * component.shape().multiply(expected).getTrace());
            double thetaMinusPrior = Math.log(variances[k] / Math.pow(component.priorSd(), 2));
            double score = (q - t) / 2 - thetaMinusPrior * PRIOR_PRECISION;
            double information = Math.max(q, t) / 2 + PRIOR_PRECISION;
            variances[k] *= Math.exp(Math.max(-1, Math.min(1, score / information)));
            effectiveDegrees[k] = t;
        }
    }

    private RealMatrix covariance() {
        RealMatrix sum = identity.scalarMultiply(LEAST_VARIANCE);
        for (int k = 0; k < variances.length; k++) {
            sum = sum.add(components.get(k).shape().scalarMultiply(variances[k]));
        }
        return sum;
    }

    private List<RealMatrix> precisions(RealMatrix covariance) {
        return groups.stream().map(group -> group.precision(covariance)).toList();
    }

    /** Returns the posterior of the mean under the running test's conditions, or under others. */
    private Posterior mean(List<RealMatrix> precisions, boolean transferred) {
        Information same =
                information(precisions, false).plus(new Information(meanPriorPrecision, zero()));
        if (transfer == null) {
            return same.solve();
        }
        Information other = information(precisions, true);
        return (transferred
                        ? other.plus(same.plusError(transfer))
                        : same.plus(other.plusError(transfer)))
                .solve();
    }

    private Information information(List<RealMatrix> precisions, boolean transferred) {
        Information sum = new Information(identity.scalarMultiply(0), zero());
        for (int i = 0; i < groups.size(); i++) {
            PatternGroup group = groups.get(i);
            if (group.isTransferred() == transferred) {
                RealMatrix precision = precisions.get(i);
                sum =
                        sum.plus(
                                new Information(
                                        precision.scalarMultiply(group.members().size()),
                                        precision.operate(group.sum())));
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

    /** A Gaussian in information form: its precision Λ and its information vector η = Λ·mean. */
    private record Information(RealMatrix precision, RealVector vector) {
        Information plus(Information other) {
            return new Information(precision.add(other.precision), vector.add(other.vector));
        }

        /** Adds an independent error of covariance Q: Λ and η are multiplied by (I + Λ·Q)⁻¹. */
        Information plusError(RealMatrix covariance) {
            RealMatrix identity = MatrixUtils.createRealIdentityMatrix(vector.getDimension());
            RealMatrix factor = inverse(identity.add(precision.multiply(covariance)));
            return new Information(factor.multiply(precision), factor.operate(vector));
        }

        Posterior solve() {
            RealMatrix covariance = inverse(precision);
            return new Posterior(covariance.operate(vector), covariance);
        }
    }
}

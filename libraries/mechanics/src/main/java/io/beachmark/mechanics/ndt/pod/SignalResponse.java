package io.beachmark.mechanics.ndt.pod;

import io.beachmark.mechanics.Require;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/**
 * Fits {@code ln â = β0 + β1·ln a + ε} with censored signals, and bounds a90 by the delta method.
 *
 * <p>It works in (β0/τ, β1/τ, 1/τ), in which the likelihood is concave (Olsen, 1978). The bound at
 * the maximum does not depend on that choice.
 */
final class SignalResponse {
    private static final double Z_90 = 1.2815515655446004;
    private static final double LEAST_SCATTER = 1e-6;

    private SignalResponse() {}

    static Estimate fit(PodStudy study) {
        double decision = Math.log(Require.present("decisionThreshold", study.decisionThreshold()));
        Likelihood.Maximum best = likelihood(study).maximise(0, 0, 1);
        double[] scaled = best.parameters();
        double scatter = 1 / scaled[2];
        Require.that(
                scatter > LEAST_SCATTER,
                "points",
                "lie on one line without scatter, so there is no curve to fit");
        Estimate.requireRising(scaled[1] * scatter);
        double x50 = (scaled[2] * decision - scaled[0]) / scaled[1];
        double x90 = x50 + Z_90 / scaled[1];
        double x9095 = x90 + Estimate.Z_95 * best.standardError(-1, -x90, decision) / scaled[1];
        double largest =
                study.points().stream().mapToDouble(PodStudy.Point::sizeMm).max().orElseThrow();
        if (!(x9095 < Math.log(largest) + Estimate.MOST_EXTRAPOLATION)) {
            throw Estimate.unbounded();
        }
        return new Estimate(
                scaled[0] * scatter, scaled[1] * scatter, scatter, x50, x90, x9095, null);
    }

    private static Likelihood likelihood(PodStudy study) {
        Double floor = study.noiseFloor();
        Double saturation = study.saturation();
        Likelihood likelihood = new Likelihood();
        List<Double> measuredSizes = new ArrayList<>();
        for (int i = 0; i < study.points().size(); i++) {
            PodStudy.Point point = study.points().get(i);
            String field = "points[" + i + "].signal";
            double signal = Require.present(field, point.signal());
            double x = Math.log(point.sizeMm());
            if (floor != null && signal <= floor) {
                likelihood.add(Likelihood.Shape.NORMAL_TAIL, 0, -1, -x, Math.log(floor));
            } else if (saturation != null && signal >= saturation) {
                likelihood.add(Likelihood.Shape.NORMAL_TAIL, 0, 1, x, -Math.log(saturation));
            } else {
                Require.that(signal > 0, field, "must be above 0 unless a noiseFloor is given");
                likelihood.add(Likelihood.Shape.NORMAL_DENSITY, 0, -1, -x, Math.log(signal));
                likelihood.add(Likelihood.Shape.LOGARITHM, 0, 0, 0, 1);
                measuredSizes.add(x);
            }
        }
        Require.that(
                measuredSizes.size() >= 3 && new HashSet<>(measuredSizes).size() > 1,
                "points",
                "must hold 3 signals or more between the noise floor and saturation, at more than one size");
        return likelihood;
    }
}

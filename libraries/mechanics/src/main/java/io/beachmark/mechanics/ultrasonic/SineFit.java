package io.beachmark.mechanics.ultrasonic;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * The least-squares sine {@code y = As · sin(2πft + φ) + C0} through a noisy trace, whose amplitude
 * is truer than half the peak-to-peak value.
 *
 * <p>The frequency is sought near the largest Fourier peak. At a given frequency the other three
 * values are linear, so they need no starting guess.
 */
public record SineFit(
        @Describe(value = "Amplitude As", help = "In the unit of the trace.") double amplitude,
        @Describe(value = "Frequency f", unit = "Hz") double frequencyHz,
        @Describe(value = "Phase φ", unit = "rad") double phaseRadians,
        @Describe("Offset C0") double offset,
        @Describe("Root mean square of the residuals") double residual,
        @Describe("Half the raw peak-to-peak value") double rawAmplitude,
        List<Warning> warnings) {

    private static final int FEWEST_SAMPLES = 8;
    private static final int MOST_SAMPLES = 100_000;

    /** A trace at a steady rate. */
    public record Input(
            @Describe(
                            value = "Sampling rate",
                            unit = "Hz",
                            help = "Best 4 to 8 times the frequency.")
                    double rateHz,
            @Describe("Samples") List<Double> values) {
        public Input {
            Plausible.positive("rateHz", rateHz);
            values = List.copyOf(values);
            Require.that(
                    values.size() >= FEWEST_SAMPLES && values.size() <= MOST_SAMPLES,
                    "values",
                    "must hold from 8 to 100000 samples");
            for (int i = 0; i < values.size(); i++) {
                Plausible.signed("values[" + i + "]", values.get(i));
            }
            Require.that(
                    values.stream().distinct().limit(2).count() == 2,
                    "values",
                    "must not all be equal");
        }
    }

    public static SineFit of(Input input) {
        double[] values = input.values().stream().mapToDouble(Double::doubleValue).toArray();
        double perSample = cyclesPerSample(values);
        OLSMultipleLinearRegression fit = atFrequency(values, perSample);
        double[] terms = fit.estimateRegressionParameters();
        double amplitude = Math.hypot(terms[1], terms[2]);
        double residual = Math.sqrt(fit.calculateResidualSumOfSquares() / values.length);
        List<Warning> warnings = new ArrayList<>();
        if (perSample > 0.2501) {
            warnings.add(
                    new Warning(
                            "few-samples-per-cycle",
                            "There are fewer than four samples in a cycle, so the frequency may be an alias."));
        }
        if (perSample * values.length < 2) {
            warnings.add(new Warning("few-cycles", "The trace holds fewer than two cycles."));
        }
        if (residual > amplitude / 2) {
            warnings.add(new Warning("poor-fit", "The trace is far from one steady sine."));
        }
        return new SineFit(
                amplitude,
                perSample * input.rateHz(),
                Math.atan2(terms[2], terms[1]),
                terms[0],
                residual,
                (StatUtils.max(values) - StatUtils.min(values)) / 2,
                List.copyOf(warnings));
    }

    private static double cyclesPerSample(double[] values) {
        double peak = fourierPeak(values);
        double halfBin = 0.5 / values.length;
        // At 0 and at half the rate the sine is no longer told from the other terms.
        double low = Math.max(halfBin / 2, peak - halfBin);
        double high = Math.min(0.5 - halfBin / 2, peak + halfBin);
        return new BrentOptimizer(1e-12, 1e-14)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(
                                f -> atFrequency(values, f).calculateResidualSumOfSquares()),
                        GoalType.MINIMIZE,
                        new SearchInterval(low, high))
                .getPoint();
    }

    private static double fourierPeak(double[] values) {
        double mean = StatUtils.mean(values);
        double[] padded = new double[8 * Integer.highestOneBit(values.length)];
        for (int i = 0; i < values.length; i++) {
            padded[i] = values[i] - mean;
        }
        Complex[] spectrum =
                new FastFourierTransformer(DftNormalization.STANDARD)
                        .transform(padded, TransformType.FORWARD);
        int peak = 1;
        for (int i = 2; i <= padded.length / 2; i++) {
            peak = spectrum[i].norm() > spectrum[peak].norm() ? i : peak;
        }
        return (double) peak / padded.length;
    }

    private static OLSMultipleLinearRegression atFrequency(
            double[] values, double cyclesPerSample) {
        double[][] terms = new double[values.length][];
        for (int i = 0; i < values.length; i++) {
            double angle = 2 * Math.PI * cyclesPerSample * i;
            terms[i] = new double[] {Math.sin(angle), Math.cos(angle)};
        }
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.newSampleData(values, terms);
        return regression;
    }
}

package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.statistics.Interval;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The life that a fit gives at one stress, with its bands. */
public record Life(
        @Describe(value = "Stress S", unit = "MPa") double stressMpa,
        @Describe(
                        value = "Life N",
                        unit = "cycles",
                        help = "The median; for Weibull, the scale life.")
                double cycles,
        @Describe(
                        value = "Confidence interval",
                        unit = "cycles",
                        help = "Bounds the curve at this one stress.")
                Interval confidenceCycles,
        @Describe(
                        value = "ASTM E739 band",
                        unit = "cycles",
                        help = "Bounds the whole median line at once. Least squares only.")
                @Nullable Interval bandCycles,
        @Describe(
                        value = "Prediction interval",
                        unit = "cycles",
                        help =
                                "Bounds one more specimen. Likelihood fits take their parameters as exact.")
                Interval predictionCycles) {

    /**
     * Takes values in log10 N, and gives nothing where they are too large or small to mean
     * anything.
     */
    static Optional<Life> of(
            double stressMpa,
            double log10Life,
            Interval confidence,
            @Nullable Interval band,
            Interval prediction) {
        boolean meaningful =
                Stream.of(confidence, band == null ? confidence : band, prediction)
                        .allMatch(i -> Math.max(-i.low(), i.high()) < Points.LARGEST_LOG10_LIFE);
        return meaningful
                ? Optional.of(
                        new Life(
                                stressMpa,
                                Math.pow(10, log10Life),
                                cycles(confidence),
                                band == null ? null : cycles(band),
                                cycles(prediction)))
                : Optional.empty();
    }

    /** Evaluates a fit at several stresses, and warns of those outside the failures behind it. */
    static List<Life> table(
            List<Double> stressesMpa,
            List<SnPoint> failures,
            DoubleFunction<Optional<Life>> fit,
            List<Warning> warnings) {
        DoubleSummaryStatistics tested = Points.stresses(failures);
        if (stressesMpa.stream().anyMatch(s -> s < tested.getMin() || s > tested.getMax())) {
            warnings.add(
                    new Warning(
                            "extrapolated",
                            "Some lives are at stresses outside the range of the failures, where the curve is untested."));
        }
        List<Life> lives = stressesMpa.stream().flatMap(s -> fit.apply(s).stream()).toList();
        if (lives.size() < stressesMpa.size()) {
            warnings.add(
                    new Warning(
                            "outside-model",
                            "No life is given where its band spans more than 100 decades from one cycle."));
        }
        return lives;
    }

    private static Interval cycles(Interval log10) {
        return new Interval(
                Math.pow(10, log10.low()), Math.pow(10, log10.high()), log10.confidence());
    }
}

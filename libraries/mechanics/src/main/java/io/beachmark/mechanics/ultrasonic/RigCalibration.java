package io.beachmark.mechanics.ultrasonic;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.statistics.LineFit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The amplitudes that a stack can reach, and the line {@code U = s·A + b} of its drive or sensor.
 */
public record RigCalibration(
        @Describe(value = "Smallest amplitude", unit = "µm") double minAmplitudeUm,
        @Describe(value = "Largest amplitude", unit = "µm") double maxAmplitudeUm,
        @Describe("Calibration line") @Nullable Line line,
        List<Warning> warnings) {

    private static final double STRAIGHT = 0.995;

    /** A voltage at a measured displacement. */
    public record Point(
            @Describe(value = "Amplitude A", unit = "µm") double amplitudeUm,
            @Describe(value = "Voltage U", unit = "V") double volts) {
        public Point {
            Plausible.positive("amplitudeUm", amplitudeUm);
            Plausible.signed("volts", volts);
        }
    }

    /** The fitted line, and the amplitudes between which it holds. */
    public record Line(
            @Describe(value = "Slope s", unit = "V/µm") double voltsPerUm,
            @Describe(value = "Offset b", unit = "V") double offsetV,
            @Describe("Coefficient of determination r²") double determination,
            @Describe(value = "Calibrated from", unit = "µm") double fromUm,
            @Describe(value = "Calibrated to", unit = "µm") double toUm) {}

    /** The stack, and perhaps points measured on a straight bar. */
    public record Input(
            @Describe(value = "Smallest amplitude of the converter", unit = "µm")
                    double converterMinUm,
            @Describe(value = "Largest amplitude of the converter", unit = "µm")
                    double converterMaxUm,
            @Describe("Gain of the booster") double boosterGain,
            @Describe("The booster is reversed") boolean boosterReversed,
            @Describe("Gain of the horn") double hornGain,
            @Describe("Calibration points") @Nullable List<Point> points) {
        public Input {
            Plausible.positive("converterMinUm", converterMinUm);
            Require.that(
                    Plausible.positive("converterMaxUm", converterMaxUm) > converterMinUm,
                    "converterMaxUm",
                    "must be above converterMinUm");
            Plausible.positive("boosterGain", boosterGain);
            Plausible.positive("hornGain", hornGain);
        }
    }

    public static RigCalibration of(Input input) {
        double gain =
                input.hornGain()
                        * (input.boosterReversed() ? 1 / input.boosterGain() : input.boosterGain());
        Line line = input.points() == null || input.points().isEmpty() ? null : fit(input.points());
        return new RigCalibration(
                gain * input.converterMinUm(),
                gain * input.converterMaxUm(),
                line,
                line == null || line.determination() >= STRAIGHT
                        ? List.of()
                        : List.of(
                                new Warning(
                                        "poor-fit",
                                        "The calibration points are not on one line.")));
    }

    private static Line fit(List<Point> points) {
        double[] amplitudes = points.stream().mapToDouble(Point::amplitudeUm).sorted().toArray();
        Require.that(
                LineFit.isPossible(amplitudes),
                "points",
                "must be 3 or more, and not all at one amplitude");
        LineFit fit =
                LineFit.of(
                        points.stream().mapToDouble(Point::amplitudeUm).toArray(),
                        points.stream().mapToDouble(Point::volts).toArray());
        return new Line(
                fit.slope(),
                fit.intercept(),
                fit.r() * fit.r(),
                amplitudes[0],
                amplitudes[amplitudes.length - 1]);
    }
}

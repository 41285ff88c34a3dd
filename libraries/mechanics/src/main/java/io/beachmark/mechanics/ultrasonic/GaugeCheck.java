package io.beachmark.mechanics.ultrasonic;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** The check of a calibration {@code σa = kσ · A} against a strain gauge, {@code σ = E · ε}. */
public record GaugeCheck(
        @Describe("Every level is within 1 %") boolean withinTolerance,
        @Describe(value = "Mean error", unit = "%") double meanErrorPercent,
        @Describe(value = "Standard deviation of the errors", unit = "%")
                @Nullable Double errorDeviationPercent,
        @Describe(value = "Stress factor that the gauge supports", unit = "MPa/mm")
                double correctedFactorMpaPerMm,
        @Describe("Factor by which the mean error changes a life") @Nullable Double lifeFactor,
        @Describe(value = "Loss by averaging over the gauge", unit = "%")
                @Nullable Double averagingLossPercent,
        @Describe("Levels") List<CheckedLevel> levels,
        List<Warning> warnings) {

    private static final double TOLERANCE_PERCENT = 1;

    /** One burst. */
    public record Level(
            @Describe(value = "Set stress", unit = "MPa") double setStressMpa,
            @Describe(value = "Measured strain", unit = "µm/m") double strainUmPerM) {
        public Level {
            Plausible.positive("setStressMpa", setStressMpa);
            Plausible.positive("strainUmPerM", strainUmPerM);
        }
    }

    /** One burst, with its error {@code 100 (set - measured) / set}. */
    public record CheckedLevel(
            @Describe(value = "Set stress", unit = "MPa") double setStressMpa,
            @Describe(value = "Displacement amplitude", unit = "µm") double amplitudeUm,
            @Describe(value = "Measured stress", unit = "MPa") double measuredStressMpa,
            @Describe(value = "Error", unit = "%") double errorPercent) {}

    /** What a finite-element model says of the gauge's place. */
    public record Averaging(
            @Describe(value = "Peak stress", unit = "MPa") double peakMpa,
            @Describe(value = "Mean stress under the gauge", unit = "MPa") double meanMpa) {
        public Averaging {
            Plausible.positive("peakMpa", peakMpa);
            Require.that(
                    Plausible.positive("meanMpa", meanMpa) <= peakMpa,
                    "meanMpa",
                    "must not exceed peakMpa");
        }
    }

    /** A calibration and the bursts that check it. */
    public record Input(
            @Describe(value = "Stress factor kσ", unit = "MPa/mm") double stressFactorMpaPerMm,
            @Describe(value = "Young's modulus E", unit = "MPa") double youngsModulusMpa,
            @Describe("Levels") List<Level> levels,
            @Describe("Slope m of the S-N curve") @Nullable Double slope,
            @Describe("Averaging over the gauge") @Nullable Averaging averaging) {
        public Input {
            Plausible.positive("stressFactorMpaPerMm", stressFactorMpaPerMm);
            Plausible.positive("youngsModulusMpa", youngsModulusMpa);
            levels = List.copyOf(levels);
            Require.that(!levels.isEmpty(), "levels", "must hold at least one level");
            Plausible.positiveIfGiven("slope", slope);
        }
    }

    public static GaugeCheck of(Input input) {
        List<CheckedLevel> levels =
                input.levels().stream().map(level -> check(input, level)).toList();
        double[] errors = levels.stream().mapToDouble(CheckedLevel::errorPercent).toArray();
        double mean = StatUtils.mean(errors);
        boolean within =
                levels.stream()
                        .allMatch(level -> Math.abs(level.errorPercent()) <= TOLERANCE_PERCENT);
        List<Warning> warnings = new ArrayList<>();
        if (!within) {
            warnings.add(
                    new Warning(
                            "calibration-error",
                            "A measured stress is more than 1 % from the set one."));
        }
        Averaging averaging = input.averaging();
        Double loss =
                averaging == null
                        ? null
                        : Double.valueOf(100 * (1 - averaging.meanMpa() / averaging.peakMpa()));
        if (loss != null && loss > TOLERANCE_PERCENT) {
            warnings.add(
                    new Warning(
                            "gauge-too-long",
                            "The gauge averages more than 1 % off the peak stress."));
        }
        return new GaugeCheck(
                within,
                mean,
                errors.length < 2 ? null : Double.valueOf(Math.sqrt(StatUtils.variance(errors))),
                input.stressFactorMpaPerMm() * (1 - mean / 100),
                lifeFactor(mean, input.slope()),
                loss,
                levels,
                List.copyOf(warnings));
    }

    private static CheckedLevel check(Input input, Level level) {
        double setMpa = level.setStressMpa();
        double measuredMpa = input.youngsModulusMpa() * level.strainUmPerM() / 1e6;
        return new CheckedLevel(
                setMpa,
                1e3 * setMpa / input.stressFactorMpaPerMm(),
                measuredMpa,
                100 * (setMpa - measuredMpa) / setMpa);
    }

    private static @Nullable Double lifeFactor(double errorPercent, @Nullable Double slope) {
        if (slope == null) {
            return null;
        }
        double factor = Math.pow(1 + Math.abs(errorPercent) / 100, slope);
        return Double.isFinite(factor) ? factor : null;
    }
}

package io.beachmark.mechanics.ultrasonic;

import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Calculator.Subject;
import io.beachmark.mechanics.calculator.Plot;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The calculators of ultrasonic testing. The examples are Swacha's S355J2+N unless made up. */
public final class UltrasonicCalculators {
    static final ElasticSolid S355 = new ElasticSolid(201_710, 7820);
    static final Hourglass HOURGLASS = new Hourglass(3, 10, 20, 10.0);

    public static final List<Calculator<?, ?>> ALL =
            List.of(
                    bars(),
                    hourglasses(),
                    volumes(),
                    gaugeChecks(),
                    chains(),
                    sines(),
                    dampings(),
                    densities(),
                    moduli(),
                    tensileMeans(),
                    rigs(),
                    durations());

    private UltrasonicCalculators() {}

    private static Calculator<?, ?> bars() {
        return new Calculator<>(
                "bar-resonances",
                Subject.ULTRASONIC,
                "Resonance of a straight bar",
                "Gives the length at which a bar resonates lengthwise, and the stress at its middle.",
                BarResonance.Input.class,
                BarResonance.class,
                new BarResonance.Input(S355, 20_000, 10),
                BarResonance::of);
    }

    private static Calculator<?, ?> hourglasses() {
        return new Calculator<>(
                "hourglass-resonances",
                Subject.ULTRASONIC,
                "Resonance of an hourglass specimen",
                "Gives the frequency, stress and end length of an hourglass by the closed form and"
                        + " by integrating over the machined arc, and checks that the rig can test it.",
                HourglassResonance.Input.class,
                HourglassResonance.class,
                new HourglassResonance.Input(
                        S355,
                        HOURGLASS,
                        20_000,
                        10,
                        null,
                        new HourglassResonance.Limits(370, 6, 24),
                        null),
                HourglassResonance::of,
                (input, output) -> modeShape(input.closedForm()));
    }

    private static Calculator<?, ?> volumes() {
        return new Calculator<>(
                "critical-volumes",
                Subject.ULTRASONIC,
                "Critical volume V90",
                "Gives the volume of an hourglass that is stressed above 90 % of the peak, from a"
                        + " one-dimensional model of its first mode.",
                CriticalVolume.Input.class,
                CriticalVolume.class,
                new CriticalVolume.Input(HOURGLASS, null, null),
                CriticalVolume::of);
    }

    private static Calculator<?, ?> gaugeChecks() {
        return new Calculator<>(
                "gauge-checks",
                Subject.ULTRASONIC,
                "Check of a stress calibration",
                "Compares the stresses set through a displacement calibration with those that a"
                        + " strain gauge measured, and says what the error is worth in life.",
                GaugeCheck.Input.class,
                GaugeCheck.class,
                new GaugeCheck.Input(
                        21_040,
                        201_710,
                        List.of(
                                new GaugeCheck.Level(210, 1019.81),
                                new GaugeCheck.Level(220, 1067.67),
                                new GaugeCheck.Level(230, 1120.16)),
                        44.79,
                        new GaugeCheck.Averaging(210.40, 210.31)),
                GaugeCheck::of);
    }

    private static Calculator<?, ?> chains() {
        return new Calculator<>(
                "strain-chains",
                Subject.ULTRASONIC,
                "Strain-gauge chain",
                "Converts between strain and the output of a quarter bridge and its amplifier, with"
                        + " a shunt calibration and a check against a known force.",
                StrainChain.Input.class,
                StrainChain.class,
                new StrainChain.Input(
                        1.75,
                        1.5,
                        1000,
                        1000.0,
                        0.66,
                        new StrainChain.Shunt(120, 120_000, 0.369),
                        null),
                StrainChain::of);
    }

    private static Calculator<?, ?> sines() {
        return new Calculator<>(
                "sine-fits",
                Subject.ULTRASONIC,
                "Sine through a noisy trace",
                "Finds the amplitude, frequency, phase and offset of a gauge's trace by least"
                        + " squares. The example is simulated.",
                SineFit.Input.class,
                SineFit.class,
                new SineFit.Input(
                        160_000,
                        List.of(
                                0.03, 0.48, 0.69, 0.47, 0.04, -0.45, -0.63, -0.46, -0.01, 0.48,
                                0.66, 0.52, 0.05, -0.43, -0.65, -0.47)),
                SineFit::of,
                UltrasonicCalculators::trace);
    }

    private static Calculator<?, ?> dampings() {
        return new Calculator<>(
                "rayleigh-dampings",
                Subject.ULTRASONIC,
                "Damping from a shift of frequency",
                "Gives the Rayleigh damping that brings a model's frequency down to the measured"
                        + " one, as Swacha proposes.",
                RayleighDamping.Input.class,
                RayleighDamping.class,
                new RayleighDamping.Input(20_013, 19_900, 0.1),
                RayleighDamping::of);
    }

    private static Calculator<?, ?> densities() {
        return new Calculator<>(
                "densities",
                Subject.ULTRASONIC,
                "Density of a round bar",
                "Gives the density from repeated weighing and measuring, with its expanded"
                        + " uncertainty, and checks it against hydrostatic weighing.",
                BarDensity.Input.class,
                BarDensity.class,
                new BarDensity.Input(
                        new BarDensity.Readings(List.of(106.33, 106.38, 106.36), 0.01),
                        new BarDensity.Readings(
                                List.of(
                                        11.957, 11.957, 11.959, 11.956, 11.96, 11.958, 11.954,
                                        11.955, 11.954),
                                0.001),
                        new BarDensity.Readings(List.of(121.13, 121.11, 121.13), 0.01),
                        7826.0),
                BarDensity::of);
    }

    private static Calculator<?, ?> moduli() {
        return new Calculator<>(
                "elastic-moduli",
                Subject.ULTRASONIC,
                "Modulus and proportional limit",
                "Finds the linear part of a tensile test, and Young's modulus and Poisson's ratio by"
                        + " regression over it, as in ASTM E111. The example is simulated.",
                ElasticModulus.Input.class,
                ElasticModulus.class,
                new ElasticModulus.Input(
                        List.of(
                                new ElasticModulus.Point(50, 248, -68.0),
                                new ElasticModulus.Point(150, 745, -203.0),
                                new ElasticModulus.Point(250, 1238, -340.0),
                                new ElasticModulus.Point(320, 1587, -435.0),
                                new ElasticModulus.Point(370, 1835, -502.0),
                                new ElasticModulus.Point(385, 2050, -590.0)),
                        null),
                ElasticModulus::of);
    }

    private static Calculator<?, ?> tensileMeans() {
        return new Calculator<>(
                "tensile-means",
                Subject.ULTRASONIC,
                "Means of tensile tests",
                "Averages the modulus, proportional limit and strengths of several tensile tests,"
                        + " and points out yield strengths that cannot be right.",
                TensileMeans.Input.class,
                TensileMeans.class,
                new TensileMeans.Input(
                        List.of(
                                new TensileMeans.Specimen(
                                        199_664, 0.272, 365.7, 364.3, 390.3, 520.4),
                                new TensileMeans.Specimen(
                                        201_473, 0.271, 356.7, 425.1, 382.5, 523.0),
                                new TensileMeans.Specimen(
                                        203_994, 0.28, 387.6, 380.2, 400.7, 516.3))),
                TensileMeans::of);
    }

    private static Calculator<?, ?> rigs() {
        return new Calculator<>(
                "rig-calibrations",
                Subject.ULTRASONIC,
                "Amplitudes of a rig",
                "Gives the range of a converter, booster and horn, and fits the line between"
                        + " voltage and amplitude for the drive or the sensor.",
                RigCalibration.Input.class,
                RigCalibration.class,
                new RigCalibration.Input(5.3, 21.7, 1.5, true, 1.8, null),
                RigCalibration::of);
    }

    private static Calculator<?, ?> durations() {
        return new Calculator<>(
                "test-durations",
                Subject.ULTRASONIC,
                "Duration of a test",
                "Gives the days that a number of cycles takes, with and without pauses for cooling.",
                PulsedDuration.Input.class,
                PulsedDuration.class,
                new PulsedDuration.Input(10_000_000_000L, 20_000, 20_000, 1, null),
                PulsedDuration::of);
    }

    private static Plot modeShape(CoshMode mode) {
        double[] x =
                IntStream.rangeClosed(0, 100)
                        .mapToDouble(i -> i * (mode.waistMm() + mode.endMm()) / 100)
                        .toArray();
        double[] stress =
                Arrays.stream(x).map(at -> mode.strainPerMm(at) / mode.strainPerMm(0)).toArray();
        return new Plot(
                "First mode, by the closed form",
                new Plot.Axis("Distance from the centre (mm)", false),
                new Plot.Axis("Share of the peak", false),
                List.of(
                        new Plot.Trace("Stress", Plot.Style.LINE, x, stress),
                        new Plot.Trace(
                                "Displacement",
                                Plot.Style.DASHED_LINE,
                                x,
                                Arrays.stream(x).map(mode::displacement).toArray())));
    }

    private static Plot trace(SineFit.Input input, SineFit fit) {
        int shown = Math.min(200, input.values().size());
        double stepMs = 1e3 / input.rateHz();
        double[] fine =
                IntStream.rangeClosed(0, 8 * (shown - 1))
                        .mapToDouble(i -> i * stepMs / 8)
                        .toArray();
        double perMs = 2 * Math.PI * fit.frequencyHz() / 1e3;
        return new Plot(
                "The start of the trace",
                new Plot.Axis("Time (ms)", false),
                new Plot.Axis("Value", false),
                List.of(
                        new Plot.Trace(
                                "Samples",
                                Plot.Style.POINTS,
                                IntStream.range(0, shown).mapToDouble(i -> i * stepMs).toArray(),
                                input.values().stream()
                                        .limit(shown)
                                        .mapToDouble(Double::doubleValue)
                                        .toArray()),
                        new Plot.Trace(
                                "Fit",
                                Plot.Style.LINE,
                                fine,
                                Arrays.stream(fine)
                                        .map(
                                                ms ->
                                                        fit.offset()
                                                                + fit.amplitude()
                                                                        * Math.sin(
                                                                                perMs * ms
                                                                                        + fit
                                                                                                .phaseRadians()))
                                        .toArray())));
    }
}

package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.calculator.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The energy of an instrumented Charpy test, split at the start of unstable fracture and at arrest.
 *
 * <p>An impulse I absorbs {@code A = I·(v₀ − I/2m)}. Source: Ranatowski (1980), eqs. 191 to 198 and
 * 212, whose {@code G = A_r/2F} counts both faces of the crack.
 */
public record CharpyEnergy(
        @Describe(value = "Initiation A_z", unit = "J") double initiationJ,
        @Describe(value = "Propagation A_r", unit = "J") double propagationJ,
        @Describe(value = "Shear lips", unit = "J") double shearLipJ,
        @Describe(value = "Total A", unit = "J") double totalJ,
        @Describe(value = "Impact strength KCV", unit = "J/cm²") double impactStrengthJPerCm2,
        @Describe(value = "Hammer's final speed", unit = "m/s") double finalSpeedMPerS,
        @Describe(value = "Indicative G", unit = "kJ/m²") @Nullable Double indicativeEnergyKjPerM2,
        @Describe(value = "Indicative K", unit = "MPa·√m")
                @Nullable Double indicativeIntensityMpaSqrtM,
        List<Warning> warnings) {

    private static final double MM2_PER_CM2 = 100;
    private static final double UNFINISHED_SHARE = 0.05;

    /** One sample of the force on the striker. A kN for a ms is an impulse of 1 N·s. */
    public record Sample(
            @Describe(value = "Time", unit = "ms") double timeMs,
            @Describe(value = "Force", unit = "kN") double forceKn) {}

    /** A test and its trace. */
    public record Input(
            @Describe(value = "Impact speed v₀", unit = "m/s") double speedMPerS,
            @Describe(value = "Effective hammer mass m", unit = "kg") double massKg,
            @Describe(value = "Ligament area F", unit = "mm²") double ligamentAreaMm2,
            @Describe(value = "Unstable fracture starts", unit = "ms") double fractureStartMs,
            @Describe(value = "Arrest", unit = "ms", help = "Without it, the end of the trace.")
                    @Nullable Double arrestMs,
            @Describe(
                            value = "Precracked, with flat fracture",
                            help = "Gives an indicative G and K, in plane strain.")
                    @Nullable Elasticity precracked,
            @Describe("Force trace") List<Sample> trace) {
        public Input {
            Require.positive("speedMPerS", speedMPerS);
            Require.positive("massKg", massKg);
            Require.positive("ligamentAreaMm2", ligamentAreaMm2);
            double[] times = trace.stream().mapToDouble(Sample::timeMs).toArray();
            Polyline.requireRising("trace", "timeMs", times);
            Require.between("fractureStartMs", fractureStartMs, times[0], times[times.length - 1]);
            Require.betweenIfGiven("arrestMs", arrestMs, fractureStartMs, times[times.length - 1]);
        }

        Polyline force() {
            return new Polyline(
                    trace.stream().mapToDouble(Sample::timeMs).toArray(),
                    trace.stream().mapToDouble(Sample::forceKn).toArray());
        }

        double energyJ(double impulseNs) {
            Require.that(
                    impulseNs >= 0 && impulseNs <= massKg * speedMPerS,
                    "trace",
                    "must give an impulse from 0 to the hammer's momentum; check its units");
            return impulseNs * (speedMPerS - impulseNs / (2 * massKg));
        }
    }

    public static CharpyEnergy of(Input input) {
        Polyline force = input.force();
        double impulse = force.areaUpTo(force.last());
        double total = input.energyJ(impulse);
        double initiation = input.energyJ(force.areaUpTo(input.fractureStartMs()));
        double arrested =
                input.energyJ(
                        force.areaUpTo(Objects.requireNonNullElse(input.arrestMs(), force.last())));
        Require.that(
                arrested >= initiation, "trace", "must not give back energy while the crack runs");
        List<Warning> warnings = new ArrayList<>();
        if (force.at(force.last())
                > UNFINISHED_SHARE * Arrays.stream(force.y()).max().orElseThrow()) {
            warnings.add(
                    new Warning(
                            "unfinished-trace",
                            "The trace ends under load, so the total energy is too low."));
        }
        Double energy = null;
        Double intensity = null;
        Elasticity material = input.precracked();
        if (material != null) {
            double mpaM = (arrested - initiation) / (2 * input.ligamentAreaMm2());
            energy = mpaM * Lefm.MM_PER_M;
            intensity = Math.sqrt(material.effectiveModulusMpa(StressState.PLANE_STRAIN) * mpaM);
            warnings.add(
                    new Warning(
                            "indicative",
                            "G and K from an impact energy are indicative. Never report them as"
                                    + " G_Ic or K_Ic."));
        }
        return new CharpyEnergy(
                initiation,
                arrested - initiation,
                total - arrested,
                total,
                total * MM2_PER_CM2 / input.ligamentAreaMm2(),
                input.speedMPerS() - impulse / input.massKg(),
                energy,
                intensity,
                warnings);
    }

    static Plot plot(Input input) {
        Polyline force = input.force();
        double start = input.fractureStartMs();
        double arrest = Objects.requireNonNullElse(input.arrestMs(), force.last());
        return Plots.linear(
                "Force trace",
                "Time (ms)",
                "Force (kN)",
                new Plot.Trace("Force", Plot.Style.LINE, force.x(), force.y()),
                Plots.point("Fracture starts", start, force.at(start)),
                Plots.point("Arrest", arrest, force.at(arrest)));
    }
}

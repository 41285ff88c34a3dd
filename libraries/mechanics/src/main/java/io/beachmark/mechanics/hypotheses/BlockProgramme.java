package io.beachmark.mechanics.hypotheses;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.damage.SnCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A low and a high step that do equal damage: {@code n_Lo = n_Hi · N(Lo) / N(Hi)}. */
public record BlockProgramme(
        @Describe("Cycles of the low step, unrounded") double exactLowCycles,
        @Describe("Steps of one block") List<Step> steps,
        @Describe("Blocks to a damage sum of 1") double blocksToFailure,
        List<Warning> warnings) {

    private static final long USUAL_PULSE_CYCLES = 20_000;
    private static final long USUAL_ROUNDING_CYCLES = 10_000;
    private static final double MOST_CYCLES = 1e15;
    private static final double UNEQUAL_SHARE = 0.05;
    private static final double FEW_BLOCKS = 10;

    /** The two levels and how the rig runs them. */
    public record Input(
            @Describe("S-N curve") SnCurve curve,
            @Describe(value = "Low amplitude", unit = "MPa") double lowAmplitudeMpa,
            @Describe(value = "High amplitude", unit = "MPa") double highAmplitudeMpa,
            @Describe(value = "Cycles of the high step", help = "Without it, one pulse.")
                    @Nullable Long highCycles,
            @Describe(value = "Cycles in a pulse", help = "Without it, 20 000.")
                    @Nullable Long pulseCycles,
            @Describe(
                            value = "Round the low step to",
                            unit = "cycles",
                            help = "Without it, 10 000.")
                    @Nullable Long roundToCycles) {
        public Input {
            Require.positive("lowAmplitudeMpa", lowAmplitudeMpa);
            Require.that(
                    Require.finite("highAmplitudeMpa", highAmplitudeMpa) > lowAmplitudeMpa,
                    "highAmplitudeMpa",
                    "must be above lowAmplitudeMpa");
            requireCount("highCycles", highCycles);
            requireCount("pulseCycles", pulseCycles);
            requireCount("roundToCycles", roundToCycles);
        }

        private static void requireCount(String field, @Nullable Long cycles) {
            if (cycles != null) {
                Require.between(field, cycles.doubleValue(), 1, MOST_CYCLES);
            }
        }
    }

    /** One level, as the rig runs it. */
    public record Step(
            @Describe(value = "Amplitude", unit = "MPa") double amplitudeMpa,
            @Describe("Cycles") long cycles,
            @Describe("Whole pulses") long wholePulses,
            @Describe("Cycles of a short last pulse") long lastPulseCycles,
            @Describe(value = "Life at this level alone", unit = "cycles") double lifeCycles,
            @Describe("Damage in each block") double damage) {}

    public static BlockProgramme of(Input input) {
        long pulse = Objects.requireNonNullElse(input.pulseCycles(), USUAL_PULSE_CYCLES);
        long highCycles = Objects.requireNonNullElse(input.highCycles(), pulse);
        long unit = Objects.requireNonNullElse(input.roundToCycles(), USUAL_ROUNDING_CYCLES);
        double lowLife = life(input.curve(), "lowAmplitudeMpa", input.lowAmplitudeMpa());
        double highLife = life(input.curve(), "highAmplitudeMpa", input.highAmplitudeMpa());
        double exact = highCycles * lowLife / highLife;
        Require.that(
                exact <= MOST_CYCLES, "lowAmplitudeMpa", "needs more than 1e15 cycles a block");
        long lowCycles = Math.max(1, Math.round(exact / unit)) * unit;
        Step low = step(input.lowAmplitudeMpa(), lowCycles, pulse, lowLife);
        Step high = step(input.highAmplitudeMpa(), highCycles, pulse, highLife);
        double blocks = 1 / (low.damage() + high.damage());
        List<Warning> warnings = new ArrayList<>();
        if (Math.abs(lowCycles / exact - 1) > UNEQUAL_SHARE) {
            warnings.add(
                    new Warning(
                            "unequal-damage",
                            "Rounding changes the damage of the low step by more than 5 %."));
        }
        if (blocks < FEW_BLOCKS) {
            warnings.add(
                    new Warning(
                            "few-blocks",
                            "The life is under ten blocks, so the order of the steps matters."
                                    + " Compare tests with the stepwise predictions."));
        }
        return new BlockProgramme(exact, List.of(low, high), blocks, List.copyOf(warnings));
    }

    private static Step step(double amplitudeMpa, long cycles, long pulse, double life) {
        return new Step(amplitudeMpa, cycles, cycles / pulse, cycles % pulse, life, cycles / life);
    }

    private static double life(SnCurve curve, String field, double amplitudeMpa) {
        double stressMpa =
                curve.measure() == SnCurve.Measure.RANGE ? 2 * amplitudeMpa : amplitudeMpa;
        double log10Life =
                curve.log10Life(stressMpa)
                        .orElseThrow(
                                () ->
                                        new InvalidInputException(
                                                field, "does no damage on this curve"));
        Require.that(log10Life >= 0 && log10Life < 100, field, "lies too far from the curve");
        return Math.pow(10, log10Life);
    }
}

package io.beachmark.mechanics.ultrasonic;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How long a test takes, without a break and in pulses: {@code t = N/f + pulses · (ramps + pause)}.
 */
public record PulsedDuration(
        @Describe(value = "Without a break", unit = "days") double continuousDays,
        @Describe(value = "In pulses", unit = "days") double pulsedDays,
        @Describe("Pulses") long pulses,
        @Describe("Cycles in the ramps, which are not counted") double rampCycles,
        List<Warning> warnings) {

    private static final double SECONDS_PER_DAY = 86_400;
    private static final double USUAL_RAMPS_SECONDS = 0.05;
    private static final double SHORTEST_PULSE_SECONDS = 0.01;

    /** The test and its pulses. */
    public record Input(
            @Describe("Cycles N") long cycles,
            @Describe(value = "Frequency f", unit = "Hz") double frequencyHz,
            @Describe("Cycles in a pulse") long pulseCycles,
            @Describe(value = "Pause after each pulse", unit = "s") double pauseSeconds,
            @Describe(value = "Both ramps of a pulse", unit = "s", help = "Without it, 0.05.")
                    @Nullable Double rampSeconds) {
        public Input {
            Plausible.positive("cycles", (double) cycles);
            Plausible.positive("frequencyHz", frequencyHz);
            Plausible.positive("pulseCycles", (double) pulseCycles);
            Require.between("pauseSeconds", pauseSeconds, 0, SECONDS_PER_DAY);
            Require.between(
                    "rampSeconds",
                    Objects.requireNonNullElse(rampSeconds, 0.0),
                    0,
                    SECONDS_PER_DAY);
        }
    }

    public static PulsedDuration of(Input input) {
        long pulses = (input.cycles() - 1) / input.pulseCycles() + 1;
        double ramps = Objects.requireNonNullElse(input.rampSeconds(), USUAL_RAMPS_SECONDS);
        double running = input.cycles() / input.frequencyHz();
        return new PulsedDuration(
                running / SECONDS_PER_DAY,
                (running + pulses * (ramps + input.pauseSeconds())) / SECONDS_PER_DAY,
                pulses,
                pulses * ramps * input.frequencyHz(),
                input.pulseCycles() / input.frequencyHz() < SHORTEST_PULSE_SECONDS
                        ? List.of(
                                new Warning(
                                        "pulse-too-short",
                                        "A generator needs pulses of about 10 ms or more."))
                        : List.of());
    }
}

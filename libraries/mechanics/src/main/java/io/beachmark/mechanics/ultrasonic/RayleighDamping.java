package io.beachmark.mechanics.ultrasonic;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The damping that makes a model resonate where the specimen does: {@code fd = f · √(1 - ξ²)} and
 * {@code ξ = (α/ω + β·ω) / 2}.
 */
public record RayleighDamping(
        @Describe("Damping ratio ξ") double ratio,
        @Describe(value = "Stiffness coefficient β", unit = "s") double betaSeconds,
        List<Warning> warnings) {

    /** The model's frequency and the measured one. */
    public record Input(
            @Describe(value = "Frequency of the undamped model f", unit = "Hz")
                    double modelFrequencyHz,
            @Describe(value = "Measured frequency fd", unit = "Hz") double measuredFrequencyHz,
            @Describe(value = "Mass coefficient α", unit = "1/s", help = "Without it, 0.")
                    @Nullable Double alphaPerSecond) {
        public Input {
            Plausible.positive("modelFrequencyHz", modelFrequencyHz);
            Require.that(
                    Plausible.positive("measuredFrequencyHz", measuredFrequencyHz)
                            <= modelFrequencyHz,
                    "measuredFrequencyHz",
                    "must not exceed modelFrequencyHz: damping only lowers a frequency");
            Require.nonNegative("alphaPerSecond", Objects.requireNonNullElse(alphaPerSecond, 0.0));
        }
    }

    public static RayleighDamping of(Input input) {
        double omega = 2 * Math.PI * input.modelFrequencyHz();
        double ratio =
                Math.sqrt(1 - Math.pow(input.measuredFrequencyHz() / input.modelFrequencyHz(), 2));
        double beta =
                (2 * ratio - Objects.requireNonNullElse(input.alphaPerSecond(), 0.0) / omega)
                        / omega;
        Require.that(
                beta >= 0, "alphaPerSecond", "alone damps more than the shift of frequency allows");
        return new RayleighDamping(
                ratio,
                beta,
                List.of(
                        new Warning(
                                "empirical-correction",
                                "This corrects a model and is no property of the material: the thread, the horn"
                                        + " or an error in E shift the frequency too. A strain gauge should govern.")));
    }
}

package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.List;

/**
 * The limit state by the J-integral, at any stress: {@code Σ(ΔJ_i/J_ic)² ≤ 1} over the modes, or
 * {@code ΔJ_eq ≤ J_c} for one equivalent value.
 */
public record IntegralLimit(
        @Describe("Σ(ΔJ/J_c)²") double interaction,
        @Describe("Within the limit") boolean withinLimit,
        List<Warning> warnings) {

    private static final int MODES = 3;

    /** One mode, or the equivalent of all. */
    public record Mode(
            @Describe(value = "ΔJ", unit = "MPa·m") double rangeMpaM,
            @Describe(value = "Critical J_c", unit = "MPa·m") double criticalMpaM) {
        public Mode {
            Require.nonNegative("rangeMpaM", rangeMpaM);
            Require.positive("criticalMpaM", criticalMpaM);
        }
    }

    /** The modes that act on a crack. */
    public record Input(
            @Describe(value = "Modes", help = "A row for each of modes I to III, or one for ΔJ_eq.")
                    List<Mode> modes) {
        public Input {
            Require.that(
                    !modes.isEmpty() && modes.size() <= MODES,
                    "modes",
                    "must hold one to three rows");
        }
    }

    public static IntegralLimit of(Input input) {
        double sum =
                input.modes().stream()
                        .mapToDouble(mode -> Lefm.square(mode.rangeMpaM() / mode.criticalMpaM()))
                        .sum();
        Warning range =
                new Warning(
                        "range-only",
                        "A range underrates the peak at a stress ratio above 0; enter J_max there.");
        return new IntegralLimit(sum, sum <= 1, List.of(range));
    }
}

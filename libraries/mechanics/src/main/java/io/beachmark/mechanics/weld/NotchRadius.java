package io.beachmark.mechanics.weld;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Neuber's fictitious radius {@code ρf = ρ + s·ρ*}, with which a notch is modelled. */
public record NotchRadius(
        @Describe(value = "Radius for the von Mises stress, s = 2.5", unit = "mm")
                double vonMisesMm,
        @Describe(value = "Radius for the normal stress, s = 2", unit = "mm") double normalStressMm,
        List<Warning> warnings) {

    private static final double STEEL_MM = 0.4;

    /** The real notch. */
    public record Input(
            @Describe(value = "Real radius ρ", unit = "mm", help = "0 is the worst case.")
                    double radiusMm,
            @Describe(
                            value = "Microstructural length ρ*",
                            unit = "mm",
                            help = "Without it, steel's 0.4.")
                    @Nullable Double microstructuralLengthMm) {
        public Input {
            Plausible.signed("radiusMm", Require.nonNegative("radiusMm", radiusMm));
            Plausible.positiveIfGiven("microstructuralLengthMm", microstructuralLengthMm);
        }
    }

    public static NotchRadius of(Input input) {
        double lengthMm = Objects.requireNonNullElse(input.microstructuralLengthMm(), STEEL_MM);
        return new NotchRadius(
                input.radiusMm() + 2.5 * lengthMm, input.radiusMm() + 2 * lengthMm, List.of());
    }
}

package io.beachmark.mechanics.weld;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The bounds on a notch that is barely one. IIW takes the notch stress as at least 1.6 times the
 * stress in front of the weld, and no weld outlives its plate.
 *
 * @param scale what the notch stress is multiplied by, 1 or more
 * @param parentCycles the life of unwelded steel under the nominal range
 */
record MildNotch(double scale, @Nullable Double parentCycles) {
    private static final double LEAST_FACTOR = 1.6;
    private static final double ROUND_OFF = 1e-9;

    static MildNotch of(NotchLife.Input input, double notchRangeMpa) {
        Double nominalMpa = input.nominalRangeMpa();
        if (nominalMpa == null) {
            return new MildNotch(1, null);
        }
        double scale = LEAST_FACTOR * nominalMpa / notchRangeMpa;
        DetailClass plate =
                DetailClass.of(
                                WeldStandard.IIW,
                                WeldDetail.PARENT_METAL,
                                DetailClass.Loading.CONSTANT_AMPLITUDE)
                        .orThickness(input.thicknessMm());
        return new MildNotch(
                scale > 1 + ROUND_OFF ? scale : 1,
                input.aluminium() ? null : WeldLife.at(plate, nominalMpa).lifeCycles());
    }

    /** Returns a life on the notch curve, or that of the plate if it is shorter. */
    @Nullable Double capped(WeldLife life) {
        Double cycles = life.lifeCycles();
        return cycles != null && parentCycles != null && parentCycles < cycles
                ? parentCycles
                : cycles;
    }

    void warn(WeldLife life, WarningSet warningSet) {
        if (scale > 1) {
            warningSet.add(
                    "mild-notch",
                    "The notch stress is below 1.6 times the nominal stress, where the notch curve overrates the life. The life is for a notch factor of 1.6.");
            warningSet.unconfirmed("The least notch factor of 1.6");
        }
        if (!Objects.equals(capped(life), life.lifeCycles())) {
            warningSet.add(
                    "parent-metal-governs",
                    "The life is that of the parent metal under the nominal range, as the notch curve gives a longer one.");
        }
    }
}

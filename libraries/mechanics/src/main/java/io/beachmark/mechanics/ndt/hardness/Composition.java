package io.beachmark.mechanics.ndt.hardness;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A steel's analysis in mass per cent. An element that is left out counts as 0. */
public record Composition(
        @Describe(value = "Carbon C", unit = "%") double c,
        @Describe(value = "Silicon Si", unit = "%") @Nullable Double si,
        @Describe(value = "Manganese Mn", unit = "%") @Nullable Double mn,
        @Describe(value = "Chromium Cr", unit = "%") @Nullable Double cr,
        @Describe(value = "Molybdenum Mo", unit = "%") @Nullable Double mo,
        @Describe(value = "Nickel Ni", unit = "%") @Nullable Double ni,
        @Describe(value = "Vanadium V", unit = "%") @Nullable Double v,
        @Describe(value = "Copper Cu", unit = "%") @Nullable Double cu,
        @Describe(value = "Boron B", unit = "%") @Nullable Double b) {
    public Composition {
        double total =
                share("c", c)
                        + share("si", si)
                        + share("mn", mn)
                        + share("cr", cr)
                        + share("mo", mo)
                        + share("ni", ni)
                        + share("v", v)
                        + share("cu", cu)
                        + share("b", b);
        Require.that(total <= 100, "c", "and the other elements add up to more than 100 %");
    }

    /** Three measures of a steel's tendency to harden and crack when it is welded. */
    public record CarbonEquivalents(
            @Describe(value = "CEV (IIW)", unit = "%") double cev,
            @Describe(value = "CET (EN 1011-2)", unit = "%") double cet,
            @Describe(value = "Pcm (Ito and Bessyo)", unit = "%") double pcm,
            List<Warning> warnings) {}

    public CarbonEquivalents carbonEquivalents() {
        return new CarbonEquivalents(
                c + of(mn) / 6 + (of(cr) + of(mo) + of(v)) / 5 + (of(ni) + of(cu)) / 15,
                c + (of(mn) + of(mo)) / 10 + (of(cr) + of(cu)) / 20 + of(ni) / 40,
                c
                        + of(si) / 30
                        + (of(mn) + of(cu) + of(cr)) / 20
                        + of(ni) / 60
                        + of(mo) / 15
                        + of(v) / 10
                        + 5 * of(b),
                c > 1 || of(mn) + of(cr) + of(mo) + of(ni) + of(v) + of(cu) + of(si) > 10
                        ? List.of(
                                new Warning(
                                        "not-low-alloy",
                                        "The formulas are for weldable low-alloy steels, not for over 1 % of carbon or 10 % of other elements."))
                        : List.of());
    }

    private static double share(String element, @Nullable Double percent) {
        return Require.between(element, of(percent), 0, 100);
    }

    private static double of(@Nullable Double percent) {
        return percent == null ? 0 : percent;
    }
}

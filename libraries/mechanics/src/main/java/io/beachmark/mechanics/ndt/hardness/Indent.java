package io.beachmark.mechanics.ndt.hardness;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One Vickers indent, given by its hardness or by its mean diagonal. */
public record Indent(
        @Describe(value = "Row", help = "Such as face or root.") @Nullable String row,
        @Describe(value = "Position across the weld", unit = "mm") double positionMm,
        @Describe("Zone") Zone zone,
        @Describe(
                        value = "Load",
                        unit = "kgf",
                        help = "10 for HV10. Without it, that of the traverse.")
                @Nullable Double loadKgf,
        @Describe(value = "Hardness", unit = "HV") @Nullable Double hv,
        @Describe(value = "Mean diagonal", unit = "mm", help = "In place of the hardness.")
                @Nullable Double diagonalMm) {
    private static final double NEWTONS_PER_KGF = 9.80665;

    /** The metal under an indent. */
    public enum Zone {
        PARENT,
        @Describe("Heat-affected")
        HAZ,
        WELD
    }

    public Indent {
        Require.between("positionMm", positionMm, -1e6, 1e6);
        Require.that(
                (hv == null) != (diagonalMm == null),
                "hv",
                "or diagonalMm must be given, but not both");
        Require.betweenIfGiven("loadKgf", loadKgf, 0.001, 120);
        Require.betweenIfGiven("hv", hv, 1, 4000);
        Require.betweenIfGiven("diagonalMm", diagonalMm, 0.001, 5);
    }

    /** Returns the hardness, {@code HV = 0.1891·F/d²} with F in N and d in mm. */
    public double hardness(double traverseLoadKgf) {
        if (hv != null) {
            return hv;
        }
        double d = Objects.requireNonNull(diagonalMm);
        return 0.1891 * NEWTONS_PER_KGF * load(traverseLoadKgf) / (d * d);
    }

    double load(double traverseLoadKgf) {
        return loadKgf == null ? traverseLoadKgf : loadKgf;
    }
}

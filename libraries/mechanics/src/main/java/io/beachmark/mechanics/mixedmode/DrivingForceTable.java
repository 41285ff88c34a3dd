package io.beachmark.mechanics.mixedmode;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** ΔK or ΔJ by crack length, as from finite elements. It is interpolated on logarithmic axes. */
public final class DrivingForceTable {
    private static final int MAX_ROWS = 1000;

    private final double[] logLengths;
    private final double[] logValues;
    private final boolean givesDeltaJ;

    /** One result of the model. Every row of a table gives the same one of ΔK and ΔJ. */
    public record Row(
            @Describe(value = "Crack length", unit = "mm") double lengthMm,
            @Describe(value = "ΔK", unit = "MPa·√m") @Nullable Double deltaKMpaSqrtM,
            @Describe(value = "ΔJ", unit = "MPa·m") @Nullable Double deltaJMpaM) {
        public Row {
            Require.positive("lengthMm", lengthMm);
            Require.that(
                    (deltaKMpaSqrtM == null) != (deltaJMpaM == null),
                    "deltaKMpaSqrtM",
                    "or deltaJMpaM must be given, and not both");
            Require.positive(
                    deltaJMpaM == null ? "deltaKMpaSqrtM" : "deltaJMpaM",
                    Objects.requireNonNullElse(deltaJMpaM, deltaKMpaSqrtM));
        }

        double value() {
            return Objects.requireNonNullElse(deltaJMpaM, deltaKMpaSqrtM);
        }
    }

    public DrivingForceTable(List<Row> rows) {
        Require.that(
                rows.size() >= 2 && rows.size() <= MAX_ROWS,
                "",
                "must have from 2 to " + MAX_ROWS + " rows");
        givesDeltaJ = rows.get(0).deltaJMpaM() != null;
        logLengths = rows.stream().mapToDouble(row -> Math.log(row.lengthMm())).toArray();
        logValues = rows.stream().mapToDouble(row -> Math.log(row.value())).toArray();
        for (int i = 1; i < rows.size(); i++) {
            Require.that(
                    logLengths[i] > logLengths[i - 1],
                    "[" + i + "].lengthMm",
                    "must be above the length before it");
            Require.that(
                    (rows.get(i).deltaJMpaM() != null) == givesDeltaJ,
                    "[" + i + "]",
                    "must give the same one of ΔK and ΔJ as the first row");
        }
    }

    /** Tells whether the values are ΔJ in MPa·m, and not ΔK in MPa·√m. */
    public boolean givesDeltaJ() {
        return givesDeltaJ;
    }

    public boolean isInRange(double lengthMm) {
        double x = Math.log(lengthMm);
        return x >= logLengths[0] && x <= logLengths[logLengths.length - 1];
    }

    /** Returns the value at a length above 0. Outside the table it carries on its nearest slope. */
    public double valueAt(double lengthMm) {
        double x = Math.log(lengthMm);
        int found = Arrays.binarySearch(logLengths, x);
        int i = Math.max(1, Math.min(logLengths.length - 1, found >= 0 ? found : -found - 1));
        double share = (x - logLengths[i - 1]) / (logLengths[i] - logLengths[i - 1]);
        return Math.exp(logValues[i - 1] + share * (logValues[i] - logValues[i - 1]));
    }
}

package io.beachmark.mechanics.laws;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.crack.SpecimenShape;
import io.beachmark.mechanics.crack.StandardSpecimen;
import io.beachmark.mechanics.mixedmode.BarSetup;
import io.beachmark.mechanics.mixedmode.DrivingForceTable;
import io.beachmark.mechanics.mixedmode.Elasticity;
import io.beachmark.mechanics.mixedmode.MixedMode;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The body in which a crack grows: exactly one of the four. */
public record CrackedBody(
        @Describe(value = "Constant geometry factor Y", help = "Its blocks give a stress.")
                @Nullable Double geometryFactor,
        @Describe(value = "Standard specimen", help = "Its blocks give a force.")
                @Nullable SpecimenShape specimen,
        @Describe(
                        value = "Bar under bending with torsion",
                        help = "Its blocks give a nominal stress.")
                @Nullable BarSetup bar,
        @Describe("Finite-element table") @Nullable Table table,
        @Describe(value = "Elastic constants", help = "They turn ΔK into an elastic ΔJ.")
                @Nullable Elasticity material) {

    /** Driving forces under one stress range. Other ranges scale them elastically. */
    public record Table(
            @Describe(value = "Stress range of the model", unit = "MPa") double stressRangeMpa,
            @Describe("Rows") List<DrivingForceTable.Row> rows) {
        public Table {
            Require.positive("stressRangeMpa", stressRangeMpa);
        }
    }

    public CrackedBody {
        Require.that(
                Stream.of(geometryFactor, specimen, bar, table).filter(Objects::nonNull).count()
                        == 1,
                "",
                "must give exactly one of geometryFactor, specimen, bar and table");
        Require.positive("geometryFactor", Objects.requireNonNullElse(geometryFactor, 1.0));
    }

    double brokenLengthMm() {
        return specimen != null
                ? specimen.specimen().brokenLengthMm()
                : bar != null ? bar.bar().brokenLengthMm() : Double.POSITIVE_INFINITY;
    }

    boolean isInRange(double lengthMm) {
        if (table != null) {
            return interpolated(table).isInRange(lengthMm);
        }
        return specimen != null
                ? specimen.specimen().isInRange(lengthMm)
                : bar == null || bar.bar().isInRange(lengthMm);
    }

    boolean isElasticOnly() {
        return table != null
                ? !interpolated(table).givesDeltaJ()
                : bar == null || bar.plasticity() == null;
    }

    /** Returns what a block does to the crack at each length. ΔK is that of the whole range. */
    DoubleFunction<CrackLoad> under(LoadBlock block) {
        if (specimen != null) {
            StandardSpecimen standard = specimen.specimen();
            double rangeKn = block.rangeKn();
            return mm -> elastic(block, mm, standard.stressIntensityMpaSqrtM(rangeKn, mm));
        }
        double rangeMpa = block.rangeMpa();
        if (bar != null) {
            return mm -> {
                MixedMode forces = bar.at(rangeMpa, mm);
                return forces.deltaJMpaM() == null
                        ? elastic(block, mm, forces.deltaKMpaSqrtM())
                        : block.at(mm, forces.deltaKMpaSqrtM(), forces.deltaJMpaM());
            };
        }
        if (table != null) {
            DrivingForceTable values = interpolated(table);
            double scale = rangeMpa / table.stressRangeMpa();
            return mm ->
                    values.givesDeltaJ()
                            ? block.at(mm, null, scale * scale * values.valueAt(mm))
                            : elastic(block, mm, scale * values.valueAt(mm));
        }
        double factor = Require.present("geometryFactor", geometryFactor);
        return mm -> elastic(block, mm, factor * rangeMpa * Math.sqrt(Math.PI * mm / 1000));
    }

    /** Refuses a law whose driving force this body cannot give. */
    void check(LawKind kind) {
        boolean tableOfJ = table != null && interpolated(table).givesDeltaJ();
        Require.that(
                !(kind.takesDeltaK() && tableOfJ),
                "table",
                "gives ΔJ, and this law's constants are for ΔK");
        if (kind.takesDeltaJ() && !tableOfJ && (bar == null || bar.youngsModulusMpa() == null)) {
            Require.that(
                    material != null,
                    "material",
                    "is required, as this law's constants are for ΔJ");
        }
        Require.that(
                kind != LawKind.SHANLEY || specimen == null,
                "specimen",
                "gives no stress, which this law needs");
    }

    private CrackLoad elastic(LoadBlock block, double lengthMm, double deltaK) {
        return block.at(lengthMm, deltaK, material == null ? null : material.jMpaM(deltaK));
    }

    private static DrivingForceTable interpolated(Table table) {
        return InvalidInputException.at("table.rows", () -> new DrivingForceTable(table.rows()));
    }
}

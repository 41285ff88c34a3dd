package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.List;

/**
 * The residual stress along a central butt weld where none is measured: a band at yield, of area
 * {@code F_e = 1 / (1/F + Re/(E·m·q))}, balanced by even compression.
 *
 * <p>Source: Ranatowski (1980), eqs. 134 to 136.
 */
public record WeldResidualStress(
        @Describe(value = "Area at yield F_e", unit = "mm²") double yieldedAreaMm2,
        @Describe(value = "Width of the band at yield", unit = "mm") double bandWidthMm,
        @Describe(value = "Compression elsewhere", unit = "MPa") double compressionMpa,
        List<Warning> warnings) {

    private static final double SHRINKAGE_COEFFICIENT = 0.335;
    private static final double MM2_PER_CM2 = 100;

    /** A plate and the heat that one pass puts into it. */
    public record Input(
            @Describe(value = "Net heat input q", unit = "J/cm") double heatInputJPerCm,
            @Describe(value = "Plate width", unit = "mm") double widthMm,
            @Describe(value = "Plate thickness", unit = "mm") double thicknessMm,
            @Describe(value = "Yield strength Re", unit = "MPa") double yieldStrengthMpa,
            @Describe(value = "Young's modulus E", unit = "MPa") double youngsModulusMpa,
            @Describe(value = "Thermal expansion α", unit = "1/K") double expansionPerK,
            @Describe(value = "Heat capacity cρ", unit = "J/(cm³·K)") double heatCapacityJPerCm3K) {
        public Input {
            Require.positive("heatInputJPerCm", heatInputJPerCm);
            Require.positive("widthMm", widthMm);
            Require.positive("thicknessMm", thicknessMm);
            Require.positive("yieldStrengthMpa", yieldStrengthMpa);
            Require.positive("youngsModulusMpa", youngsModulusMpa);
            Require.positive("expansionPerK", expansionPerK);
            Require.positive("heatCapacityJPerCm3K", heatCapacityJPerCm3K);
        }
    }

    public static WeldResidualStress of(Input input) {
        double m = SHRINKAGE_COEFFICIENT * input.expansionPerK() / input.heatCapacityJPerCm3K();
        double forceN = input.youngsModulusMpa() * m * input.heatInputJPerCm() * MM2_PER_CM2;
        double sectionMm2 = input.widthMm() * input.thicknessMm();
        Require.that(
                forceN / sectionMm2 < input.yieldStrengthMpa(),
                "heatInputJPerCm",
                "is too high for this section: the rest of the plate would yield in compression");
        double area = 1 / (1 / sectionMm2 + input.yieldStrengthMpa() / forceN);
        Warning estimate =
                new Warning("estimate", "This is an estimate; prefer a measured stress profile.");
        return new WeldResidualStress(
                area, area / input.thicknessMm(), forceN / sectionMm2, List.of(estimate));
    }
}

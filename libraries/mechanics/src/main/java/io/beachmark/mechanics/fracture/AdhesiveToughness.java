package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fracture energy of a thin bond between two equal elastic arms, {@code G = P²/(2b)·dC/da}.
 *
 * <p>In opening (double cantilever beam) {@code C = 8[(a + 0.6h)³ + h²a] / (E·b·h³)}; in shear by
 * axial load {@code C = 2a/(b·h·E)}. Source: Ranatowski (1980), eqs. 153 to 173.
 */
public record AdhesiveToughness(
        @Describe(value = "Mean G_c", unit = "J/m²") double meanJPerM2,
        @Describe(value = "Standard deviation", unit = "J/m²") @Nullable Double deviationJPerM2,
        @Describe("Specimens") List<Evaluated> specimens,
        List<Warning> warnings) {

    private static final double ROOT_ROTATION = 0.6;
    private static final double WIDE_OPENING = 0.4;
    private static final double J_PER_M2_IN_N_PER_MM = 1000;

    /** Below this a/h the root rotation is over a tenth of G. */
    private static final double SHORT_ARM = 11;

    /** How the arms are loaded. */
    public enum Mode {
        @Describe("Opening (DCB)")
        OPENING,
        @Describe("Shear by axial load")
        SHEAR
    }

    /** One specimen at the force that starts its crack. */
    public record Specimen(
            @Describe(value = "Critical force P", unit = "N") double forceN,
            @Describe(value = "Crack length a", unit = "mm") double crackLengthMm,
            @Describe(value = "Width b", unit = "mm") double widthMm,
            @Describe(value = "Arm height h", unit = "mm") double armHeightMm,
            @Describe(
                            value = "Measured dC/da",
                            unit = "1/N",
                            help = "If given, it replaces the beam formula.")
                    @Nullable Double complianceSlopePerN) {
        public Specimen {
            Require.positive("forceN", forceN);
            Require.positive("crackLengthMm", crackLengthMm);
            Require.positive("widthMm", widthMm);
            Require.positive("armHeightMm", armHeightMm);
            Optionals.positive("complianceSlopePerN", complianceSlopePerN);
        }
    }

    /** A series of specimens, tested on a machine much stiffer than they are. */
    public record Input(
            @Describe("Loading") Mode mode,
            @Describe(
                            value = "Modulus of the arms E",
                            unit = "MPa",
                            help = "Not that of the adhesive.")
                    double youngsModulusMpa,
            @Describe("Specimens") List<Specimen> specimens) {
        public Input {
            Require.positive("youngsModulusMpa", youngsModulusMpa);
            Require.that(!specimens.isEmpty(), "specimens", "must hold at least one specimen");
        }
    }

    /** One specimen's fracture energy, and for comparison that of plain beam theory in opening. */
    public record Evaluated(
            @Describe(value = "G_c", unit = "J/m²") double energyJPerM2,
            @Describe(value = "By plain beam theory", unit = "J/m²")
                    @Nullable Double plainBeamJPerM2,
            @Describe(value = "Compliance C by formula", unit = "mm/N") double complianceMmPerN) {}

    public static AdhesiveToughness of(Input input) {
        List<Evaluated> rows = input.specimens().stream().map(it -> evaluated(input, it)).toList();
        List<Specimen> byFormula =
                input.specimens().stream().filter(it -> it.complianceSlopePerN() == null).toList();
        List<Warning> warnings = new ArrayList<>();
        if (input.mode() == Mode.SHEAR && !byFormula.isEmpty()) {
            warnings.add(
                    new Warning(
                            "unconfirmed",
                            "The source gives no measurements in shear. Bending is ignored, so this"
                                    + " does not cover single-lap or end-notched flexure tests."));
        } else if (byFormula.stream()
                .anyMatch(it -> it.crackLengthMm() < SHORT_ARM * it.armHeightMm())) {
            warnings.add(
                    new Warning(
                            "short-arms",
                            "The arms are short, so over a tenth of G rests on the empirical"
                                    + " 0.6 h added to the crack. Prefer a measured compliance."));
        }
        if (IntStream.range(0, rows.size())
                .anyMatch(i -> opensWidely(input.specimens().get(i), rows.get(i)))) {
            warnings.add(
                    new Warning(
                            "large-deflection",
                            "The arms open by more than 0.4 of the crack length, where linear beam theory overrates G."));
        }
        Summary summary = Summary.of(rows, Evaluated::energyJPerM2);
        return new AdhesiveToughness(summary.mean(), summary.deviation(), rows, warnings);
    }

    private static boolean opensWidely(Specimen specimen, Evaluated row) {
        return specimen.forceN() * row.complianceMmPerN() > WIDE_OPENING * specimen.crackLengthMm();
    }

    private static Evaluated evaluated(Input input, Specimen specimen) {
        double a = specimen.crackLengthMm();
        double h = specimen.armHeightMm();
        double axialStiffness = input.youngsModulusMpa() * specimen.widthMm() * h;
        double perSlope =
                J_PER_M2_IN_N_PER_MM * Lefm.square(specimen.forceN()) / (2 * specimen.widthMm());
        Double measured = specimen.complianceSlopePerN();
        if (input.mode() == Mode.SHEAR) {
            double slope = Objects.requireNonNullElse(measured, 2 / axialStiffness);
            return new Evaluated(perSlope * slope, null, 2 * a / axialStiffness);
        }
        double arm = a + ROOT_ROTATION * h;
        double flexibility = 8 / (axialStiffness * h * h);
        double slope = Objects.requireNonNullElse(measured, flexibility * (3 * arm * arm + h * h));
        return new Evaluated(
                perSlope * slope,
                perSlope * flexibility * 3 * a * a,
                flexibility * (arm * arm * arm + h * h * a));
    }
}

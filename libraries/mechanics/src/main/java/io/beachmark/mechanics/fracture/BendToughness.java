package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.crack.BendSpecimen;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The provisional toughness {@code K_Q = P_Q·Y(a/W) / (B·√W)} of three-point bend specimens on a
 * span of 4W, and whether it may be called K_Ic.
 *
 * <p>Sources: ASTM E399; BS DD3:1971 and the size rule of Ranatowski (1980), eq. 188.
 */
public record BendToughness(
        @Describe("Calibration") Calibration calibration,
        @Describe(value = "Mean K_Q", unit = "MPa·√m", help = "Of all specimens, valid or not.")
                double meanMpaSqrtM,
        @Describe(value = "Standard deviation", unit = "MPa·√m") @Nullable Double deviationMpaSqrtM,
        @Describe("Specimens") List<Evaluated> specimens,
        List<Warning> warnings,
        @Describe(value = "Mean K_Ic of the valid specimens", unit = "MPa·√m")
                @Nullable Double validMeanMpaSqrtM,
        @Describe(value = "Standard deviation of K_Ic", unit = "MPa·√m")
                @Nullable Double validDeviationMpaSqrtM) {

    private static final double MAX_FORCE_RATIO = 1.10;
    private static final double E399_SIZE_FACTOR = 2.5;
    private static final double PLASTIC_ZONES_IN_THICKNESS = 15;
    private static final double ROUND_OFF = 1e-12;

    /** Makes a result without the mean of the valid specimens. */
    public BendToughness(
            Calibration calibration,
            double meanMpaSqrtM,
            @Nullable Double deviationMpaSqrtM,
            List<Evaluated> specimens,
            List<Warning> warnings) {
        this(calibration, meanMpaSqrtM, deviationMpaSqrtM, specimens, warnings, null, null);
    }

    /** The function Y(a/W). */
    public enum Calibration {
        @Describe("ASTM E399")
        E399,
        @Describe(value = "BS DD3:1971", help = "For comparing with old records.")
        DD3
    }

    /** What the checks allow a result to be called. */
    public enum Validity {
        @Describe("K_Ic")
        VALID,
        @Describe("K_Q only")
        INVALID,
        /** It passes the checks that can be made without the largest force. */
        @Describe("K_Q: no P_max")
        UNCHECKED
    }

    /** One broken specimen. */
    public record Specimen(
            @Describe(value = "Thickness B", unit = "mm") double thicknessMm,
            @Describe(value = "Width W", unit = "mm") double widthMm,
            @Describe(value = "Crack depth a", unit = "mm") double crackDepthMm,
            @Describe(value = "Force P_Q", unit = "kN") double forceKn,
            @Describe(value = "Largest force P_max", unit = "kN", help = "Needed for a valid K_Ic.")
                    @Nullable Double maxForceKn) {
        public Specimen {
            Require.positive("thicknessMm", thicknessMm);
            Require.positive("widthMm", widthMm);
            Require.positive("crackDepthMm", crackDepthMm);
            Require.that(crackDepthMm < widthMm, "crackDepthMm", "must be below the width");
            Require.positive("forceKn", forceKn);
            Require.that(
                    maxForceKn == null || maxForceKn >= forceKn,
                    "maxForceKn",
                    "must be at least the force P_Q");
        }
    }

    /** A series of specimens of one material. */
    public record Input(
            @Describe(value = "Yield strength Re", unit = "MPa") double yieldStrengthMpa,
            @Describe(value = "Calibration", help = "Without it, ASTM E399.")
                    @Nullable Calibration calibration,
            @Describe("Specimens") List<Specimen> specimens) {
        public Input {
            Require.positive("yieldStrengthMpa", yieldStrengthMpa);
            Require.that(!specimens.isEmpty(), "specimens", "must hold at least one specimen");
        }
    }

    /** One specimen's toughness and the sizes that it needs. */
    public record Evaluated(
            @Describe(value = "K_Q", unit = "MPa·√m") double toughnessMpaSqrtM,
            @Describe("Counts as") Validity validity,
            @Describe("a/W") double depthRatio,
            @Describe("Y") double geometryFactor,
            @Describe(value = "Size for E399", unit = "mm") double requiredSizeMm,
            @Describe(value = "15 plastic zones", unit = "mm") double fifteenPlasticZonesMm,
            @Describe("P_max/P_Q") @Nullable Double forceRatio) {}

    public static BendToughness of(Input input) {
        Calibration calibration = Objects.requireNonNullElse(input.calibration(), Calibration.E399);
        List<Evaluated> rows = new ArrayList<>();
        List<List<Warning>> faults = new ArrayList<>();
        for (Specimen specimen : input.specimens()) {
            double k = toughness(calibration, specimen);
            List<Warning> found = faults(specimen, k, input.yieldStrengthMpa());
            faults.add(found);
            rows.add(evaluated(specimen, k, input.yieldStrengthMpa(), found));
        }
        Summary summary = Summary.of(rows, Evaluated::toughnessMpaSqrtM);
        List<Evaluated> valid =
                rows.stream().filter(row -> row.validity() == Validity.VALID).toList();
        Summary ofValid = valid.isEmpty() ? null : Summary.of(valid, Evaluated::toughnessMpaSqrtM);
        List<Warning> warnings = bySpecimen(faults);
        if (valid.size() < rows.size() && rows.size() > 1) {
            warnings.add(
                    0,
                    new Warning(
                            "mean-not-valid",
                            "The mean K_Q is no K_Ic, since it includes specimens that are not shown to be valid: %s of %s.%s"
                                    .formatted(
                                            rows.size() - valid.size(),
                                            rows.size(),
                                            valid.isEmpty()
                                                    ? ""
                                                    : " Use the mean of the valid ones.")));
        }
        return new BendToughness(
                calibration,
                summary.mean(),
                summary.deviation(),
                rows,
                warnings,
                ofValid == null ? null : (Double) ofValid.mean(),
                ofValid == null ? null : ofValid.deviation());
    }

    private static double toughness(Calibration calibration, Specimen specimen) {
        if (calibration == Calibration.E399) {
            return new BendSpecimen(specimen.widthMm(), specimen.thicknessMm())
                    .stressIntensityMpaSqrtM(specimen.forceKn(), specimen.crackDepthMm());
        }
        double x = specimen.crackDepthMm() / specimen.widthMm();
        double y = 6 * Math.sqrt(x) * (1.93 + x * (-3.07 + x * (14.53 + x * (-25.11 + x * 25.8))));
        return y * intensityPerY(specimen);
    }

    /** Returns P/(B·√W) in MPa·√m; a kN over a mm is a MN over a m. */
    private static double intensityPerY(Specimen specimen) {
        return specimen.forceKn()
                / (specimen.thicknessMm() * Math.sqrt(specimen.widthMm() / Lefm.MM_PER_M));
    }

    private static List<Warning> faults(Specimen specimen, double k, double yieldMpa) {
        double size = E399_SIZE_FACTOR * Lefm.squaredRatioMm(k, yieldMpa);
        Double maxForceKn = specimen.maxForceKn();
        List<Warning> faults = new ArrayList<>();
        if (Math.abs(specimen.crackDepthMm() / specimen.widthMm() - 0.5) > 0.05 + ROUND_OFF) {
            faults.add(new Warning("crack-depth", "a/W lies outside 0.45 to 0.55"));
        }
        if (specimen.widthMm() - specimen.crackDepthMm() < size) {
            faults.add(new Warning("ligament", "The ligament W − a is below 2.5 (K_Q/Re)²"));
        }
        if (Math.min(specimen.thicknessMm(), specimen.crackDepthMm()) < size) {
            faults.add(
                    new Warning(
                            "thickness-or-depth",
                            "B or a is below 2.5 (K_Q/Re)², which older editions of E399 require"));
        }
        if (maxForceKn == null) {
            faults.add(new Warning("no-max-force", "P_max/P_Q cannot be checked without P_max"));
        } else if (maxForceKn / specimen.forceKn() > MAX_FORCE_RATIO + ROUND_OFF) {
            faults.add(new Warning("force-ratio", "P_max/P_Q is above 1.10"));
        }
        return faults;
    }

    private static Evaluated evaluated(
            Specimen specimen, double k, double yieldMpa, List<Warning> faults) {
        Double maxForceKn = specimen.maxForceKn();
        Validity validity = Validity.INVALID;
        if (faults.isEmpty()) {
            validity = Validity.VALID;
        } else if (faults.size() == 1 && maxForceKn == null) {
            validity = Validity.UNCHECKED;
        }
        return new Evaluated(
                k,
                validity,
                specimen.crackDepthMm() / specimen.widthMm(),
                k / intensityPerY(specimen),
                E399_SIZE_FACTOR * Lefm.squaredRatioMm(k, yieldMpa),
                PLASTIC_ZONES_IN_THICKNESS * Lefm.plasticZoneMm(k, yieldMpa),
                maxForceKn == null ? null : maxForceKn / specimen.forceKn());
    }

    /** Gives one warning for each kind of fault, which names the specimens that have it. */
    private static List<Warning> bySpecimen(List<List<Warning>> faults) {
        List<Warning> warnings = new ArrayList<>();
        for (Warning fault : faults.stream().flatMap(List::stream).distinct().toList()) {
            String rows =
                    IntStream.range(0, faults.size())
                            .filter(i -> faults.get(i).contains(fault))
                            .mapToObj(i -> Integer.toString(i + 1))
                            .collect(Collectors.joining(", "));
            String noun = rows.contains(",") ? "specimens " : "specimen ";
            warnings.add(new Warning(fault.code(), fault.message() + ": " + noun + rows + "."));
        }
        return warnings;
    }
}

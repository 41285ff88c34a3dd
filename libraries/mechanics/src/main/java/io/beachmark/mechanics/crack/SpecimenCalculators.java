package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calculators on a standard specimen: its ΔK, its validity and its crack gauges. */
final class SpecimenCalculators {
    static final SpecimenShape COMPACT = new SpecimenShape(SpecimenShape.Type.COMPACT, 50, 12.5);

    static final List<Calculator<?, ?>> ALL =
            List.of(
                    new Calculator<>(
                            "specimen-stress-intensities",
                            Calculator.Subject.CRACK_GROWTH,
                            "ΔK and validity of a standard specimen",
                            "ΔK and Kmax of a compact, middle-tension or bend specimen, with the checks of ASTM E647"
                                    + " on its ligament, its precrack and the crack's shape.",
                            IntensityInput.class,
                            Intensity.class,
                            new IntensityInput(
                                    COMPACT,
                                    new ForceCycle(10, 0.1),
                                    25,
                                    355.0,
                                    null,
                                    null,
                                    null,
                                    null),
                            SpecimenCalculators::intensity),
                    new Calculator<>(
                            "compliance-lengths",
                            Calculator.Subject.CRACK_GROWTH,
                            "Crack length from compliance",
                            "The crack length of a standard specimen from its opening per force, after ASTM E647,"
                                    + " with the modulus calibrated on one optical length if there is one.",
                            ComplianceInput.class,
                            ComplianceLength.class,
                            new ComplianceInput(
                                    COMPACT,
                                    Compliance.Position.FRONT_FACE,
                                    200_000,
                                    0.02,
                                    null,
                                    null),
                            SpecimenCalculators::fromCompliance),
                    new Calculator<>(
                            "potential-drop-lengths",
                            Calculator.Subject.CRACK_GROWTH,
                            "Crack length from potential drop",
                            "The crack length from the voltage across it, by Johnson's equation or by the"
                                    + " polynomial of ASTM E647 for a compact specimen.",
                            PotentialInput.class,
                            PotentialLength.class,
                            new PotentialInput(
                                    new SpecimenShape(SpecimenShape.Type.MIDDLE_TENSION, 100, 5),
                                    0.0015,
                                    0.001,
                                    10.0,
                                    5.0),
                            SpecimenCalculators::fromPotential));

    private SpecimenCalculators() {}

    record IntensityInput(
            @Describe("Specimen") SpecimenShape specimen,
            @Describe("Load") ForceCycle load,
            @Describe(value = "Crack length a", unit = "mm") double lengthMm,
            @Describe(value = "Yield strength", unit = "MPa") @Nullable Double yieldStrengthMpa,
            @Describe(value = "Front length less back length", unit = "mm")
                    @Nullable Double faceDifferenceMm,
            @Describe(value = "Left half less right half", unit = "mm")
                    @Nullable Double halfDifferenceMm,
            @Describe(value = "Angle to the plane of symmetry", unit = "°")
                    @Nullable Double angleDeg,
            @Describe(
                            value = "Precrack",
                            help = "It is checked as if the test started at this length and load.")
                    @Nullable Precrack precrack) {}

    record Precrack(
            @Describe(value = "Growth from the notch", unit = "mm") double growthMm,
            @Describe(value = "Notch height", unit = "mm") double notchHeightMm,
            @Describe(value = "Final Kmax", unit = "MPa·√m") double finalMaxKMpaSqrtM) {
        Precrack {
            Require.nonNegative("growthMm", growthMm);
            Require.nonNegative("notchHeightMm", notchHeightMm);
            Require.positive("finalMaxKMpaSqrtM", finalMaxKMpaSqrtM);
        }
    }

    record Intensity(
            @Describe(value = "ΔK", unit = "MPa·√m") double deltaKMpaSqrtM,
            @Describe(value = "Kmax", unit = "MPa·√m") double maxKMpaSqrtM,
            @Describe(value = "Ligament", unit = "mm") double ligamentMm,
            @Describe(value = "Least ligament", unit = "mm") @Nullable Double requiredLigamentMm,
            List<Warning> warnings) {}

    record ComplianceInput(
            @Describe("Specimen") SpecimenShape specimen,
            @Describe("Gauge position") Compliance.Position position,
            @Describe(value = "Young's modulus E", unit = "MPa") double youngsModulusMpa,
            @Describe(value = "Compliance", unit = "mm/kN") double complianceMmPerKn,
            @Describe(value = "Optical reference length", unit = "mm")
                    @Nullable Double referenceLengthMm,
            @Describe(value = "Compliance at that length", unit = "mm/kN")
                    @Nullable Double referenceComplianceMmPerKn) {}

    record ComplianceLength(
            @Describe(value = "Crack length a", unit = "mm") double lengthMm,
            @Describe(value = "Modulus used", unit = "MPa") double effectiveModulusMpa,
            List<Warning> warnings) {}

    record PotentialInput(
            @Describe("Specimen") SpecimenShape specimen,
            @Describe(value = "Voltage", unit = "V") double potentialVolts,
            @Describe(value = "Reference voltage", unit = "V") double referenceVolts,
            @Describe(
                            value = "Reference length",
                            unit = "mm",
                            help = "Leave out for a compact specimen's standard leads.")
                    @Nullable Double referenceLengthMm,
            @Describe(value = "Distance of the probes from the crack plane", unit = "mm")
                    @Nullable Double probeDistanceMm) {}

    record PotentialLength(
            @Describe(value = "Crack length a", unit = "mm") double lengthMm,
            List<Warning> warnings) {}

    static Intensity intensity(IntensityInput input) {
        StandardSpecimen specimen = input.specimen().specimen();
        double lengthMm = input.lengthMm();
        double maxForceKn = input.load().maxForceKn();
        double maxK = specimen.stressIntensityMpaSqrtM(maxForceKn, lengthMm);
        Double yieldMpa = input.yieldStrengthMpa();
        Double requiredMm =
                yieldMpa == null
                        ? null
                        : specimen.requiredLigamentMm(maxForceKn, lengthMm, yieldMpa);
        List<Warning> warnings = new ArrayList<>();
        outsideRange(specimen.isInRange(lengthMm)).ifPresent(warnings::add);
        CrackValidity.unless(
                        requiredMm == null || specimen.ligamentMm(lengthMm) >= requiredMm,
                        "ligament-yields",
                        "The ligament is too small for an elastic analysis.")
                .ifPresent(warnings::add);
        Optional.ofNullable(input.faceDifferenceMm())
                .flatMap(mm -> CrackValidity.faces(specimen, mm))
                .ifPresent(warnings::add);
        Optional.ofNullable(input.halfDifferenceMm())
                .flatMap(mm -> CrackValidity.halves(specimen, mm))
                .ifPresent(warnings::add);
        Optional.ofNullable(input.angleDeg())
                .flatMap(CrackValidity::angle)
                .ifPresent(warnings::add);
        Precrack precrack = input.precrack();
        if (precrack != null) {
            CrackValidity.unless(
                            precrack.growthMm()
                                    >= CrackValidity.leastPrecrackMm(
                                            specimen, precrack.notchHeightMm()),
                            "precrack-short",
                            "The precrack must be at least 1 mm, a tenth of the thickness and the notch's height.")
                    .ifPresent(warnings::add);
            CrackValidity.unless(
                            precrack.finalMaxKMpaSqrtM() <= maxK,
                            "precrack-overload",
                            "Precracking ended at a higher Kmax than the test starts at.")
                    .ifPresent(warnings::add);
        }
        boolean unconfirmed =
                input.load().stressRatio() < 0
                        || specimen instanceof MiddleTensionSpecimen
                        || Stream.of(
                                        precrack,
                                        input.faceDifferenceMm(),
                                        input.halfDifferenceMm(),
                                        input.angleDeg())
                                .anyMatch(Objects::nonNull);
        CrackValidity.unless(
                        !unconfirmed,
                        "unconfirmed",
                        "The limits on middle-tension specimens, precracks and crack shape, and the rule for a"
                                + " negative stress ratio, have not been checked against the standard.")
                .ifPresent(warnings::add);
        return new Intensity(
                specimen.stressIntensityMpaSqrtM(input.load().openingRangeKn(), lengthMm),
                maxK,
                specimen.ligamentMm(lengthMm),
                requiredMm,
                warnings);
    }

    static ComplianceLength fromCompliance(ComplianceInput input) {
        Compliance gauge =
                new Compliance(
                        input.specimen().specimen(), input.position(), input.youngsModulusMpa());
        if (input.referenceLengthMm() != null || input.referenceComplianceMmPerKn() != null) {
            gauge =
                    gauge.calibrated(
                            Require.present("referenceLengthMm", input.referenceLengthMm()),
                            Require.present(
                                    "referenceComplianceMmPerKn",
                                    input.referenceComplianceMmPerKn()));
        }
        double lengthMm = gauge.lengthMm(input.complianceMmPerKn());
        List<Warning> warnings = new ArrayList<>(gauge.warnings(input.youngsModulusMpa()));
        outsideRange(gauge.specimen().isInRange(lengthMm)).ifPresent(warnings::add);
        return new ComplianceLength(lengthMm, gauge.youngsModulusMpa(), warnings);
    }

    static PotentialLength fromPotential(PotentialInput input) {
        PotentialDrop gauge =
                new PotentialDrop(
                        input.specimen().specimen(),
                        input.referenceVolts(),
                        input.referenceLengthMm(),
                        input.probeDistanceMm());
        double lengthMm = gauge.lengthMm(input.potentialVolts());
        List<Warning> warnings = new ArrayList<>(List.of(PotentialDrop.UNCONFIRMED));
        outsideRange(gauge.isInRange(lengthMm)).ifPresent(warnings::add);
        return new PotentialLength(lengthMm, warnings);
    }

    private static Optional<Warning> outsideRange(boolean inRange) {
        return CrackValidity.unless(
                inRange,
                "outside-geometry-range",
                "The formula does not hold at this crack length.");
    }
}

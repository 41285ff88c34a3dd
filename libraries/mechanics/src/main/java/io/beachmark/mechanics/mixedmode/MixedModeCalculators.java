package io.beachmark.mechanics.mixedmode;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The calculators of cracks under more than one mode of loading. */
public final class MixedModeCalculators {
    private static final double MOST_DOUBLE_EDGE_SHARE = 0.7;

    private static final List<Calculator<?, ?>> OF_CRACKS =
            List.of(
                    new Calculator<>(
                            "bar-driving-forces",
                            Calculator.Subject.CRACK_GROWTH,
                            "ΔK and ΔJ under bending with torsion",
                            "ΔK in modes I and III with the weld factor Mk, elastic-plastic ΔJ and their equivalents,"
                                    + " after Lewandowski, and their difference from a finite-element table.",
                            BarInput.class,
                            BarOutput.class,
                            new BarInput(
                                    new BarSetup(
                                            new Bar(
                                                    4,
                                                    6,
                                                    null,
                                                    new FilletWeld(3, 3, false),
                                                    false,
                                                    false),
                                            45,
                                            210_000.0,
                                            0.3,
                                            new Plasticity(0.2, 766, 0.002, 400, 0.003)),
                                    766,
                                    1,
                                    null),
                            MixedModeCalculators::bar),
                    new Calculator<>(
                            "mixed-mode-equivalents",
                            Calculator.Subject.CRACK_GROWTH,
                            "ΔK and ΔJ in three modes",
                            "ΔK = Y·Δσ·√(πa) and elastic-plastic ΔJ in modes I, II and III under proportional load,"
                                    + " and their equivalents, for a wide or a double-edge-notched plate or a given Y.",
                            ModesInput.class,
                            ModesOutput.class,
                            new ModesInput(
                                    5,
                                    new Elasticity(210_000, 0.3),
                                    new Mode(120, null, null),
                                    new Mode(40, null, null),
                                    null,
                                    10.0,
                                    null),
                            MixedModeCalculators::modes));

    public static final List<Calculator<?, ?>> ALL =
            Stream.concat(StressCalculators.ALL.stream(), OF_CRACKS.stream()).toList();

    private MixedModeCalculators() {}

    record BarInput(
            @Describe("Specimen") BarSetup setup,
            @Describe(
                            value = "Nominal stress range Δσ",
                            unit = "MPa",
                            help = "From the resultant moment, without Kt.")
                    double stressRangeMpa,
            @Describe(value = "Crack length a", unit = "mm") double lengthMm,
            @Describe("Finite-element results to compare with")
                    @Nullable List<DrivingForceTable.Row> table) {
        BarInput {
            Require.positive("stressRangeMpa", stressRangeMpa);
        }
    }

    record Difference(
            @Describe(value = "Crack length", unit = "mm") double lengthMm,
            @Describe(value = "Formula above table", unit = "% of the table's value")
                    double percentOfTable) {}

    record BarOutput(
            @Describe("Driving forces") MixedMode forces,
            @Describe("Mode III factor as printed") boolean printedModeThreeFactor,
            @Describe("Differences from the table") List<Difference> differences,
            List<Warning> warnings) {}

    record Mode(
            @Describe(value = "Stress range", unit = "MPa") double stressRangeMpa,
            @Describe(value = "Geometry factor Y", help = "Without it, 1.")
                    @Nullable Double geometryFactor,
            @Describe("Plastic strain range") @Nullable Double plasticStrainRange) {
        Mode {
            Require.nonNegative("stressRangeMpa", stressRangeMpa);
            Require.positive("geometryFactor", Objects.requireNonNullElse(geometryFactor, 1.0));
            Require.nonNegative(
                    "plasticStrainRange", Objects.requireNonNullElse(plasticStrainRange, 0.0));
        }
    }

    record ModesInput(
            @Describe(value = "Crack length a", unit = "mm") double lengthMm,
            @Describe("Material") Elasticity material,
            @Describe("Mode I") @Nullable Mode modeOne,
            @Describe("Mode II") @Nullable Mode modeTwo,
            @Describe("Mode III") @Nullable Mode modeThree,
            @Describe(
                            value = "Half width of a double-edge-notched plate",
                            unit = "mm",
                            help = "It gives Y in mode I.")
                    @Nullable Double doubleEdgeHalfWidthMm,
            @Describe("Cyclic hardening exponent n′") @Nullable Double hardeningExponent) {
        ModesInput {
            Require.positive("lengthMm", lengthMm);
            Require.that(
                    modeOne != null || modeTwo != null || modeThree != null,
                    "modeOne",
                    "or another mode is required");
            if (doubleEdgeHalfWidthMm != null) {
                Require.that(
                        doubleEdgeHalfWidthMm > lengthMm,
                        "doubleEdgeHalfWidthMm",
                        "must be above the crack length");
                Require.that(
                        modeOne == null || modeOne.geometryFactor() == null,
                        "modeOne.geometryFactor",
                        "must be left out for a double-edge-notched plate");
            }
        }
    }

    record ModeForce(
            @Describe("Mode") String mode,
            @Describe("Y") double geometryFactor,
            @Describe(value = "ΔK", unit = "MPa·√m") double deltaKMpaSqrtM,
            @Describe("ΔJ") CyclicJ deltaJ) {}

    record ModesOutput(
            @Describe(value = "Equivalent ΔK", unit = "MPa·√m") double deltaKMpaSqrtM,
            @Describe(value = "Equivalent ΔJ", unit = "MPa·m") double deltaJMpaM,
            @Describe("Modes") List<ModeForce> modes,
            List<Warning> warnings) {}

    static BarOutput bar(BarInput input) {
        BarSetup setup = input.setup();
        MixedMode forces = setup.at(input.stressRangeMpa(), input.lengthMm());
        List<Warning> warnings = new ArrayList<>(setup.bar().warnings());
        if (!setup.bar().isInRange(input.lengthMm())) {
            warnings.add(
                    new Warning(
                            "outside-geometry-range",
                            "Beyond half the thickness, Y in mode I is too low."));
        }
        if (forces.deltaJMpaM() != null && setup.plasticity() == null) {
            warnings.add(MixedMode.ELASTIC_ONLY);
        }
        List<DrivingForceTable.Row> rows = Objects.requireNonNullElse(input.table(), List.of());
        List<Difference> differences = new ArrayList<>();
        for (DrivingForceTable.Row row : rows) {
            MixedMode at =
                    InvalidInputException.at(
                            "table[" + differences.size() + "]",
                            () -> setup.at(input.stressRangeMpa(), row.lengthMm()));
            double formula =
                    row.deltaJMpaM() == null
                            ? at.deltaKMpaSqrtM()
                            : Require.present("setup.youngsModulusMpa", at.deltaJMpaM());
            differences.add(new Difference(row.lengthMm(), 100 * (formula / row.value() - 1)));
        }
        return new BarOutput(forces, setup.bar().printedModeThreeFactor(), differences, warnings);
    }

    static ModesOutput modes(ModesInput input) {
        List<Warning> warnings = new ArrayList<>();
        double plateFactor = 1;
        if (input.doubleEdgeHalfWidthMm() != null) {
            double x = input.lengthMm() / input.doubleEdgeHalfWidthMm();
            plateFactor = 1.12 + x * (0.20 + x * (-1.20 + 1.93 * x));
            if (x > MOST_DOUBLE_EDGE_SHARE) {
                warnings.add(
                        new Warning(
                                "outside-geometry-range",
                                "The plate's Y holds up to 0.7 of its half width."));
            }
        }
        List<ModeForce> modes =
                Stream.of(
                                force(input, "I", input.modeOne(), plateFactor, 1),
                                force(input, "II", input.modeTwo(), 1, 1),
                                force(
                                        input,
                                        "III",
                                        input.modeThree(),
                                        1,
                                        1 / (1 - input.material().poissonsRatio())))
                        .filter(Objects::nonNull)
                        .toList();
        if (modes.stream().anyMatch(mode -> mode.deltaJ().plasticMpaM() == null)) {
            warnings.add(MixedMode.ELASTIC_ONLY);
        }
        double elastic = modes.stream().mapToDouble(mode -> mode.deltaJ().elasticMpaM()).sum();
        return new ModesOutput(
                Math.sqrt(elastic / input.material().jMpaM(1)),
                modes.stream().mapToDouble(mode -> mode.deltaJ().totalMpaM()).sum(),
                modes,
                warnings);
    }

    private static @Nullable ModeForce force(
            ModesInput input, String name, @Nullable Mode mode, double usualFactor, double weight) {
        if (mode == null) {
            return null;
        }
        double factor = Objects.requireNonNullElse(mode.geometryFactor(), usualFactor);
        double metres = input.lengthMm() / 1000;
        double deltaK = factor * mode.stressRangeMpa() * Math.sqrt(Math.PI * metres);
        Double plastic = null;
        if (mode.plasticStrainRange() != null) {
            double exponent =
                    Require.positive(
                            "hardeningExponent",
                            Require.present("hardeningExponent", input.hardeningExponent()));
            plastic =
                    Plasticity.jMpaM(
                            exponent,
                            factor,
                            mode.stressRangeMpa() * mode.plasticStrainRange(),
                            metres);
        }
        return new ModeForce(
                name,
                factor,
                deltaK,
                new CyclicJ(weight * input.material().jMpaM(deltaK), plastic));
    }
}

package io.beachmark.mechanics.fracture;

import static io.beachmark.mechanics.calculator.Calculator.Subject.FRACTURE;

import io.beachmark.mechanics.calculator.Calculator;
import java.util.List;
import java.util.stream.Stream;

/** The calculators for the fracture of joints. */
public final class FractureCalculators {
    private static final Elasticity STEEL = new Elasticity(210_000, 0.3);

    public static final List<Calculator<?, ?>> ALL =
            Stream.of(cracks(), joints(), tests()).flatMap(List::stream).toList();

    private FractureCalculators() {}

    private static List<Calculator<?, ?>> cracks() {
        return List.of(
                new Calculator<>(
                        "critical-flaws",
                        FRACTURE,
                        "Critical flaw size and allowable stress",
                        "The flaw size that breaks a joint under applied and residual"
                                + " stress, and the margin of a known flaw, by K with Irwin's"
                                + " correction.",
                        CriticalFlaw.Input.class,
                        CriticalFlaw.class,
                        new CriticalFlaw.Input(109.6, 755, 300, 300.0, null, 10.0),
                        CriticalFlaw::of,
                        CriticalFlaw::plot),
                new Calculator<>(
                        "crack-tips",
                        FRACTURE,
                        "Fracture criterion and plastic zone",
                        "Whether K, crack opening or J suits a through crack, Irwin's"
                                + " plastic zones, and the margin against K_Ic.",
                        CrackTip.Input.class,
                        CrackTip.class,
                        new CrackTip.Input(200, 10, 357, 80.0, 20.0),
                        CrackTip::of),
                new Calculator<>(
                        "strip-yields",
                        FRACTURE,
                        "CTOD and J by strip yield",
                        "The opening and J of a through crack by Dugdale's model, also"
                                + " inside a soft layer, for stresses too high for K.",
                        StripYield.Input.class,
                        StripYield.class,
                        new StripYield.Input(
                                300, 10, 434, null, 0.1, null, StressState.PLANE_STRESS, STEEL),
                        StripYield::of,
                        StripYield::plot),
                new Calculator<>(
                        "griffith-stresses",
                        FRACTURE,
                        "Griffith and Orowan stress",
                        "The stress at which a through crack runs, from the energy of its"
                                + " new faces.",
                        GriffithStress.Input.class,
                        GriffithStress.class,
                        new GriffithStress.Input(1, 210_000, 1, 1000.0),
                        GriffithStress::of),
                new Calculator<>(
                        "j-limits",
                        FRACTURE,
                        "Limit state by J",
                        "Holds ΔJ of up to three modes against their critical values, on an"
                                + " elliptical boundary.",
                        IntegralLimit.Input.class,
                        IntegralLimit.class,
                        new IntegralLimit.Input(
                                List.of(
                                        new IntegralLimit.Mode(0.05, 0.1),
                                        new IntegralLimit.Mode(0.04, 0.08))),
                        IntegralLimit::of),
                new Calculator<>(
                        "kink-angles",
                        FRACTURE,
                        "Kink angle under mixed mode",
                        "The direction of growth under modes I and II, by the largest hoop"
                                + " stress and by Sih's strain energy density.",
                        Kink.Input.class,
                        Kink.class,
                        new Kink.Input(20, 10, STEEL),
                        Kink::of,
                        Kink::plot),
                new Calculator<>(
                        "residual-intensities",
                        FRACTURE,
                        "K from residual stress",
                        "K of a through crack in a measured or trapezoid profile of"
                                + " residual stress, by weight function (Ranatowski, 1980).",
                        ResidualIntensity.Input.class,
                        ResidualIntensity.class,
                        new ResidualIntensity.Input(
                                30,
                                null,
                                100.0,
                                new ResidualIntensity.Trapezoid(400, 20, 40, 50),
                                null),
                        ResidualIntensity::of,
                        ResidualIntensity::plot),
                new Calculator<>(
                        "interface-cracks",
                        FRACTURE,
                        "Crack along an interface",
                        "G and the phase angle of a crack between two elastic materials"
                                + " (Rice, 1988).",
                        InterfaceCrack.Input.class,
                        InterfaceCrack.class,
                        new InterfaceCrack.Input(
                                10,
                                0,
                                5,
                                StressState.PLANE_STRAIN,
                                new Elasticity(3100, 0.35),
                                new Elasticity(69_000, 0.3)),
                        InterfaceCrack::of),
                new Calculator<>(
                        "near-interface-cracks",
                        FRACTURE,
                        "Crack near an interface or in a layer",
                        "K of a crack parallel to an interface or a surface, or centred in"
                                + " a compliant layer, from tabulated solutions.",
                        NearInterfaceCrack.Input.class,
                        NearInterfaceCrack.class,
                        new NearInterfaceCrack.Input(NearInterfaceCrack.Case.NEAR_SOFTER, 50, 5, 4),
                        NearInterfaceCrack::of,
                        NearInterfaceCrack::plot));
    }

    private static List<Calculator<?, ?>> joints() {
        return List.of(
                new Calculator<>(
                        "soft-layers",
                        FRACTURE,
                        "Strength of a joint with a soft layer",
                        "How far stronger neighbours raise the static strength of a soft"
                                + " zone in a plate, bar or girth seam (Ranatowski, 1980).",
                        SoftLayer.Input.class,
                        SoftLayer.class,
                        new SoftLayer.Input(
                                SoftLayer.Joint.BAR_TENSION,
                                0.4,
                                null,
                                null,
                                null,
                                new SoftLayer.Metal(393, 553.7),
                                new SoftLayer.Metal(738.9, 852.6),
                                null),
                        SoftLayer::of,
                        SoftLayer::plot),
                new Calculator<>(
                        "softened-zones",
                        FRACTURE,
                        "Width of the softened zone",
                        "The width of the heat-affected zone that welding softens in"
                                + " quenched and tempered steel (Ranatowski, 1980).",
                        SoftenedZone.Input.class,
                        SoftenedZone.class,
                        new SoftenedZone.Input(
                                18_000, 25, SoftenedZone.HeatFlow.THICK_BODY, 640, 835, null),
                        SoftenedZone::of),
                new Calculator<>(
                        "weld-residual-stresses",
                        FRACTURE,
                        "Residual stress from heat input",
                        "The band at yield along a central butt weld, and the compression"
                                + " that balances it (Ranatowski, 1980).",
                        WeldResidualStress.Input.class,
                        WeldResidualStress.class,
                        new WeldResidualStress.Input(10_000, 500, 10, 355, 210_000, 12e-6, 5.2),
                        WeldResidualStress::of),
                new Calculator<>(
                        "blisters",
                        FRACTURE,
                        "Blister under pressure",
                        "G of a bonded plate that pressure lifts off a rigid base, as a"
                                + " plate on an elastic foundation.",
                        Blister.Input.class,
                        Blister.class,
                        new Blister.Input(1, 20, 2, 0.2, 3000, new Elasticity(71_900, 0.33), null),
                        Blister::of));
    }

    private static List<Calculator<?, ?>> tests() {
        return List.of(
                new Calculator<>(
                        "bend-toughnesses",
                        FRACTURE,
                        "Toughness K_Q from bend tests",
                        "K_Q of three-point bend specimens, and whether it counts as K_Ic"
                                + " by ASTM E399. The example is 18G2A steel from Ranatowski (1980).",
                        BendToughness.Input.class,
                        BendToughness.class,
                        new BendToughness.Input(
                                755,
                                null,
                                List.of(
                                        new BendToughness.Specimen(52, 104, 52, 171.5, null),
                                        new BendToughness.Specimen(52, 104, 52.1, 169.5, null),
                                        new BendToughness.Specimen(52, 104, 52.1, 174.8, null))),
                        BendToughness::of),
                new Calculator<>(
                        "layered-specimens",
                        FRACTURE,
                        "Size of a layered toughness specimen",
                        "How thin a bend specimen can be when the test metal is a layer"
                                + " between harder metal (Ranatowski, 1980).",
                        LayeredSpecimen.Input.class,
                        LayeredSpecimen.class,
                        new LayeredSpecimen.Input(52, 0.15, null, 20.0),
                        LayeredSpecimen::of),
                new Calculator<>(
                        "charpy-energies",
                        FRACTURE,
                        "Instrumented Charpy test",
                        "Splits the energy of a force trace into initiation, propagation"
                                + " and shear lips (Ranatowski, 1980). The example trace is made up.",
                        CharpyEnergy.Input.class,
                        CharpyEnergy.class,
                        new CharpyEnergy.Input(
                                5.5,
                                20,
                                80,
                                0.45,
                                0.55,
                                null,
                                List.of(
                                        new CharpyEnergy.Sample(0, 0),
                                        new CharpyEnergy.Sample(0.1, 12),
                                        new CharpyEnergy.Sample(0.3, 14),
                                        new CharpyEnergy.Sample(0.45, 14),
                                        new CharpyEnergy.Sample(0.55, 4),
                                        new CharpyEnergy.Sample(1.2, 0))),
                        CharpyEnergy::of,
                        (input, result) -> CharpyEnergy.plot(input)),
                new Calculator<>(
                        "charpy-transitions",
                        FRACTURE,
                        "Charpy transition temperature",
                        "The temperature at which mean impact strength reaches a level. The"
                                + " example is means of 18G2A steel from Ranatowski (1980).",
                        CharpyTransition.Input.class,
                        CharpyTransition.class,
                        new CharpyTransition.Input(
                                35,
                                List.of(
                                        new CharpyTransition.Specimen(-75, 26.5),
                                        new CharpyTransition.Specimen(-50, 48.5),
                                        new CharpyTransition.Specimen(-30, 65.5),
                                        new CharpyTransition.Specimen(0, 114.5),
                                        new CharpyTransition.Specimen(20, 128))),
                        CharpyTransition::of,
                        CharpyTransition::plot),
                new Calculator<>(
                        "adhesive-toughnesses",
                        FRACTURE,
                        "Toughness of an adhesive bond",
                        "G_c of a thin bond in opening or shear. The example is aluminium"
                                + " with a film adhesive from Ranatowski (1980).",
                        AdhesiveToughness.Input.class,
                        AdhesiveToughness.class,
                        new AdhesiveToughness.Input(
                                AdhesiveToughness.Mode.OPENING,
                                71_900,
                                List.of(
                                        new AdhesiveToughness.Specimen(5500, 45, 15, 47, null),
                                        new AdhesiveToughness.Specimen(5000, 50, 15, 47, null),
                                        new AdhesiveToughness.Specimen(
                                                4650, 55.1, 15, 47.5, null))),
                        AdhesiveToughness::of),
                new Calculator<>(
                        "peel-strengths",
                        FRACTURE,
                        "Peel strength",
                        "The mean peeling force for each unit of width. The example is from"
                                + " Ranatowski (1980).",
                        PeelStrength.Input.class,
                        PeelStrength.class,
                        new PeelStrength.Input(
                                List.of(
                                        new PeelStrength.Specimen(
                                                30,
                                                List.of(
                                                        149.0, 147.0, 140.0, 152.0, 145.0, 139.0,
                                                        142.0)),
                                        new PeelStrength.Specimen(
                                                30,
                                                List.of(
                                                        137.0, 146.0, 146.0, 133.0, 147.0, 135.0,
                                                        120.0)))),
                        PeelStrength::of));
    }
}

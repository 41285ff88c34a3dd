package io.beachmark.mechanics.weld;

import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Calculator.Subject;
import io.beachmark.mechanics.calculator.Plot;
import io.beachmark.mechanics.calculator.Traces;
import io.beachmark.mechanics.damage.DamageModel;
import io.beachmark.mechanics.weld.DetailClass.Loading;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The calculators of welded joints. */
public final class WeldCalculators {
    private static final HotSpotStress.Surface SURFACE = new HotSpotStress.Surface(150, 130, null);

    public static final List<Calculator<?, ?>> ALL =
            List.of(
                    comparisons(),
                    details(),
                    lives(),
                    hotSpots(),
                    notches(),
                    radii(),
                    toes(),
                    lowCycle());

    private WeldCalculators() {}

    private static Calculator<?, ?> comparisons() {
        return new Calculator<>(
                "weld-comparisons",
                Subject.WELDS,
                "One joint by all methods",
                "Sets side by side the constant-amplitude lives of an as-welded steel joint by"
                        + " nominal, hot-spot and notch stress, strain energy density and low-cycle"
                        + " strain, as far as its data allow.",
                WeldComparison.Input.class,
                WeldComparison.class,
                new WeldComparison.Input(
                        WeldDetail.TRANSVERSE_ATTACHMENT,
                        125,
                        -1,
                        10,
                        24.0,
                        355.0,
                        new WeldComparison.HotSpot(
                                HotSpotStress.Rule.A_FINE_LINEAR,
                                SURFACE,
                                WeldDetail.HOT_SPOT_ATTACHMENT),
                        StressTensor.of(170, 51),
                        StressTensor.of(180, 54),
                        null),
                WeldComparison::of);
    }

    private static Calculator<?, ?> details() {
        return new Calculator<>(
                "weld-details",
                Subject.WELDS,
                "Detail catalogue",
                "Lists or looks up the classes of common details in the IIW recommendations and EN"
                        + " 1993-1-9, each marked as confirmed or not.",
                DetailCatalogue.Input.class,
                DetailCatalogue.class,
                new DetailCatalogue.Input(null, WeldDetail.LONGITUDINAL_ATTACHMENT, 120.0),
                DetailCatalogue::of);
    }

    private static Calculator<?, ?> lives() {
        return new Calculator<>(
                "weld-lives",
                Subject.WELDS,
                "Life on a detail class",
                "Gives the life and damage sum under one range or a spectrum on an IIW or EN"
                        + " 1993-1-9 curve, corrected for thickness, mean stress, misalignment and"
                        + " the partial factor.",
                WeldLife.Input.class,
                WeldLife.class,
                new WeldLife.Input(
                        DetailClass.of(
                                WeldStandard.EUROCODE, WeldDetail.BUTT_AS_WELDED, Loading.SPECTRUM),
                        List.of(
                                new WeldLife.Level(120, 1e5),
                                new WeldLife.Level(60, 1e6),
                                new WeldLife.Level(40, 5e6),
                                new WeldLife.Level(25, 2e7))),
                WeldLife::of,
                (input, life) -> plot(life));
    }

    private static Calculator<?, ?> hotSpots() {
        return new Calculator<>(
                "hot-spot-stresses",
                Subject.WELDS,
                "Hot-spot stress",
                "Extrapolates surface stresses to a weld toe by the five IIW rules, and gives the"
                        + " life on a hot-spot class. A history is counted after extrapolation.",
                HotSpotStress.Input.class,
                HotSpotStress.class,
                new HotSpotStress.Input(
                        HotSpotStress.Rule.A_FINE_LINEAR,
                        10.0,
                        SURFACE,
                        null,
                        DetailClass.of(
                                WeldStandard.EUROCODE,
                                WeldDetail.HOT_SPOT_BUTT,
                                Loading.CONSTANT_AMPLITUDE)),
                HotSpotStress::of);
    }

    private static Calculator<?, ?> notches() {
        return new Calculator<>(
                "notch-lives",
                Subject.WELDS,
                "Notch stress and strain energy density",
                "Gives the life from the effective notch stress on the IIW curve, by the principal"
                        + " stress, the von Mises stress and Łagoda's strain energy density on the"
                        + " critical plane.",
                NotchLife.Input.class,
                NotchLife.class,
                new NotchLife.Input(
                        StressTensor.of(250, 75),
                        null,
                        null,
                        1,
                        10,
                        null,
                        null,
                        false,
                        false,
                        null,
                        null),
                NotchLife::of);
    }

    private static Calculator<?, ?> radii() {
        return new Calculator<>(
                "notch-radii",
                Subject.WELDS,
                "Fictitious notch radius",
                "Gives the radius with which a weld toe or root is modelled, after Neuber.",
                NotchRadius.Input.class,
                NotchRadius.class,
                new NotchRadius.Input(0, 0.4),
                NotchRadius::of);
    }

    private static Calculator<?, ?> toes() {
        return new Calculator<>(
                "toe-concentrations",
                Subject.WELDS,
                "Stress concentration at a weld toe",
                "Gives Kt from the shape of a weld after Yung and Lawrence, and after Ushirokawa"
                        + " and Nakayama. Both formulas are unconfirmed.",
                ToeConcentration.Shape.class,
                ToeConcentration.class,
                new ToeConcentration.Shape(
                        ToeConcentration.Joint.BUTT, 10, 1, 30, 2.0, 15.0, null, null),
                ToeConcentration::of);
    }

    private static Calculator<?, ?> lowCycle() {
        return new Calculator<>(
                "low-cycle-weld-lives",
                Subject.WELDS,
                "Low-cycle life of S960QL joints",
                "Gives a design life from the strain range at the toe, by the criterion of Mazanek,"
                        + " Śnieżek and Ślęzak (2012). It holds for this steel only.",
                LowCycleLife.Input.class,
                LowCycleLife.class,
                new LowCycleLife.Input(615, LowCycleLife.Joint.BUTT, null, null, null, null),
                LowCycleLife::of);
    }

    private static Plot plot(WeldLife life) {
        DamageModel model = life.curve().model();
        double classMpa = life.curve().correctedClassMpa();
        double[] ranges =
                IntStream.rangeClosed(-70, 80)
                        .mapToDouble(i -> classMpa * Math.pow(10, i / 100.0))
                        .filter(range -> model.perCycle(range, 0) > 1e-10)
                        .toArray();
        double[] cycles =
                Arrays.stream(ranges).map(range -> 1 / model.perCycle(range, 0)).toArray();
        List<WeldLife.LevelLife> levels =
                life.levels().stream().filter(level -> level.lifeCycles() != null).toList();
        return new Plot(
                "Design curve",
                new Plot.Axis("Cycles", true),
                new Plot.Axis("Stress range (MPa)", true),
                List.of(
                        new Plot.Trace("Curve", Plot.Style.LINE, cycles, ranges),
                        Traces.of(
                                "Life at each level",
                                Plot.Style.POINTS,
                                levels,
                                level -> Objects.requireNonNull(level.lifeCycles()),
                                WeldLife.LevelLife::rangeMpa)));
    }
}

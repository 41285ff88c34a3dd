package io.beachmark.mechanics.weld;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.counting.RainflowCounter;
import io.beachmark.mechanics.counting.ResidueRule;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The structural stress at a weld toe, extrapolated from the surface in front of it (IIW-1823-07,
 * equations 2.7 to 2.11). A history is extrapolated sample by sample and counted afterwards.
 */
public record HotSpotStress(
        @Describe(
                        value = "Hot-spot stress range",
                        unit = "MPa",
                        help = "Of a history, the largest.")
                double rangeMpa,
        @Describe(value = "Hot-spot stress history", unit = "MPa") List<Double> historyMpa,
        @Describe(value = "Distances from the toe", unit = "mm") List<Double> distancesMm,
        @Describe("Weights") List<Double> weights,
        @Describe("Life") @Nullable WeldLife life,
        List<Warning> warnings) {

    private static final double NOISE_MPA = 1e-6;

    /** Type a is a toe on a plate's face, type b a toe on its edge. */
    public enum Rule {
        A_FINE_LINEAR,
        A_FINE_QUADRATIC,
        A_COARSE,
        B_FINE,
        B_COARSE;

        List<Double> weights() {
            return switch (this) {
                case A_FINE_LINEAR -> List.of(1.67, -0.67);
                case A_FINE_QUADRATIC -> List.of(2.52, -2.24, 0.72);
                case A_COARSE, B_COARSE -> List.of(1.5, -0.5);
                case B_FINE -> List.of(3.0, -3.0, 1.0);
            };
        }

        /** Returns the points of measurement, which for type a need the plate's thickness. */
        List<Double> distancesMm(@Nullable Double thicknessMm) {
            return switch (this) {
                case A_FINE_LINEAR -> scaled(thicknessMm, List.of(0.4, 1.0));
                case A_FINE_QUADRATIC -> scaled(thicknessMm, List.of(0.4, 0.9, 1.4));
                case A_COARSE -> scaled(thicknessMm, List.of(0.5, 1.5));
                case B_FINE -> List.of(4.0, 8.0, 12.0);
                case B_COARSE -> List.of(5.0, 15.0);
            };
        }

        void requirePoints(String field, Surface stresses) {
            Double farMpa = stresses.thirdMpa();
            Require.that(
                    (farMpa != null) == (weights().size() == 3),
                    field + ".thirdMpa",
                    farMpa == null ? "is required by this rule" : "is not used by this rule");
        }

        private static List<Double> scaled(@Nullable Double thicknessMm, List<Double> shares) {
            return thicknessMm == null
                    ? List.of()
                    : shares.stream().map(share -> share * thicknessMm).toList();
        }
    }

    /** Surface stresses at the rule's points, from the toe outwards. */
    public record Surface(
            @Describe(value = "Nearest the toe", unit = "MPa") double firstMpa,
            @Describe(value = "Second point", unit = "MPa") double secondMpa,
            @Describe(value = "Third point", unit = "MPa") @Nullable Double thirdMpa) {
        public Surface {
            Plausible.signed("firstMpa", firstMpa);
            Plausible.signed("secondMpa", secondMpa);
            Plausible.signedIfGiven("thirdMpa", thirdMpa);
        }

        double[] values() {
            return thirdMpa == null
                    ? new double[] {firstMpa, secondMpa}
                    : new double[] {firstMpa, secondMpa, thirdMpa};
        }
    }

    /** A rule, and either ranges that are in phase or a history. */
    public record Input(
            @Describe(value = "Rule", help = "Type a: toe on a plate's face. Type b: on its edge.")
                    Rule rule,
            @Describe(value = "Plate thickness t", unit = "mm") @Nullable Double thicknessMm,
            @Describe("Stress ranges, in phase") @Nullable Surface ranges,
            @Describe("Signed stress history, in place of ranges") @Nullable List<Surface> history,
            @Describe(
                            value = "Hot-spot class, for a life",
                            help = "Its kind of stress must be hot-spot.",
                            only = {"type=hot-spot-.*", "stressKind=hot-spot"})
                    @Nullable DetailClass detail) {
        public Input {
            Plausible.positiveIfGiven("thicknessMm", thicknessMm);
            Require.that(
                    (ranges == null) != (history == null || history.isEmpty()),
                    "ranges",
                    "or history is required, but not both");
            Require.that(
                    detail == null || detail.kind() == StressKind.HOT_SPOT,
                    "detail.stressKind",
                    "must be hot-spot: a hot-spot stress has no life on another kind of curve");
        }
    }

    public static HotSpotStress of(Input input) {
        Rule rule = input.rule();

        List<Surface> samples = input.history() == null ? List.of() : input.history();
        ToeExtrapolation toe =
                input.ranges() == null
                        ? ToeExtrapolation.ofHistory(rule, samples)
                        : ToeExtrapolation.ofRanges(rule, "ranges", input.ranges());
        List<Double> history = samples.stream().map(toe::stressMpa).toList();
        Map<Double, Double> counts = new TreeMap<>();
        if (input.ranges() != null) {
            counts.put(Math.abs(toe.stressMpa(input.ranges())), 1.0);
        }
        RainflowCounter.countAll(
                history,
                ResidueRule.HALF_CYCLES,
                (range, mean, count) -> counts.merge(range, count, Double::sum));
        List<WeldLife.Level> levels =
                counts.entrySet().stream()
                        .filter(entry -> entry.getKey() > NOISE_MPA)
                        .map(entry -> new WeldLife.Level(entry.getKey(), entry.getValue()))
                        .toList();
        WeldLife life =
                input.detail() == null
                        ? null
                        : WeldLife.of(input.detail().orThickness(input.thicknessMm()), levels);
        WarningSet warningSet = new WarningSet();
        warningSet.addAll(toe.warnings());
        warningSet.add(
                "toe-cracks-only",
                "The hot-spot stress does not cover root cracks, nor misalignment that the"
                        + " stresses leave out.");
        warningSet.addAll(life == null ? List.of() : life.warnings());
        return new HotSpotStress(
                levels.stream().mapToDouble(WeldLife.Level::rangeMpa).max().orElse(0),
                history,
                rule.distancesMm(input.thicknessMm()),
                toe.weights(),
                life,
                warningSet.list());
    }
}

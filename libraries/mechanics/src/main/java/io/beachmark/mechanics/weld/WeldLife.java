package io.beachmark.mechanics.weld;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.damage.DamageModel;
import io.beachmark.mechanics.damage.DamageState;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The life and the damage sum of a welded detail under stress ranges. */
public record WeldLife(
        @Describe("State") DamageState state,
        @Describe(
                        value = "Life",
                        unit = "cycles",
                        help = "Until the sum reaches the curve's limit.")
                @Nullable Double lifeCycles,
        @Describe("Damage sum D") @Nullable Double damage,
        @Describe("Damage sum over its limit") @Nullable Double utilisation,
        @Describe("Levels") List<LevelLife> levels,
        @Describe("Curve") WeldCurve curve,
        List<Warning> warnings) {

    private static final double FEWEST_CYCLES = 1e4;
    private static final double ROUND_OFF = 1e-9;

    /** Cycles of one range. */
    public record Level(
            @Describe(value = "Stress range Δσ", unit = "MPa") double rangeMpa,
            @Describe(value = "Cycles", help = "Without it, 1.") @Nullable Double cycles) {
        public Level {
            Plausible.positive("rangeMpa", rangeMpa);
            Plausible.positiveIfGiven("cycles", cycles);
        }
    }

    /** What one level does. */
    public record LevelLife(
            @Describe(value = "Stress range Δσ", unit = "MPa") double rangeMpa,
            @Describe("Cycles") double cycles,
            @Describe(value = "Life N", unit = "cycles", help = "Absent where it does no damage.")
                    @Nullable Double lifeCycles,
            @Describe("Damage") double damage) {}

    /** A detail and its loads. */
    public record Input(
            @Describe("Detail class") DetailClass detail,
            @Describe("Stress ranges") List<Level> levels) {
        public Input {
            levels = List.copyOf(levels);
            Require.that(!levels.isEmpty(), "levels", "must hold at least one range");
        }
    }

    public static WeldLife of(Input input) {
        return of(input.detail(), input.levels());
    }

    static WeldLife of(DetailClass detail, List<Level> levels) {
        Require.that(
                detail.loading() != DetailClass.Loading.CONSTANT_AMPLITUDE
                        || levels.stream().map(Level::rangeMpa).distinct().count() <= 1,
                "detail.loading",
                "is constant-amplitude, but the ranges differ");
        WeldCurve curve = InvalidInputException.at("detail", () -> WeldCurve.of(detail));
        double largestMpa = levels.stream().mapToDouble(Level::rangeMpa).max().orElse(0);
        boolean harmless = largestMpa < curve.harmlessBelowMpa();
        DamageModel model = curve.model();
        List<LevelLife> lives =
                levels.stream()
                        .map(
                                level ->
                                        life(
                                                level,
                                                harmless ? 0 : model.perCycle(level.rangeMpa(), 0)))
                        .toList();
        double sum = lives.stream().mapToDouble(LevelLife::damage).sum();
        double cycles = lives.stream().mapToDouble(LevelLife::cycles).sum();
        WarningSet warningSet = new WarningSet();
        warningSet.addAll(curve.warningsUpTo(largestMpa));
        if (model.perCycle(largestMpa, 0) > 1 / FEWEST_CYCLES) {
            warningSet.add(
                    "low-cycle", "A range gives fewer than 10 000 cycles, where the curves begin.");
        }
        warnOfBounds(detail, curve, largestMpa, warningSet);
        DamageState state = DamageState.of(sum);
        if (!state.hasSum()) {
            return new WeldLife(state, null, null, null, List.of(), curve, warningSet.list());
        }
        double utilisation = sum / curve.damageLimit();
        return new WeldLife(
                state,
                finite(cycles / utilisation),
                sum,
                utilisation,
                lives,
                curve,
                warningSet.list());
    }

    /** Returns the life under one range. */
    static WeldLife at(DetailClass detail, double rangeMpa) {
        return of(detail, List.of(new Level(rangeMpa, null)));
    }

    private static void warnOfBounds(
            DetailClass detail, WeldCurve curve, double largestMpa, WarningSet warningSet) {
        if (detail.kind() != StressKind.NOMINAL) {
            return;
        }
        Double ratio = detail.stressRatio();
        Double yieldMpa = detail.yieldStrengthMpa();
        if (ratio != null
                && yieldMpa != null
                && largestMpa * Math.max(1, Math.abs(ratio)) > yieldMpa * Math.abs(1 - ratio)) {
            warningSet.add(
                    "peak-above-yield",
                    "At this stress ratio the peak exceeds the yield strength, so the section fails by yielding, whatever its fatigue life.");
        }
        WeldCurve plate = WeldCurve.of(detail.parentMetal());
        double ownDamage = curve.model().perCycle(largestMpa, 0);
        double plateDamage = plate.model().perCycle(largestMpa, 0);
        // The Eurocode's fatigue limit is no fault, unless the class is above that of the plate.
        if ((ownDamage > 0 || curve.classMpa() > plate.classMpa())
                && ownDamage < plateDamage * (1 - ROUND_OFF)) {
            warningSet.add(
                    "outlives-parent-metal",
                    String.format(
                            Locale.ROOT,
                            "At the largest range, IIW's parent metal lasts only %,.0f cycles. No weld outlives its plate.",
                            1 / plateDamage));
        }
    }

    private static LevelLife life(Level level, double perCycle) {
        double cycles = Objects.requireNonNullElse(level.cycles(), 1.0);
        return new LevelLife(level.rangeMpa(), cycles, finite(1 / perCycle), cycles * perCycle);
    }

    private static @Nullable Double finite(double cycles) {
        return Double.isFinite(cycles) ? cycles : null;
    }
}

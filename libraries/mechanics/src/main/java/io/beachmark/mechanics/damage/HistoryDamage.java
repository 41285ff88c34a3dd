package io.beachmark.mechanics.damage;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.counting.CycleConsumer;
import io.beachmark.mechanics.counting.RainflowCounter;
import io.beachmark.mechanics.counting.ResidueRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The Palmgren-Miner damage of a stress history or of a spectrum of counted cycles. */
public record HistoryDamage(
        @Describe("State") DamageState state,
        @Describe("Damage sum D") @Nullable Double damage,
        @Describe("Cycles") double cycles,
        @Describe("Repetitions to D = 1") @Nullable Double repetitionsToFailure,
        @Describe(value = "Life at D = 1", unit = "cycles") @Nullable Double lifeCycles,
        @Describe("The most damaging cycles") List<Share> largestShares,
        List<Warning> warnings) {

    private static final int LISTED = 50;
    private static final double LARGEST_MPA = 1e9;

    /** Cycles of one kind. */
    public record Level(
            @Describe(value = "Range Δσ", unit = "MPa") double rangeMpa,
            @Describe(value = "Mean σm", unit = "MPa", help = "Without it, 0.")
                    @Nullable Double meanMpa,
            @Describe("Cycles") double count) {
        public Level {
            Require.between("rangeMpa", rangeMpa, 0, 2 * LARGEST_MPA);
            Require.betweenIfGiven("meanMpa", meanMpa, -LARGEST_MPA, LARGEST_MPA);
            Require.between("count", Require.positive("count", count), 0, 1e18);
        }
    }

    /** What cycles of one kind add to the sum. */
    public record Share(
            @Describe(value = "Range Δσ", unit = "MPa") double rangeMpa,
            @Describe(value = "Mean σm", unit = "MPa") double meanMpa,
            @Describe("Cycles") double count,
            @Describe("Damage") double damage) {}

    /** A curve, and either a history or a spectrum. */
    public record Input(
            @Describe("S-N curve") SnCurve curve,
            @Describe("Mean stress correction") @Nullable MeanStressCorrection meanStress,
            @Describe(
                            value = "Stress history",
                            unit = "MPa",
                            help = "Counted by the rainflow rule.")
                    @Nullable List<Double> historyMpa,
            @Describe(value = "Residue of the history", help = "Without it, half cycles.")
                    @Nullable ResidueRule residueRule,
            @Describe("Spectrum, in place of a history") @Nullable List<Level> spectrum,
            @Describe(
                            value = "Tensile strength Rm",
                            unit = "MPa",
                            help =
                                    "A peak beyond it is a static failure. Without it, the strength of Goodman, Gerber or Morrow.")
                    @Nullable Double tensileStrengthMpa) {
        /** Makes an input without a tensile strength of its own. */
        public Input(
                SnCurve curve,
                @Nullable MeanStressCorrection meanStress,
                @Nullable List<Double> historyMpa,
                @Nullable ResidueRule residueRule,
                @Nullable List<Level> spectrum) {
            this(curve, meanStress, historyMpa, residueRule, spectrum, null);
        }

        public Input {
            Require.positiveIfGiven("tensileStrengthMpa", tensileStrengthMpa);
            historyMpa = historyMpa == null ? List.of() : List.copyOf(historyMpa);
            spectrum = spectrum == null ? List.of() : List.copyOf(spectrum);
            Require.that(
                    historyMpa.isEmpty() != spectrum.isEmpty(),
                    "historyMpa",
                    "or spectrum is required, but not both");
            for (int i = 0; i < historyMpa.size(); i++) {
                Require.between(
                        "historyMpa[" + i + "]", historyMpa.get(i), -LARGEST_MPA, LARGEST_MPA);
            }
        }
    }

    public static HistoryDamage of(Input input) {
        DamageModel stated = new DamageModel(input.curve(), input.meanStress());
        DamageModel model =
                input.tensileStrengthMpa() == null
                        ? stated
                        : stated.withTensileStrength(input.tensileStrengthMpa());
        List<Share> shares = new ArrayList<>();
        CycleConsumer share =
                (range, mean, count) ->
                        shares.add(
                                new Share(range, mean, count, count * model.perCycle(range, mean)));
        for (Level level : Objects.requireNonNull(input.spectrum())) {
            share.add(
                    level.rangeMpa(),
                    Objects.requireNonNullElse(level.meanMpa(), 0.0),
                    level.count());
        }
        RainflowCounter.countAll(
                Objects.requireNonNull(input.historyMpa()),
                Objects.requireNonNullElse(input.residueRule(), ResidueRule.HALF_CYCLES),
                share);
        double cycles = shares.stream().mapToDouble(Share::count).sum();
        double sum = shares.stream().mapToDouble(Share::damage).sum();
        DamageState state = DamageState.of(sum);
        List<Warning> warnings = warnings(model, shares);
        if (!state.hasSum()) {
            return new HistoryDamage(state, null, cycles, null, null, List.of(), warnings);
        }
        List<Share> largest =
                shares.stream()
                        .filter(each -> each.damage() > 0)
                        .sorted(Comparator.comparingDouble(Share::damage).reversed())
                        .limit(LISTED)
                        .toList();
        return Double.isFinite(Math.max(1, cycles) / sum)
                ? new HistoryDamage(state, sum, cycles, 1 / sum, cycles / sum, largest, warnings)
                : new HistoryDamage(state, sum, cycles, null, null, largest, warnings);
    }

    private static List<Warning> warnings(DamageModel model, List<Share> shares) {
        MeanStressCorrection correction = model.correction();
        List<Warning> warnings =
                new ArrayList<>(correction == null ? List.of() : correction.warnings());
        double peakMpa =
                shares.stream()
                        .mapToDouble(share -> Math.abs(share.meanMpa()) + share.rangeMpa() / 2)
                        .max()
                        .orElse(0);
        if (model.perCycle(2 * peakMpa, 0) == Double.POSITIVE_INFINITY) {
            warnings.add(
                    new Warning(
                            "peak-above-strength",
                            String.format(
                                    Locale.ROOT,
                                    "A peak of %.1f MPa, in tension or compression, exceeds the strength of %.1f MPa.",
                                    peakMpa,
                                    model.strengthMpa())));
        } else if (correction != null
                && correction.method() == MeanStressCorrection.Method.SODERBERG
                && peakMpa > Objects.requireNonNull(correction.strengthMpa())) {
            warnings.add(
                    new Warning(
                            "peak-above-yield",
                            "A peak exceeds the yield strength, where Soderberg's line ends. It is a static failure if it also exceeds tensileStrengthMpa."));
        }
        if (shares.stream()
                .anyMatch(
                        share ->
                                Double.isFinite(share.damage())
                                        && share.damage() > share.count())) {
            warnings.add(
                    new Warning(
                            "life-below-one-cycle",
                            "A cycle lies so far above the curve that its life is less than one cycle. Give tensileStrengthMpa to check for a static failure."));
        }
        return List.copyOf(warnings);
    }
}

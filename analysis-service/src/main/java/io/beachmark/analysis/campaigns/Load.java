package io.beachmark.analysis.campaigns;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.hypotheses.LoadStep;
import io.beachmark.results.LoadCharts;
import io.beachmark.results.LoadCharts.Level;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What a specimen was loaded with. */
sealed interface Load {
    /** One stress throughout. */
    record Constant(double amplitudeMpa, @Nullable Double stressRatio) implements Load {
        public Constant {
            Require.between("amplitudeMpa", amplitudeMpa, 1e-6, 1e6);
        }
    }

    /** A block programme, or the whole spectrum of one test. */
    record Variable(String programme, List<LoadStep> steps) implements Load {}

    /** No stress is known, for the reason given. The label tells one such load from another. */
    record Unknown(String reason, String label) implements Load {
        Unknown(String reason) {
            this(reason, "not stated");
        }
    }

    /** How far cycles may lie from a level and still be its noise. */
    double LEVEL_WIDTH = 0.05;

    /** A gap in stress above this, with no cycles in it, parts two levels. */
    double LEVEL_GAP = 0.012;

    /** The share of cycles that ramps may add below a constant level. */
    double RAMP_SHARE = 0.05;

    /** Cycles below this share of a level are ripple on the signal. */
    double RIPPLE = 0.1;

    /** Reads a test's load from its counted cycles. */
    static Load counted(String testId, @Nullable LoadCharts charts) {
        if (charts == null || charts.levels().stream().noneMatch(level -> level.range() > 0)) {
            return new Unknown("It has no counted load cycles, so its stress is unknown.");
        }
        if (!charts.unit().equals("MPa")) {
            return new Unknown(
                    "Its load is in "
                            + charts.unit()
                            + ". Give its definition a section or a stress factor.");
        }
        try {
            return constant(charts.levels())
                    .orElseGet(() -> new Variable(testId, steps(charts.levels())));
        } catch (InvalidInputException e) {
            return new Unknown("Its stresses are not those of a material: " + e.getMessage() + ".");
        }
    }

    /** Finds the one level that holds all cycles but ramps, ripple and a few spikes. */
    private static Optional<Load> constant(List<Level> levels) {
        Level main =
                Collections.max(
                        levels,
                        Comparator.comparingDouble(l -> l.cycles() * Math.pow(l.range(), 3)));
        int first = levels.indexOf(main);
        int last = first;
        while (first > 0 && joins(levels.get(first - 1), levels.get(first), main)) {
            first--;
        }
        while (last + 1 < levels.size() && joins(levels.get(last + 1), levels.get(last), main)) {
            last++;
        }
        List<Level> band = levels.subList(first, last + 1);
        double cycles = sum(band, level -> 1);
        double above = sum(levels.subList(0, first), level -> 1);
        double below =
                sum(
                        levels.subList(last + 1, levels.size()),
                        level -> level.range() > RIPPLE * main.range() ? 1 : 0);
        if (above > Math.min(cycles / 100, Math.max(10, cycles * 1e-6))
                || below > RAMP_SHARE * cycles) {
            return Optional.empty();
        }
        double amplitude = sum(band, Level::range) / cycles / 2;
        double mean = sum(band, Level::mean) / cycles;
        return Optional.of(
                new Constant(
                        amplitude,
                        mean + amplitude > 0 ? (mean - amplitude) / (mean + amplitude) : null));
    }

    private static boolean joins(Level next, Level edge, Level main) {
        return Math.abs(next.range() / edge.range() - 1) <= LEVEL_GAP
                && Math.abs(next.range() / main.range() - 1) <= LEVEL_WIDTH;
    }

    private static double sum(List<Level> levels, ToDoubleFunction<Level> perCycle) {
        return levels.stream()
                .mapToDouble(level -> level.cycles() * perCycle.applyAsDouble(level))
                .sum();
    }

    private static List<LoadStep> steps(List<Level> levels) {
        return levels.stream()
                .filter(level -> level.range() > 0)
                .map(
                        level ->
                                new LoadStep(
                                        level.range() / 2, Math.max(1, Math.round(level.cycles()))))
                .toList();
    }
}

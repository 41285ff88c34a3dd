package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fatigue strength from an up-and-down test, and the stress for its next specimen.
 *
 * <p>Source: Dixon and Mood, J. Am. Stat. Assoc. 43 (1948); ISO 12107.
 */
public record Staircase(
        @Describe(value = "Next stress to test", unit = "MPa") @Nullable Double nextStressMpa,
        @Describe(value = "Step d", unit = "MPa") double stepMpa,
        @Describe(value = "Mean strength", unit = "MPa") @Nullable Double meanMpa,
        @Describe(value = "Standard deviation", unit = "MPa") @Nullable Double standardDeviationMpa,
        @Describe(value = "D", help = "The variance of the rarer outcome, in steps squared.")
                @Nullable Double spread,
        @Describe("Specimens used") int specimens,
        List<Warning> warnings) {

    /** How far, in steps, a stress may lie from its stair. */
    private static final double TOLERANCE = 0.02;

    /** One specimen's outcome. */
    public record Trial(
            @Describe(value = "Stress", unit = "MPa") double stressMpa,
            @Describe(value = "Run-out", help = "The specimen survived.") boolean runOut,
            @Describe(
                            value = "Life N",
                            unit = "cycles",
                            help = "With it, a run-out that was stopped early is left out.")
                    @Nullable Double cycles) {
        public Trial {
            Require.between("stressMpa", Require.positive("stressMpa", stressMpa), 1e-9, 1e12);
            Require.betweenIfGiven("cycles", cycles, 1e-3, 1e19);
        }

        /** Makes a trial whose life is not stated. */
        public Trial(double stressMpa, boolean runOut) {
            this(stressMpa, runOut, null);
        }
    }

    /** The specimens so far. */
    public record Input(
            @Describe(value = "Specimens", help = "In the order in which they were tested.")
                    List<Trial> trials,
            @Describe(
                            value = "Step d",
                            unit = "MPa",
                            help = "Without it, the smallest change between two specimens.")
                    @Nullable Double stepMpa,
            @Describe(
                            value = "Drop the lead-in",
                            help = "Starts at the last specimen before the outcome first changes.")
                    boolean dropLeadIn) {
        public Input {
            Require.that(
                    !trials.isEmpty() && trials.size() <= Points.MOST,
                    "trials",
                    "must have from 1 to " + Points.MOST + " specimens");
            trials = List.copyOf(trials);
            if (stepMpa != null) {
                Require.between("stepMpa", Require.positive("stepMpa", stepMpa), 1e-9, 1e12);
            }
        }
    }

    public static Staircase of(Input input) {
        List<Warning> warnings = new ArrayList<>();
        List<Integer> places = withoutEarlyRunOuts(input.trials(), warnings);
        List<Trial> trials = places.stream().map(input.trials()::get).toList();
        int change =
                IntStream.range(1, trials.size())
                        .filter(i -> trials.get(i).runOut() != trials.get(0).runOut())
                        .findFirst()
                        .orElse(0);
        int first = input.dropLeadIn() ? Math.max(0, change - 1) : 0;
        List<Trial> used = trials.subList(first, trials.size());
        double step = input.stepMpa() == null ? smallestChange(used) : input.stepMpa();
        checkStairs(trials, places, first, step, warnings);
        if (input.dropLeadIn()) {
            warnings.add(
                    new Warning(
                            "unconfirmed",
                            "Dropping the lead-in is ascribed to ISO 12107, but has not been checked against its text."));
        }
        double after = following(trials.get(trials.size() - 1), step);
        Double next = after > 0 ? after : null;
        if (next == null) {
            warnings.add(
                    new Warning(
                            "no-lower-step",
                            "The next stress would not be above 0. Choose a smaller step."));
        }
        if (change == 0) {
            warnings.add(
                    new Warning(
                            "one-outcome",
                            "There is no estimate until there is both a failure and a run-out."));
            return new Staircase(next, step, null, null, null, used.size(), List.copyOf(warnings));
        }
        boolean byRunOuts = 2 * used.stream().filter(Trial::runOut).count() < used.size();
        double[] rarer =
                used.stream()
                        .filter(t -> t.runOut() == byRunOuts)
                        .mapToDouble(Trial::stressMpa)
                        .toArray();
        double centre = Arrays.stream(rarer).average().orElseThrow();
        double spread =
                Arrays.stream(rarer)
                        .map(s -> Math.pow((s - centre) / step, 2))
                        .average()
                        .orElseThrow();
        if (spread < 0.3) {
            warnings.add(
                    new Warning(
                            "approximate-scatter",
                            "D is below 0.3, so the standard deviation is only the rule of thumb 0.53·d."));
        }
        if (used.size() < 15) {
            warnings.add(
                    new Warning(
                            "few-specimens",
                            "Fewer than 15 specimens, the number that ISO 12107 is said to ask for (unconfirmed)."));
        }
        double mean = centre + (byRunOuts ? step : -step) / 2;
        Require.that(
                mean > 0,
                "stepMpa",
                "is too large for these stresses: it gives a strength of 0 or less");
        return new Staircase(
                next,
                step,
                mean,
                spread < 0.3 ? 0.53 * step : 1.62 * step * (spread + 0.029),
                spread,
                used.size(),
                List.copyOf(warnings));
    }

    /** Returns the indices of the trials that count. One without a life always does. */
    private static List<Integer> withoutEarlyRunOuts(List<Trial> trials, List<Warning> warnings) {
        List<Integer> places = new ArrayList<>();
        List<SnPoint> lives = new ArrayList<>();
        for (int i = 0; i < trials.size(); i++) {
            Trial trial = trials.get(i);
            if (trial.cycles() != null) {
                places.add(i);
                lives.add(new SnPoint(trial.stressMpa(), trial.cycles(), trial.runOut(), null));
            }
        }
        EarlyRunOuts early = new EarlyRunOuts(lives);
        warnings.addAll(early.warnings(i -> "specimen " + (places.get(i) + 1)));
        return IntStream.range(0, trials.size())
                .filter(
                        i ->
                                trials.get(i).cycles() == null
                                        || !early.isEarly(Collections.binarySearch(places, i)))
                .boxed()
                .toList();
    }

    private static double following(Trial trial, double step) {
        return trial.stressMpa() + (trial.runOut() ? step : -step);
    }

    private static double smallestChange(List<Trial> trials) {
        return IntStream.range(1, trials.size())
                .mapToDouble(
                        i -> Math.abs(trials.get(i).stressMpa() - trials.get(i - 1).stressMpa()))
                .filter(change -> change > 0)
                .min()
                .orElseThrow(
                        () ->
                                new InvalidInputException(
                                        "stepMpa",
                                        "is required until two stresses have been tested"));
    }

    private static void checkStairs(
            List<Trial> trials,
            List<Integer> places,
            int first,
            double step,
            List<Warning> warnings) {
        List<String> breaks = new ArrayList<>();
        for (int i = first + 1; i < trials.size(); i++) {
            double stress = trials.get(i).stressMpa();
            double stairs = (stress - trials.get(first).stressMpa()) / step;
            Require.that(
                    Math.abs(stairs - Math.rint(stairs)) <= TOLERANCE,
                    "trials[" + places.get(i) + "].stressMpa",
                    "must be a whole number of steps of " + (float) step + " MPa from the others");
            if (Math.abs(stress - following(trials.get(i - 1), step)) > step / 2) {
                breaks.add(String.valueOf(places.get(i) + 1));
            }
        }
        if (!breaks.isEmpty()) {
            warnings.add(
                    new Warning(
                            "up-down-rule-broken",
                            "These specimens are not one step down from a failure or up from a run-out: "
                                    + String.join(", ", breaks)
                                    + "."));
        }
    }
}

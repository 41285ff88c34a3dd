package io.beachmark.mechanics.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.mechanics.forecast.SimulatedCampaign.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * How often the 90 % interval holds the true life of simulated cracks. The full run has enough of
 * them to judge each case alone, and prints the figures of docs/methods/forecast.md.
 */
class ForecastCoverageTest {
    private static final int TRIALS = Integer.getInteger("forecast.trials", 10);
    private static final int ENOUGH_TRIALS = 200;
    private static final long SEED = 70_000;

    /** A forecast's median and ends, as shares of the true remaining life. */
    private record Outcome(double median, double low, double high) {}

    @ParameterizedTest
    @CsvSource({"SMOOTH, 0.5", "NOISY, 1.2", "STOP_AND_GO, 2.5", "FORMAN, 0.9", "HOLE, 0.9"})
    void intervalCoversWithoutBeingUselesslyWide(Family family, double widest) {
        List<Outcome> all = new ArrayList<>();
        for (boolean geometry : new boolean[] {true, false}) {
            for (int siblings : new int[] {0, 1, 3, 5}) {
                List<Outcome> outcomes = outcomes(family, siblings, geometry);
                all.addAll(outcomes);
                if (TRIALS >= ENOUGH_TRIALS) {
                    String name =
                            "%s, geometry %s, %d siblings".formatted(family, geometry, siblings);
                    print(name, outcomes);
                    assertThat(covered(outcomes)).as(name).isGreaterThanOrEqualTo(0.85);
                    assertThat(late(outcomes)).as(name).isLessThan(0.08);
                }
            }
        }
        assertThat(covered(all)).isGreaterThanOrEqualTo(0.85);
        assertThat(median(all, each -> each.high() - each.low())).isLessThan(widest);
    }

    private static List<Outcome> outcomes(Family family, int siblings, boolean geometry) {
        Random random = new Random(SEED + family.name().hashCode() + siblings);
        return IntStream.range(0, TRIALS)
                .mapToObj(i -> new SimulatedCampaign(family, random).trial(siblings, geometry))
                .map(ForecastCoverageTest::outcome)
                .toList();
    }

    /** No forecast counts as a miss. */
    private static Outcome outcome(SimulatedCampaign.Trial trial) {
        CycleRange left =
                CrackForecast.of(trial.crack())
                        .map(forecast -> forecast.remainingCycles(0))
                        .orElse(new CycleRange(0, 0, 0));
        double truth = trial.cyclesLeft();
        return new Outcome(left.median() / truth, left.low() / truth, left.high() / truth);
    }

    private static double covered(List<Outcome> outcomes) {
        return outcomes.stream().filter(each -> each.low() <= 1 && each.high() >= 1).count()
                / (double) outcomes.size();
    }

    /** Returns the share that failed before the low end. */
    private static double late(List<Outcome> outcomes) {
        return outcomes.stream().filter(each -> each.low() > 1).count() / (double) outcomes.size();
    }

    private static double median(List<Outcome> outcomes, ToDoubleFunction<Outcome> figure) {
        return outcomes.stream().mapToDouble(figure).sorted().toArray()[outcomes.size() / 2];
    }

    private static void print(String name, List<Outcome> outcomes) {
        System.out.printf(
                "%s: covers %.0f %%, late %.0f %%, median error %.0f %%, width %.0f %%%n",
                name,
                100 * covered(outcomes),
                100 * late(outcomes),
                100 * median(outcomes, each -> Math.abs(each.median() - 1)),
                100 * median(outcomes, each -> each.high() - each.low()));
    }
}

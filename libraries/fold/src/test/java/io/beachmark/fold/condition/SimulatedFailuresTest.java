package io.beachmark.fold.condition;

import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.fold.condition.SimulatedSpecimen.Control;
import io.beachmark.fold.condition.SimulatedSpecimen.Disturbance;
import io.beachmark.fold.condition.SimulatedSpecimen.Log;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Each criterion on simulated tests of every control, log and disturbance, half of which fail. The
 * rates in docs/methods/failure.md are what it prints with {@code -Dfailure.rounds=10}.
 */
class SimulatedFailuresTest {
    /** A round has one test of each kind. The everyday run takes a few of one round. */
    private static final int ROUNDS = Integer.getInteger("failure.rounds", 0);

    private static final long FIRST_SEED = Long.getLong("failure.seed", 1_000_000);
    private static final int EVERYDAY_STRIDE = 23;

    enum Criterion {
        AUTOMATIC("\"automatic\":true"),
        PEAK_DROP("\"peakDropPercent\":25"),
        FORCE_DROP("\"forceDropPercent\":50"),
        STIFFNESS_DROP("\"stiffnessDropPercent\":40");

        private final String json;

        Criterion(String json) {
            this.json = json;
        }

        /** A force range or a stiffness says little of a crack that closes in compression. */
        boolean suits(Control control, Log log) {
            return switch (this) {
                case AUTOMATIC, PEAK_DROP -> true;
                case FORCE_DROP -> control != Control.STRAIN || !log.isSampled();
                case STIFFNESS_DROP ->
                        control != Control.STRAIN && log.hasDisplacement() && !log.isSampled();
            };
        }
    }

    private final List<String> missed = new ArrayList<>();
    private final List<String> falseLives = new ArrayList<>();
    private final List<String> splitMatters = new ArrayList<>();
    private final List<String> withdrawn = new ArrayList<>();
    private int tests;

    @ParameterizedTest
    @EnumSource
    void findsEachFailureAndLeavesNoFalseOneInAnySplit(Criterion criterion) {
        long seed = FIRST_SEED;
        for (int round = 0; round < Math.max(1, ROUNDS); round++) {
            for (Control control : Control.values()) {
                for (Log log : Log.values()) {
                    for (Disturbance disturbance : Disturbance.values()) {
                        for (boolean fails : List.of(true, false)) {
                            boolean isDue = ++seed % EVERYDAY_STRIDE == 0 || ROUNDS > 0;
                            if (isDue && criterion.suits(control, log)) {
                                run(
                                        criterion,
                                        new SimulatedSpecimen(
                                                seed, control, disturbance, log, fails),
                                        fails);
                            }
                        }
                    }
                }
            }
        }

        System.out.printf(
                "%s: %d tests, %d missed, %d false lives, %d with a call that was withdrawn%n",
                criterion, tests, missed.size(), falseLives.size(), withdrawn.size());

        assertThat(missed).isEmpty();
        assertThat(falseLives).isEmpty();
        assertThat(splitMatters).isEmpty();
    }

    private void run(Criterion criterion, SimulatedSpecimen specimen, boolean fails) {
        tests++;
        LiveRun small = LiveRun.of(criterion.json, specimen.batches(2));
        LiveRun large = LiveRun.of(criterion.json, specimen.batches(5000));
        long life = small.life();
        boolean isRight =
                criterion == Criterion.AUTOMATIC ? specimen.isLife(life) : specimen.isCracked(life);
        String story = specimen + ": " + small.result().ending();
        if (fails && life < 0) {
            missed.add(story);
        } else if (life >= 0 && !(fails && isRight)) {
            falseLives.add(story);
        }
        if (life != large.life()) {
            splitMatters.add(story + ", or " + large.life());
        }
        if (small.pages() > (life < 0 ? 0 : 1)) {
            withdrawn.add(story);
        }
    }
}

package io.beachmark.reporting.overview;

import io.beachmark.reporting.ui.Moment;
import io.beachmark.results.TestState;
import io.beachmark.results.TestSummary;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * When a running test is expected to stop, if it keeps its load and its pace.
 *
 * @param event what is expected, in words that the time completes
 * @param due the time has come, and the test still runs
 */
record Finish(String event, Moment moment, boolean due) {
    /** A finish further off than this says only that the load does next to nothing. */
    private static final Duration HORIZON = Duration.ofDays(3650);

    /**
     * Returns the run-out or the failure, whichever comes first. Failure is by the crack forecast,
     * or without one by the damage sum reaching 1 at its mean rate so far. A test that is quiet, or
     * has no pace yet, has no finish.
     */
    static @Nullable Finish of(TestSummary test, Instant now) {
        if (test.state() != TestState.RUNNING || isQuiet(test, now)) {
            return null;
        }
        Finish failure =
                test.expectedFailureAt() == null
                        ? byDamage(test, now)
                        : at("Failure expected", test.expectedFailureAt(), now);
        Long runOutCycles = test.runOutCycles();
        Finish runOut =
                runOutCycles == null
                        ? null
                        : after("Run-out", (double) (runOutCycles - test.cycle()), test, now);
        if (failure == null || runOut == null) {
            return failure == null ? runOut : failure;
        }
        return runOut.time().isBefore(failure.time()) ? runOut : failure;
    }

    Instant time() {
        return moment.at();
    }

    private static boolean isQuiet(TestSummary test, Instant now) {
        Instant heard = test.lastReadingAt();
        Long limit = test.maxQuietSeconds();
        return heard != null && limit != null && Duration.between(heard, now).toSeconds() > limit;
    }

    private static @Nullable Finish byDamage(TestSummary test, Instant now) {
        Double damage = test.damage();
        return damage == null || damage <= 0 || damage >= 1
                ? null
                : after("Damage reaches 1", test.cycle() * (1 - damage) / damage, test, now);
    }

    private static @Nullable Finish after(
            String event, double cycles, TestSummary test, Instant now) {
        Double pace = test.cyclesPerSecond();
        Instant heard = test.lastReadingAt();
        if (pace == null || heard == null || cycles / pace > HORIZON.toSeconds()) {
            return null;
        }
        return at(event, heard.plusMillis(Math.round(1000 * Math.max(0, cycles) / pace)), now);
    }

    private static Finish at(String event, Instant time, Instant now) {
        return new Finish(event, new Moment(time), time.isBefore(now.plusSeconds(5)));
    }
}

package io.beachmark.fold.condition;

import static io.beachmark.fold.tracking.Numbers.count;

import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Findings.Finding;
import io.beachmark.results.TestResult.Ending;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Calls a failure once one criterion has been met by enough successive readings, and withdraws it
 * when later readings contradict it. The life is that of the first of those readings.
 *
 * <p>A reading is given as a share of the criterion's limit: 0 for a sound specimen, 1 at the
 * limit.
 */
final class FailureCall {
    /** So many successive readings confirm a failure, or a clear recovery from one. */
    static final int SUCCESSIVE = 3;

    /** A recovery is clear if it ends within this share of sound, or gains this much. */
    private static final double CLEAR_RECOVERY = 0.5;

    /** Readings just inside the limit prove less. Each withdrawal doubles the number needed. */
    private static final long MARGINAL_READINGS = 20;

    private static final int MOST_DOUBLINGS = 20;

    /**
     * A run of readings that met the criterion.
     *
     * @param met how many did, up to {@link #SUCCESSIVE}
     * @param inside the successive readings since then that did not
     * @param recovered the successive ones among those that were clearly sound
     */
    record Run(Finding first, boolean called, int met, double deepest, long inside, int recovered) {
        Run deepened(double share) {
            return new Run(
                    first, called, Math.min(SUCCESSIVE, met + 1), Math.max(deepest, share), 0, 0);
        }
    }

    record State(@Nullable Run run, long soundUntil, int marginalWithdrawals) {}

    private final String cause;
    private final String quantity;
    private final int confirmations;
    private @Nullable Run run;
    private long soundUntil;
    private int marginalWithdrawals;

    /**
     * Starts a criterion, or goes on from a saved state.
     *
     * @param quantity what it watches, such as "stiffness"
     */
    FailureCall(String cause, String quantity, int confirmations, @Nullable State saved) {
        this.cause = cause;
        this.quantity = quantity;
        this.confirmations = confirmations;
        if (saved != null) {
            run = saved.run();
            soundUntil = saved.soundUntil();
            marginalWithdrawals = saved.marginalWithdrawals();
        }
    }

    /** Takes over a failure that a state of format version 1 holds in the test's ending alone. */
    void adopt(@Nullable Ending ending) {
        if (run == null && ending != null && ending.cause().equals(cause)) {
            run = called(Finding.at(ending.cycle(), ending.message()));
        }
    }

    void met(double share, Supplier<Finding> finding, Findings findings) {
        run = run == null ? new Run(finding.get(), false, 1, share, 0, 0) : run.deepened(share);
        if (run.met() >= confirmations) {
            confirm(findings);
        }
    }

    /** Takes a reading that bears out a failure that has been called. */
    void metAgain(double share) {
        run = run == null ? null : run.deepened(share);
    }

    /** Calls a failure that has been confirmed in another way. */
    void callAt(Finding finding, Findings findings) {
        if (!isCalled()) {
            run = called(finding);
            findings.fail(cause, finding);
        }
    }

    void notMet(long cycle, double share, Findings findings) {
        if (run == null || !run.called()) {
            run = null;
            soundUntil = cycle;
            return;
        }
        if (cycle < run.first().cycle()) {
            return;
        }
        boolean isClear = share < CLEAR_RECOVERY || run.deepest() - share >= CLEAR_RECOVERY;
        long inside = run.inside() + 1;
        int recovered = isClear ? run.recovered() + 1 : 0;
        run = new Run(run.first(), true, run.met(), run.deepest(), inside, recovered);
        boolean marginally = inside >= MARGINAL_READINGS << marginalWithdrawals;
        if (recovered >= run.met() || marginally) {
            marginalWithdrawals =
                    Math.min(MOST_DOUBLINGS, marginalWithdrawals + (marginally ? 1 : 0));
            withdraw(cycle, "the " + quantity + " came back", findings);
        }
    }

    /** Calls a failure that is waiting for further readings. */
    void confirm(Findings findings) {
        if (run != null && !run.called()) {
            run = new Run(run.first(), true, run.met(), run.deepest(), 0, 0);
            findings.fail(cause, run.first());
        }
    }

    /** Forgets the present run, and takes back its failure if that has been called. */
    void withdraw(long cycle, String reason, Findings findings) {
        if (run != null && run.called()) {
            String message =
                    "The failure at cycle %s was withdrawn: %s."
                            .formatted(count(run.first().cycle()), reason);
            findings.withdrawFailure(cause, Finding.at(cycle, message));
        }
        run = null;
        soundUntil = cycle;
    }

    /** Forgets readings that have not yet made a failure. */
    void dismiss() {
        run = isCalled() ? run : null;
    }

    /** Tells whether the present run may have begun between two cycles. */
    boolean beganBetween(long from, long to) {
        return run != null && run.first().cycle() >= from && soundUntil <= to;
    }

    /** Tells whether readings have met the criterion, be they confirmed or not. */
    boolean isOpen() {
        return run != null;
    }

    String cause() {
        return cause;
    }

    boolean isCalled() {
        return run != null && run.called();
    }

    boolean isPending() {
        return run != null && !run.called();
    }

    /** Returns the first cycle of the present run, or the largest number if there is none. */
    long firstCycle() {
        return run == null ? Long.MAX_VALUE : run.first().cycle();
    }

    State state() {
        return new State(run, soundUntil, marginalWithdrawals);
    }

    private static Run called(Finding finding) {
        return new Run(finding, true, SUCCESSIVE, 1, 0, 0);
    }
}

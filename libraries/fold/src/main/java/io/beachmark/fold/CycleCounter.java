package io.beachmark.fold;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows the cycle numbers of one source, and tells a counter that has restarted or wrapped from
 * one wrong number. The number that follows decides.
 */
final class CycleCounter {
    static final long NONE = -1;

    /** So many steps show a log's rhythm. */
    private static final int STEPS_KEPT = 4;

    /** A step this many times the usual one needs the next number to bear it out. */
    private static final long JUMP = 20;

    /** A number this many times the last one is never taken on its own. */
    private static final long GROSS_JUMP = 10_000;

    /** Before a log has a rhythm, only a jump to this many cycles is in doubt. */
    private static final long UNLIKELY_CYCLES = 100_000_000;

    /** The first number after a restart lies within so many steps of 0. */
    private static final long RESTART_STEPS = 10;

    private static final long SMALLEST_MODULUS = 10_000;

    enum Verdict {
        COUNTS,
        RESTARTS,
        WRONG,
        /** The next number is needed. */
        UNDECIDED
    }

    /**
     * What the counter knows.
     *
     * @param offset what is added to the rig's numbers
     * @param last the highest of them since the latest restart
     */
    record State(long offset, long last, List<Long> steps) {}

    private final List<Long> steps = new ArrayList<>();
    private long offset;
    private long last = NONE;

    CycleCounter(@Nullable State saved) {
        if (saved != null) {
            offset = saved.offset();
            last = saved.last();
            steps.addAll(saved.steps());
        }
    }

    /**
     * Judges a number by the next different one, which may be {@link #NONE}.
     *
     * @param isRegular false for readings that may come at any cycle, as those of cracks do
     * @param mayRestart false if the reading itself shows that it is an earlier one
     */
    Verdict judge(long number, long next, boolean isRegular, boolean mayRestart) {
        // A number that follows on from the one before the last shows the last to have been wrong.
        boolean resumes = !steps.isEmpty() && number > last - steps.get(steps.size() - 1);
        if (number < last) {
            if (!mayRestart || resumes || !isNearStart(number, last)) {
                return Verdict.COUNTS;
            }
            if (next == NONE) {
                return Verdict.UNDECIDED;
            }
            return next > number && next <= last ? Verdict.RESTARTS : Verdict.WRONG;
        }
        boolean isJump =
                steps.size() == STEPS_KEPT
                        ? (number - last) / (next > last && next < number ? 2 : JUMP) > step()
                        : (next == NONE
                                ? number >= UNLIKELY_CYCLES && number / GROSS_JUMP > last
                                : next > last && number / JUMP > Math.max(next, JUMP));
        if (!isGross(number) && !(isJump && isRegular)) {
            return Verdict.COUNTS;
        }
        if (next == NONE) {
            return Verdict.UNDECIDED;
        }
        return next < number ? Verdict.WRONG : Verdict.COUNTS;
    }

    /** Tells whether a number is beyond belief, as a register full of ones is. */
    boolean isGross(long number) {
        boolean isAllOnes = number >= Integer.MAX_VALUE && (number & (number + 1)) == 0;
        return (isAllOnes && number / 2 > last)
                || (steps.size() == STEPS_KEPT && number / GROSS_JUMP > Math.max(last, JUMP));
    }

    /** Tells whether a number could be the first of a counter that had reached another. */
    boolean isNearStart(long number, long reached) {
        return number <= reached / 2 && (number / RESTART_STEPS <= step() || number < reached / 10);
    }

    void count(long number) {
        if (number > last) {
            if (last != NONE) {
                steps.add(number - last);
                steps.subList(0, Math.max(0, steps.size() - STEPS_KEPT)).clear();
            }
            last = number;
        }
    }

    /** Goes on counting from a first number, and tells whether the counter had overflowed. */
    boolean restartAt(long number) {
        long modulus = 0;
        for (long base : new long[] {2, 10}) {
            long power = 1;
            while (power <= last && power < Long.MAX_VALUE / base) {
                power *= base;
            }
            boolean fits = power >= SMALLEST_MODULUS && power - last + number <= step() * 3 / 2 + 1;
            modulus = fits && power > last ? power : modulus;
        }
        continueFrom(offset + (modulus > 0 ? modulus : last + (number == 0 ? 1 : 0)));
        return modulus > 0;
    }

    /** Takes the next number as the first after so many cycles. */
    void continueFrom(long cycles) {
        offset = cycles;
        last = NONE;
    }

    long offset() {
        return offset;
    }

    long last() {
        return last;
    }

    /** Returns the largest of the latest steps. */
    long step() {
        return steps.isEmpty() ? 1 : Collections.max(steps);
    }

    State state() {
        return new State(offset, last, List.copyOf(steps));
    }
}

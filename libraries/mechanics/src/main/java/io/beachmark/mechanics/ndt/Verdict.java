package io.beachmark.mechanics.ndt;

import java.util.Comparator;
import java.util.stream.Stream;

/** The outcome of holding something against a rule, from the best to the worst. */
public enum Verdict {
    ACCEPTED,
    /** It could not be judged. This is never a pass. */
    NOT_ASSESSED,
    REJECTED;

    public static Verdict of(boolean passes) {
        return passes ? ACCEPTED : REJECTED;
    }

    /** Returns the worst of some verdicts, and {@link #NOT_ASSESSED} of none. */
    public static Verdict worst(Stream<Verdict> verdicts) {
        return verdicts.max(Comparator.naturalOrder()).orElse(NOT_ASSESSED);
    }
}

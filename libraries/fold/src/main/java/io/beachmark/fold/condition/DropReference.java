package io.beachmark.fold.condition;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The level from which a drop is measured: the highest median of five successive values so far,
 * unless it has been fixed. A ramp at the start and a single spike leave it undisturbed.
 *
 * @param level 0 until there is one
 */
record DropReference(double level, boolean fixed, List<Double> recent) {
    static final DropReference NONE = new DropReference(0, false, List.of());

    private static final int SPAN = 5;

    DropReference including(double value) {
        if (fixed) {
            return this;
        }
        List<Double> window =
                Stream.concat(recent.stream().skip(recent.size() / SPAN), Stream.of(value))
                        .toList();
        double median = window.stream().sorted().toList().get((window.size() - 1) / 2);
        // A median of fewer than five is provisional: a high first value must not stand for ever.
        return new DropReference(
                recent.size() < SPAN ? median : Math.max(level, median), false, window);
    }

    /** Returns the reference of a load that has been changed to a known value. */
    DropReference movedTo(double value) {
        return level == 0
                ? this
                : new DropReference(value, fixed, Collections.nCopies(SPAN, value));
    }

    DropReference fixedAt(double value) {
        return fixed ? this : new DropReference(value, true, List.of());
    }

    /** Returns how far a value lies below the level; 0 while there is no level. */
    double dropPercent(double value) {
        return level > 0 ? Math.max(0, 100 * (level - value) / level) : 0;
    }
}

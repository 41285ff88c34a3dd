package io.beachmark.fold.condition;

import io.beachmark.events.Peak;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The extremes of one cycle: the load in its channel's unit, and the displacement if it is known.
 */
record LoadCycle(long cycle, double max, double min, @Nullable Stroke stroke) {
    record Stroke(double maxMm, double minMm) {
        double rangeMm() {
            return maxMm - minMm;
        }
    }

    /** Returns null for a peak that lacks a force. */
    static @Nullable LoadCycle of(Peak peak) {
        if (!peak.hasMaxForceKn() || !peak.hasMinForceKn()) {
            return null;
        }
        return new LoadCycle(
                peak.getCycle(),
                Math.max(peak.getMaxForceKn(), peak.getMinForceKn()),
                Math.min(peak.getMaxForceKn(), peak.getMinForceKn()),
                peak.hasMaxDisplacementMm() && peak.hasMinDisplacementMm()
                        ? new Stroke(peak.getMaxDisplacementMm(), peak.getMinDisplacementMm())
                        : null);
    }

    /** Returns the cycle whose every value is the median of those of some cycles. */
    static LoadCycle median(List<LoadCycle> cycles) {
        boolean hasStroke = true;
        for (LoadCycle each : cycles) {
            hasStroke &= each.stroke != null;
        }
        Stroke stroke = null;
        if (hasStroke) {
            // The range has its own median, as creep moves both ends by more than they are apart.
            double maxMm = median(cycles, each -> each.stroke == null ? 0 : each.stroke.maxMm);
            stroke = new Stroke(maxMm, maxMm - median(cycles, LoadCycle::strokeMm));
        }
        return new LoadCycle(
                cycles.get(cycles.size() / 2).cycle,
                median(cycles, LoadCycle::max),
                median(cycles, LoadCycle::min),
                stroke);
    }

    static <T> double median(List<T> items, ToDoubleFunction<T> value) {
        double[] values = new double[items.size()];
        Arrays.setAll(values, i -> value.applyAsDouble(items.get(i)));
        Arrays.sort(values);
        return values[values.length / 2];
    }

    double range() {
        return max - min;
    }

    /** Returns the range of displacement, or 0 if it is not known. */
    double strokeMm() {
        return stroke == null ? 0 : stroke.rangeMm();
    }

    /** Returns load range over displacement range, or 0 if that is not known. */
    double stiffness() {
        return strokeMm() > 0 ? range() / strokeMm() : 0;
    }

    /** Tells whether the peak and the range both lie within a share of another cycle's. */
    boolean isNear(LoadCycle other, double share) {
        return Math.abs(range() - other.range()) <= share * other.range()
                && Math.abs(max - other.max) <= share * Math.max(other.max, other.range() / 2);
    }

    /** Returns the cycle with compression as positive. */
    LoadCycle mirrored() {
        return new LoadCycle(
                cycle,
                -min,
                -max,
                stroke == null ? null : new Stroke(-stroke.minMm, -stroke.maxMm));
    }

    /** Returns what the same specimen would show under other loads. */
    LoadCycle under(double newMax, double newMin) {
        double stiffness = stiffness();
        if (stroke == null || stiffness == 0) {
            return new LoadCycle(cycle, newMax, newMin, null);
        }
        double maxMm = stroke.maxMm + (newMax - max) / stiffness;
        return new LoadCycle(
                cycle, newMax, newMin, new Stroke(maxMm, maxMm - (newMax - newMin) / stiffness));
    }
}

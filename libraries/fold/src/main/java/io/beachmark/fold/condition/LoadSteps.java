package io.beachmark.fold.condition;

import io.beachmark.events.LoadStep;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The declared changes of load that a test's readings have yet to reach. */
final class LoadSteps {
    private static final int MOST = 1000;

    /** A rig may change its load this many cycles before the one that it declares. */
    private static final long EARLY_CYCLES = 5;

    record Step(long cycle, @Nullable Double maxForceKn, @Nullable Double stressRatio) {
        /** Returns the cycle that the step asks for, where the usual one has been in kN. */
        LoadCycle appliedTo(LoadCycle usual) {
            double max = maxForceKn == null ? usual.max() : maxForceKn;
            double ratio = usual.max() > 0 ? usual.min() / usual.max() : 0;
            return usual.under(max, max * (stressRatio == null ? ratio : stressRatio));
        }

        /** Tells whether it says what the force becomes, as a step of moment alone does not. */
        boolean statesForce() {
            return maxForceKn != null || stressRatio != null;
        }

        /** Tells whether a later cycle has the declared load, or at least half of it. */
        boolean isBorneOutBy(LoadCycle carried, boolean isInKn) {
            return !isInKn || maxForceKn == null || carried.max() > maxForceKn / 2;
        }

        /** Tells whether a criterion's run of readings began as the load changed. */
        boolean explains(FailureCall call) {
            return call.beganBetween(cycle - EARLY_CYCLES, cycle + LoadLevel.RAMP_CYCLES);
        }
    }

    private final List<Step> ahead = new ArrayList<>();

    LoadSteps(@Nullable List<Step> saved) {
        ahead.addAll(saved == null ? List.of() : saved);
    }

    void declare(List<LoadStep> steps) {
        if (steps.isEmpty()) {
            return;
        }
        for (LoadStep step : steps) {
            ahead.add(
                    new Step(
                            step.getCycle(),
                            step.hasMaxForceKn() ? step.getMaxForceKn() : null,
                            step.hasStressRatio() ? step.getStressRatio() : null));
        }
        ahead.sort(Comparator.comparingLong(Step::cycle));
        ahead.subList(Math.min(MOST, ahead.size()), ahead.size()).clear();
    }

    /** Removes the steps up to a cycle, and returns them as one, or null if there is none. */
    @Nullable Step reach(long cycle) {
        Step reached = null;
        while (!ahead.isEmpty() && ahead.get(0).cycle() <= cycle) {
            Step next = ahead.remove(0);
            reached =
                    reached == null
                            ? next
                            : new Step(
                                    next.cycle(),
                                    next.maxForceKn() == null
                                            ? reached.maxForceKn()
                                            : next.maxForceKn(),
                                    next.stressRatio() == null
                                            ? reached.stressRatio()
                                            : next.stressRatio());
        }
        return reached;
    }

    List<Step> state() {
        return List.copyOf(ahead);
    }
}

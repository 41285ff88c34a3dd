package io.beachmark.fold.crack;

import io.beachmark.events.LoadStep;
import io.beachmark.fold.tracking.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The load on a specimen by cycle: that of its definition, and then its steps. */
final class LoadHistory {
    private static final int CAPACITY = 1000;

    /**
     * The steps as they were sent, by cycle.
     *
     * @param forgottenUpTo the cycle up to which old steps have been merged into one, or 0
     */
    record State(List<LoadStep> steps, long forgottenUpTo) {}

    private final Load first;
    private final NavigableMap<Long, LoadStep> steps = new TreeMap<>();
    private final NavigableMap<Long, Load> loads = new TreeMap<>();
    private long forgottenUpTo;

    LoadHistory(Load first, State saved) {
        this.first = first;
        forgottenUpTo = saved.forgottenUpTo();
        add(saved.steps());
    }

    /** Adds steps. A later one at the same cycle overrides what it names. */
    void add(List<LoadStep> added) {
        added.forEach(step -> steps.merge(step.getCycle(), step, LoadHistory::merged));
        while (steps.size() > CAPACITY) {
            LoadStep oldest = steps.pollFirstEntry().getValue();
            forgottenUpTo = Math.max(forgottenUpTo, steps.firstKey());
            steps.put(steps.firstKey(), merged(oldest, steps.firstEntry().getValue()));
        }
        loads.clear();
        Load load = first;
        for (LoadStep step : steps.values()) {
            Load next = load.after(step);
            if (!next.equals(load)) {
                loads.put(step.getCycle(), next);
            }
            load = next;
        }
    }

    /** Returns the load on the cycles that follow this one. */
    Load at(double cycle) {
        Map.Entry<Long, Load> step = loads.floorEntry((long) cycle);
        return step == null ? first : step.getValue();
    }

    /** Returns the changes of load up to a cycle, and at it. */
    NavigableMap<Long, Load> changesUpTo(long cycle) {
        return loads.headMap(cycle, true);
    }

    boolean isSteady(long fromCycle, long toCycle) {
        return fromCycle >= forgottenUpTo
                && loads.subMap(fromCycle, false, toCycle, false).isEmpty();
    }

    long forgottenUpTo() {
        return forgottenUpTo;
    }

    State state() {
        return new State(List.copyOf(steps.values()), forgottenUpTo);
    }

    static String describe(LoadStep step) {
        List<String> parts = new ArrayList<>();
        if (step.hasMaxForceKn()) {
            parts.add("the highest force is " + Numbers.brief(step.getMaxForceKn()) + " kN");
        }
        if (step.hasMaxMomentNm()) {
            parts.add("the highest moment is " + Numbers.brief(step.getMaxMomentNm()) + " N·m");
        }
        if (step.hasStressRatio()) {
            parts.add("the stress ratio is " + Numbers.brief(step.getStressRatio()));
        }
        return "From here on, " + String.join(" and ", parts) + ".";
    }

    private static LoadStep merged(LoadStep earlier, LoadStep later) {
        return earlier.toBuilder().mergeFrom(later).build();
    }
}

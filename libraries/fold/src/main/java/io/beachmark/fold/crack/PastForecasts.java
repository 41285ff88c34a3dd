package io.beachmark.fold.crack;

import io.beachmark.mechanics.crack.CrackPoint;
import io.beachmark.mechanics.forecast.CrackForecast;
import io.beachmark.results.CrackCharts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What was forecast at even steps of the crack's way to its critical length. */
final class PastForecasts {
    private static final int STEPS = 20;
    private static final int CAPACITY = 2 * STEPS;

    /**
     * What the history remembers.
     *
     * @param dueAtMm the length from which a reading adds an entry
     */
    record State(List<CrackCharts.PastForecast> entries, double dueAtMm) {}

    private final double failureMm;
    private final List<CrackCharts.PastForecast> entries;
    private double dueAtMm;

    PastForecasts(double failureMm, State saved) {
        this.failureMm = failureMm;
        entries = new ArrayList<>(saved.entries());
        dueAtMm = saved.dueAtMm();
    }

    boolean isDue(double lengthMm) {
        return Double.isFinite(failureMm)
                && lengthMm > 0
                && lengthMm >= dueAtMm
                && lengthMm < failureMm;
    }

    /** Records the forecast that followed a reading, if there was one. */
    void add(double lengthMm, Optional<LiveForecast> liveForecast) {
        double firstMm = entries.isEmpty() ? lengthMm : entries.get(0).lengthMm();
        dueAtMm = lengthMm + Math.max(failureMm - firstMm, failureMm / STEPS) / STEPS;
        if (liveForecast.isPresent() && entries.size() < CAPACITY) {
            CrackForecast model = liveForecast.get().model();
            CrackPoint tip = liveForecast.get().crack().tip();
            entries.add(
                    new CrackCharts.PastForecast(
                            tip.cycle(),
                            tip.lengthMm(),
                            model.remainingCycles(tip.cycle()).plus(tip.cycle()),
                            model.basis().siblings().size()));
        }
    }

    /** Forgets what may have rested on a wrong reading at this cycle. */
    void retractFrom(long cycle) {
        entries.removeIf(entry -> entry.cycle() >= cycle);
        dueAtMm = entries.isEmpty() ? 0 : Math.nextUp(entries.get(entries.size() - 1).lengthMm());
    }

    State state() {
        return new State(List.copyOf(entries), dueAtMm);
    }
}

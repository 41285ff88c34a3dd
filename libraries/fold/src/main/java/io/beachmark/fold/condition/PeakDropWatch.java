package io.beachmark.fold.condition;

import io.beachmark.events.AlertRaised.Severity;
import io.beachmark.events.FailureCriteria;
import io.beachmark.fold.condition.FailureResult.PeakDropLife;
import io.beachmark.fold.condition.LoadSteps.Step;
import io.beachmark.fold.condition.StableTrend.Line;
import io.beachmark.fold.condition.StableTrend.Phase;
import io.beachmark.fold.tracking.Findings;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lives at the usual drops of the tensile peak, and at the one that a definition states.
 * Only the stated drop and separation can end the test.
 */
final class PeakDropWatch {
    private static final List<Double> REPORTED_PERCENTS =
            List.of(10.0, 25.0, 50.0, PeakDrop.SEPARATION_PERCENT);

    /** Takes the findings of the drops that are only reported. */
    private static final Findings UNHEARD =
            new Findings() {
                @Override
                public void fail(String cause, Finding finding) {}

                @Override
                public void raise(
                        String type, String subject, Severity severity, Finding finding) {}

                @Override
                public void clear(String type, String subject) {}

                @Override
                public void note(String type, long cycle, String message) {}
            };

    /**
     * What the watch knows.
     *
     * @param declaredPeak what the latest load step asks for, or 0
     */
    record State(
            StableTrend.State trend,
            LoadLevel.State level,
            List<PeakDrop.State> drops,
            boolean hadTrend,
            double declaredPeak) {}

    private final FailureCriteria criteria;
    private final @Nullable Phase named;
    private final StableTrend trend;
    private final LoadLevel level;
    private final List<PeakDrop> drops = new ArrayList<>();
    private boolean hadTrend;
    private double declaredPeak;

    PeakDropWatch(FailureCriteria criteria, @Nullable State saved) {
        this.criteria = criteria;
        named =
                criteria.hasStableToCycle()
                        ? new Phase(criteria.getStableFromCycle(), criteria.getStableToCycle())
                        : null;
        trend = new StableTrend(saved == null ? null : saved.trend());
        level = new LoadLevel(saved == null ? null : saved.level());
        hadTrend = saved != null && saved.hadTrend();
        declaredPeak = saved == null ? 0 : saved.declaredPeak();
        TreeSet<Double> percents = new TreeSet<>(REPORTED_PERCENTS);
        if (criteria.hasPeakDropPercent()) {
            percents.add(criteria.getPeakDropPercent());
        }
        for (double percent : percents) {
            drops.add(
                    new PeakDrop(percent, saved == null ? null : saved.drops().get(drops.size())));
        }
    }

    /**
     * Takes the next logged cycle.
     *
     * @param fromPeaks false for a cycle that was cut from samples
     */
    void watch(LoadCycle now, boolean fromPeaks, Findings findings) {
        Line line = trend.lineFor(now.cycle(), named);
        hadTrend |= line != null && line.at(now.cycle()) > 0;
        // Until a load step has a trend, only a specimen that loses all its load has failed.
        if (line == null && now.max() < declaredPeak * (1 - PeakDrop.SEPARATION_PERCENT / 100)) {
            line = new Line(declaredPeak, now.cycle(), 0);
        }
        FailureCall smallest = drops.get(0).call();
        long lowFrom = smallest.firstCycle();
        boolean isWatched =
                now.stroke() != null
                        || criteria.getAutomatic()
                        || criteria.hasPeakDropPercent()
                        || criteria.hasForceDropPercent();
        boolean counts =
                isWatched
                        && now.cycle() >= criteria.getReferenceCycle()
                        && (smallest.isOpen() || !isPaused(now));
        for (PeakDrop drop : drops) {
            drop.watch(now, line, counts, hearer(drop, fromPeaks, findings));
        }
        if (!smallest.isOpen() && lowFrom < now.cycle() && isBack(now)) {
            trend.forgetFrom(lowFrom);
        }
        if (counts || !isPaused(now)) {
            trend.add(now.cycle(), now.max(), named);
        }
        followLevel(now, fromPeaks, findings);
    }

    /** Begins anew at a declared load step. */
    void restart(
            Step step, boolean isInKn, boolean isConfirmed, boolean fromPeaks, Findings findings) {
        for (PeakDrop drop : drops) {
            if (isConfirmed && step.explains(drop.call())) {
                drop.call()
                        .withdraw(
                                step.cycle(),
                                "a load step was declared",
                                hearer(drop, fromPeaks, findings));
            }
        }
        LoadCycle usual = level.usual();
        declaredPeak =
                usual != null && usual.max() > 0 && isInKn && step.statesForce()
                        ? step.appliedTo(usual).max()
                        : 0;
        trend.restart(step.cycle());
        level.restart(null);
    }

    /** Takes one low cycle as enough, since no more will come. */
    void confirm(boolean fromPeaks, Findings findings) {
        drops.forEach(drop -> drop.call().confirm(hearer(drop, fromPeaks, findings)));
    }

    boolean isPending() {
        return drops.stream().anyMatch(drop -> drop.call().isPending());
    }

    boolean hasHadTrend() {
        return hadTrend;
    }

    List<PeakDropLife> lives() {
        return drops.stream()
                .filter(drop -> drop.call().isCalled())
                .map(drop -> new PeakDropLife(drop.percent(), drop.call().firstCycle()))
                .toList();
    }

    State state() {
        return new State(
                trend.state(),
                level.state(),
                drops.stream().map(PeakDrop::state).toList(),
                hadTrend,
                declaredPeak);
    }

    private boolean isPaused(LoadCycle now) {
        LoadCycle usual = level.usual();
        return usual != null
                && level.isSettled()
                && now.range() < (1 - LoadLevel.TOLERANCE) * usual.range()
                && Response.isUnloaded(now, usual)
                && Response.of(now, usual) == Response.RIG;
    }

    /** Tells a return to the load before a pause from noise about the limit. */
    private boolean isBack(LoadCycle now) {
        LoadCycle usual = level.usual();
        return usual != null && level.leftSuddenly() && now.isNear(usual, LoadLevel.TOLERANCE / 2);
    }

    /**
     * A sudden change of amplitude restarts the trend, if the readings show that the rig made it.
     */
    private void followLevel(LoadCycle now, boolean fromPeaks, Findings findings) {
        LoadCycle usual = level.usual();
        if (usual == null || !level.isSettled() || now.isNear(usual, LoadLevel.TOLERANCE)) {
            level.accept(now);
            return;
        }
        level.depart(now);
        LoadCycle next = level.newLevel();
        if (next == null
                || (next.max() < usual.max() && Response.of(next, usual) != Response.RIG)
                || next.max() < LoadLevel.IDLE * usual.max()) {
            return;
        }
        for (PeakDrop drop : drops) {
            if (drop.call().beganBetween(level.departedAt() - 1, now.cycle())) {
                drop.call()
                        .withdraw(
                                now.cycle(),
                                "the specimen carries a new, steady amplitude",
                                hearer(drop, fromPeaks, findings));
            }
        }
        trend.restart(level.departed().get(0).cycle());
        level.departed().forEach(each -> trend.add(each.cycle(), each.max(), named));
        level.adoptDeparted();
    }

    /**
     * Neither a force range nor a stiffness shows every separation, as when the broken halves carry
     * compression. So those criteria get separation beside them.
     */
    private Findings hearer(PeakDrop drop, boolean fromPeaks, Findings findings) {
        boolean decides =
                criteria.hasPeakDropPercent()
                        ? drop.percent() == criteria.getPeakDropPercent()
                        : drop.percent() == PeakDrop.SEPARATION_PERCENT
                                && fromPeaks
                                && !criteria.getAutomatic();
        return decides ? findings : UNHEARD;
    }
}

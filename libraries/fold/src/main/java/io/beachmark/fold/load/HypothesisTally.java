package io.beachmark.fold.load;

import io.beachmark.fold.load.HypothesisPlan.Variant;
import io.beachmark.mechanics.counting.CycleConsumer;
import io.beachmark.mechanics.damage.DamageState;
import io.beachmark.mechanics.damage.MeanStressCorrection;
import io.beachmark.mechanics.hypotheses.HypothesisModel;
import io.beachmark.mechanics.hypotheses.LifePrediction;
import io.beachmark.results.HypothesisHistory;
import io.beachmark.results.HypothesisResult;
import io.beachmark.results.HypothesisResult.State;
import io.beachmark.results.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Adds up damage by every hypothesis, step by step.
 *
 * <p>Its history lies on evenly spaced cycles, whose spacing doubles when it is full. So nothing
 * depends on how the loads were cut into blocks or batches.
 */
final class HypothesisTally implements CycleConsumer {
    private static final int MARKS = 128;
    private static final double ROUND_OFF = 1e-12;

    private final HypothesisPlan plan;
    private final @Nullable MeanStressCorrection correction;
    private final HypothesisModel[] models;
    private final double[] sums;
    private final double[] perCycle;

    /** For each variant, the cycle that used up its life; 0 until one has. */
    private final long[] reachedAt;

    /** For each variant, the sum that is awaited; infinite once reached, or if it is not fixed. */
    private final double[] awaited;

    /** For each sum, the least that a variant awaits, so that most cycles need look at none. */
    private final double[] leastAwaited;

    /** Entry i holds the sums at i times the stride. */
    private final List<double[]> marks = new ArrayList<>();

    private double stride = 1;
    private double cycles;
    private double amplitudeSumMpa;
    private double largestMpa;

    HypothesisTally(
            HypothesisPlan plan,
            @Nullable MeanStressCorrection correction,
            LoadTracker.@Nullable Hypotheses saved) {
        this.plan = plan;
        this.correction = correction;
        models = plan.sums().toArray(HypothesisModel[]::new);
        perCycle = new double[models.length];
        sums = saved == null ? new double[models.length] : saved.sums().clone();
        reachedAt = saved == null ? new long[plan.variants().size()] : saved.reachedAt().clone();
        awaited = new double[reachedAt.length];
        for (int i = 0; i < awaited.length; i++) {
            Double critical = plan.variants().get(i).fixedCriticalDamage();
            awaited[i] =
                    critical == null || reachedAt[i] > 0
                            ? Double.POSITIVE_INFINITY
                            : critical * (1 - ROUND_OFF);
        }
        leastAwaited = new double[sums.length];
        findLeastAwaited();
        if (saved != null) {
            marks.addAll(saved.marks());
            stride = saved.stride();
            cycles = saved.cycles();
            amplitudeSumMpa = saved.amplitudeSumMpa();
            largestMpa = saved.largestMpa();
        }
    }

    @Override
    public void add(double rangeMpa, double meanMpa, double count) {
        double amplitudeMpa =
                correction == null
                        ? rangeMpa / 2
                        : correction.equivalentAmplitudeMpa(rangeMpa / 2, meanMpa).orElse(0);
        boolean eventful = marks.size() * stride <= cycles + count;
        for (int i = 0; i < models.length; i++) {
            perCycle[i] = models[i].damagePerCycle(amplitudeMpa);
            eventful |= sums[i] + count * perCycle[i] >= leastAwaited[i];
        }
        if (eventful) {
            markUpTo(cycles + count);
            noteLivesUsedUp(count);
        }
        for (int i = 0; i < sums.length; i++) {
            sums[i] += count * perCycle[i];
        }
        cycles += count;
        amplitudeSumMpa += count * amplitudeMpa;
        if (amplitudeMpa > largestMpa) {
            largestMpa = amplitudeMpa;
        }
    }

    /** Returns a copy that includes the open cycles, which set no cycle of failure. */
    HypothesisTally including(Loads loads) {
        HypothesisTally copy = new HypothesisTally(plan, correction, state());
        loads.forEachOpenCycle(copy);
        System.arraycopy(reachedAt, 0, copy.reachedAt, 0, reachedAt.length);
        return copy;
    }

    List<HypothesisResult> results() {
        return IntStream.range(0, reachedAt.length).mapToObj(this::result).toList();
    }

    /** Returns the share of life used against cycles, for each variant that has one. */
    List<HypothesisHistory> histories() {
        int count = marks.size() - (cycles == (marks.size() - 1) * stride ? 1 : 0);
        double[] x =
                IntStream.rangeClosed(0, count)
                        .mapToDouble(i -> i < count ? i * stride : cycles)
                        .toArray();
        List<HypothesisHistory> histories = new ArrayList<>();
        for (int i = 0; i < reachedAt.length; i++) {
            HypothesisResult result = result(i);
            Double critical = result.criticalDamage();
            int sum = plan.variants().get(i).sum();
            if (result.lifeUsed() != null && critical != null) {
                double[] used =
                        IntStream.rangeClosed(0, count)
                                .mapToDouble(j -> (j < count ? marks.get(j) : sums)[sum] / critical)
                                .toArray();
                histories.add(new HypothesisHistory(result.hypothesis(), new Series(x, used)));
            }
        }
        return List.copyOf(histories);
    }

    LoadTracker.Hypotheses state() {
        return new LoadTracker.Hypotheses(
                sums.clone(),
                reachedAt.clone(),
                List.copyOf(marks),
                stride,
                cycles,
                amplitudeSumMpa,
                largestMpa);
    }

    private void noteLivesUsedUp(double count) {
        for (int i = 0; i < awaited.length; i++) {
            int sum = plan.variants().get(i).sum();
            if (sums[sum] + count * perCycle[sum] >= awaited[i]) {
                double cycle = cycles + (awaited[i] - sums[sum]) / perCycle[sum];
                reachedAt[i] = Math.max(1, (long) Math.ceil(cycle));
                awaited[i] = Double.POSITIVE_INFINITY;
            }
        }
        findLeastAwaited();
    }

    private void findLeastAwaited() {
        Arrays.fill(leastAwaited, Double.POSITIVE_INFINITY);
        for (int i = 0; i < awaited.length; i++) {
            int sum = plan.variants().get(i).sum();
            leastAwaited[sum] = Math.min(leastAwaited[sum], awaited[i]);
        }
    }

    private void markUpTo(double cycle) {
        while (marks.size() * stride <= cycle) {
            if (marks.size() == MARKS) {
                List<double[]> even =
                        IntStream.range(0, MARKS / 2).mapToObj(i -> marks.get(2 * i)).toList();
                marks.clear();
                marks.addAll(even);
                stride *= 2;
            }
            double into = marks.size() * stride - cycles;
            marks.add(
                    IntStream.range(0, sums.length)
                            .mapToDouble(i -> sums[i] + into * perCycle[i])
                            .toArray());
        }
    }

    private HypothesisResult result(int index) {
        Variant variant = plan.variants().get(index);
        LifePrediction planned = variant.planned();
        double sum = sums[variant.sum()];
        Double damage = DamageState.of(sum).hasSum() ? Double.valueOf(sum) : null;
        Double critical =
                planned == null ? criticalSoFar(variant.model()) : planned.criticalDamage();
        Double used = damage == null || critical == null ? null : Double.valueOf(damage / critical);
        return new HypothesisResult(
                variant.model().hypothesis(),
                variant.model().hypothesis().code(),
                stateOf(sum, used),
                damage,
                critical,
                used,
                planned == null ? lifeSoFar(used) : planned.averagedCycles(),
                planned == null ? null : planned.stepwiseCycles(),
                reachedAt[index] > 0 ? Long.valueOf(reachedAt[index]) : null);
    }

    private @Nullable Double criticalSoFar(HypothesisModel model) {
        OptionalDouble critical =
                model.criticalDamage(cycles == 0 ? 0 : amplitudeSumMpa / cycles, largestMpa);
        return critical.isPresent() ? critical.getAsDouble() : null;
    }

    private @Nullable Double lifeSoFar(@Nullable Double used) {
        return used != null && Double.isFinite(cycles / used) ? cycles / used : null;
    }

    private static State stateOf(double sum, @Nullable Double used) {
        if (sum == 0) {
            return State.NO_DAMAGE;
        }
        if (used == null) {
            return State.OUTSIDE_MODEL;
        }
        return used >= 1 - ROUND_OFF ? State.REACHED : State.ACCUMULATING;
    }
}

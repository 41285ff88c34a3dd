package io.beachmark.fold.load;

import io.beachmark.events.AlertRaised.Severity;
import io.beachmark.events.AlertType;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Findings.Evidence;
import io.beachmark.fold.tracking.Findings.Finding;
import io.beachmark.fold.tracking.Numbers;
import io.beachmark.mechanics.damage.DamageModel;
import io.beachmark.mechanics.damage.DamageState;
import io.beachmark.mechanics.damage.MeanStressCorrection;
import io.beachmark.results.DamageResult;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Raises one alert for each damage threshold, and one for a static failure. */
final class DamageAlerts {
    /** A million cycles of damage 1e-6 reach 1, whichever way the last digit is rounded. */
    private static final double ROUND_OFF = 1e-13;

    private final LoadPlan plan;
    private final List<Long> reachedAt = new ArrayList<>();
    private boolean staticFailure;

    DamageAlerts(LoadPlan plan, LoadTracker.@Nullable Alerts saved) {
        this.plan = plan;
        if (saved != null) {
            reachedAt.addAll(saved.thresholdsReachedAt());
            staticFailure = saved.staticFailure();
        }
    }

    /** Looks at a stretch of cycles over which the damage is taken to have risen evenly. */
    void advance(DamagePoint from, DamagePoint to, Findings findings) {
        if (DamageState.of(to.damage()) == DamageState.STATIC_FAILURE) {
            raiseStaticFailure(cycleAt(from, to, 0), findings);
            return;
        }
        for (OptionalDouble next = nextThreshold(); next.isPresent(); next = nextThreshold()) {
            double threshold = next.getAsDouble();
            double target = threshold * (1 - ROUND_OFF);
            if (to.damage() < target) {
                return;
            }
            double rise = to.damage() - from.damage();
            long cycle = cycleAt(from, to, rise > 0 ? (target - from.damage()) / rise : 0);
            reachedAt.add(cycle);
            raiseThreshold(threshold, cycle, to, findings);
        }
    }

    /** Returns the lowest threshold that has not been reached. */
    OptionalDouble nextThreshold() {
        return reachedAt.size() < plan.thresholds().size()
                ? OptionalDouble.of(plan.thresholds().get(reachedAt.size()))
                : OptionalDouble.empty();
    }

    List<DamageResult.Threshold> thresholds() {
        return IntStream.range(0, plan.thresholds().size())
                .mapToObj(
                        i ->
                                new DamageResult.Threshold(
                                        plan.thresholds().get(i),
                                        i < reachedAt.size() ? reachedAt.get(i) : null))
                .toList();
    }

    LoadTracker.Alerts state() {
        return new LoadTracker.Alerts(List.copyOf(reachedAt), staticFailure);
    }

    /** Returns the cycle that is under way when a share of the stretch has passed. */
    private static long cycleAt(DamagePoint from, DamagePoint to, double share) {
        double whole = Math.floor(from.cycles());
        double into = from.cycles() - whole + share * (to.cycles() - from.cycles());
        return (long) Math.min(whole + Math.max(1, Math.ceil(into)), Math.ceil(to.cycles()));
    }

    private static void raiseThreshold(
            double threshold, long cycle, DamagePoint seen, Findings findings) {
        List<Evidence> evidence = new ArrayList<>(List.of(new Evidence("threshold", threshold)));
        if (DamageState.of(seen.damage()).hasSum()) {
            evidence.add(new Evidence("damage", seen.damage()));
            evidence.add(new Evidence("cycles", seen.cycles()));
        }
        String message =
                "The damage sum reached %s at cycle %s."
                        .formatted(Numbers.brief(threshold), Numbers.count(cycle));
        findings.raise(
                AlertType.DAMAGE_THRESHOLD,
                BigDecimal.valueOf(threshold).stripTrailingZeros().toString(),
                Severity.WARNING,
                new Finding(cycle, message, List.copyOf(evidence)));
    }

    private void raiseStaticFailure(long cycle, Findings findings) {
        DamageModel model = plan.model();
        if (staticFailure || model == null) {
            return;
        }
        staticFailure = true;
        MeanStressCorrection correction = model.correction();
        Double meanLimitMpa = correction == null ? null : correction.strengthMpa();
        double strengthMpa = model.strengthMpa();
        List<String> causes = new ArrayList<>();
        if (Double.isFinite(strengthMpa)) {
            causes.add("peak exceeded the strength of " + Numbers.brief(strengthMpa) + " MPa");
        }
        if (meanLimitMpa != null && meanLimitMpa < strengthMpa) {
            causes.add("mean stress reached " + Numbers.brief(meanLimitMpa) + " MPa");
            strengthMpa = meanLimitMpa;
        }
        findings.raise(
                AlertType.STATIC_FAILURE,
                "",
                Severity.CRITICAL,
                Finding.at(
                        cycle,
                        "A cycle's "
                                + String.join(", or its ", causes)
                                + ". That is a static failure, which has no fatigue life.",
                        new Evidence("strengthMpa", strengthMpa)));
    }

    /** The damage sum after a number of cycles. */
    record DamagePoint(double cycles, double damage) {}
}

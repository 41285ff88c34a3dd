package io.beachmark.ndt.dossier;

import io.beachmark.mechanics.ndt.acceptance.Weld;
import io.beachmark.mechanics.ndt.flaw.AssessmentBasis;
import io.beachmark.mechanics.ndt.flaw.FlawAssessment;
import io.beachmark.mechanics.ndt.flaw.RemainingLife;
import io.beachmark.mechanics.ndt.flaw.SurfaceFlaw;
import io.beachmark.results.inspections.FlawForecast;
import io.beachmark.results.inspections.InspectionPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Grows flaws through a specimen's changes of load. */
final class Forecaster {
    /** A basis, and the cycle at which the next takes over. */
    private record Stage(AssessmentBasis basis, long untilCycle) {}

    private final List<Stage> stages = new ArrayList<>();

    /** The first basis also holds before its plan began, and a plan without one keeps the last. */
    Forecaster(List<InspectionPlan> plans) {
        List<InspectionPlan> loaded = plans.stream().filter(plan -> plan.basis() != null).toList();
        for (int i = 0; i < loaded.size(); i++) {
            long until = i + 1 < loaded.size() ? loaded.get(i + 1).firstCycle() : Long.MAX_VALUE;
            stages.add(new Stage(Objects.requireNonNull(loaded.get(i).basis()), until));
        }
    }

    boolean hasBasis() {
        return !stages.isEmpty();
    }

    /** Returns the size at a later cycle, or nothing if no life is forecast that far. */
    Optional<SurfaceFlaw> sizeAt(Origin origin, long cycle) {
        if (!hasBasis() || cycle <= origin.cycle()) {
            return Optional.empty();
        }
        FlawForecast forecast = forecast(origin);
        if (forecast.assessment().life() == null
                || (forecast.endCycle() != null && forecast.endCycle() < cycle)) {
            return Optional.empty();
        }
        SurfaceFlaw size = origin.size();
        long from = origin.cycle();
        for (Stage stage : stages) {
            long until = Math.min(stage.untilCycle(), cycle);
            if (until > from) {
                size = FlawAssessment.grow(size, stage.basis(), until - from);
                from = until;
            }
        }
        return Optional.of(size);
    }

    /** Returns the assessment under the loads at which the flaw's life ends, or the last ones. */
    FlawForecast forecast(Origin origin) {
        SurfaceFlaw size = origin.size();
        long from = origin.cycle();
        for (Stage stage : stages) {
            if (stage.untilCycle() > from) {
                FlawForecast forecast = assess(origin, size, from, stage.basis());
                if (stage.untilCycle() == Long.MAX_VALUE
                        || (forecast.endCycle() != null
                                && forecast.endCycle() <= stage.untilCycle())) {
                    return forecast;
                }
                size = FlawAssessment.grow(size, stage.basis(), stage.untilCycle() - from);
                from = stage.untilCycle();
            }
        }
        throw new IllegalStateException("There is no basis to forecast on");
    }

    private static FlawForecast assess(
            Origin origin, SurfaceFlaw size, long from, AssessmentBasis basis) {
        FlawAssessment assessment = FlawAssessment.of(size, basis);
        RemainingLife life = assessment.life();
        Long end = null;
        if (assessment.state() != FlawAssessment.State.ACCEPTABLE) {
            end = from;
        } else if (life != null && life.cycles() != null) {
            end = from + life.cycles();
        }
        Long due =
                end == null
                        ? null
                        : (Long) (origin.cycle() + basis.intervalOf(end - origin.cycle()));
        Weld weld = origin.record().inspection().weld();
        return new FlawForecast(
                origin.flaws(),
                weld == null ? null : weld.id(),
                origin.record().id(),
                origin.cycle(),
                from,
                basis.steel(),
                assessment,
                end,
                due);
    }
}

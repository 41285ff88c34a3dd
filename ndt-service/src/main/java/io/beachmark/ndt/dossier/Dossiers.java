package io.beachmark.ndt.dossier;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.ndt.Verdict;
import io.beachmark.mechanics.ndt.flaw.FlawAssessment;
import io.beachmark.presentation.Formats;
import io.beachmark.results.inspections.Dossier;
import io.beachmark.results.inspections.FlawForecast;
import io.beachmark.results.inspections.FlawHistory;
import io.beachmark.results.inspections.InspectionPlan;
import io.beachmark.results.inspections.InspectionRecord;
import io.beachmark.results.inspections.InspectionSummary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Derives a specimen's dossier. It has no clock, so the same file always gives the same one. */
public final class Dossiers {
    private static final InspectionPlan NO_PLAN = new InspectionPlan(null, null, null, null);
    private static final Comparator<FlawForecast> SHORTEST_FIRST =
            Comparator.comparingLong(
                    forecast -> Objects.requireNonNullElse(forecast.endCycle(), Long.MAX_VALUE));

    private Dossiers() {}

    public static Dossier of(SpecimenFile file) {
        InspectionPlan plan =
                file.plans().isEmpty() ? NO_PLAN : file.plans().get(file.plans().size() - 1);
        Forecaster forecaster = new Forecaster(file.plans());
        FlawTracker tracker = new FlawTracker(forecaster, plan.aspectRatio());
        file.signed().forEach(tracker::take);
        List<Origin> origins = forecaster.hasBasis() ? tracker.origins() : List.of();
        List<FlawForecast> forecasts =
                origins.stream().map(forecaster::forecast).sorted(SHORTEST_FIRST).toList();
        List<FlawHistory> unsized = forecaster.hasBasis() ? tracker.unsized() : List.of();
        InspectionRecord latest =
                file.signed().stream()
                        .filter(record -> record.inspection().method().isNonDestructive())
                        .reduce((earlier, later) -> later)
                        .orElse(null);
        List<InspectionRecord> standing = file.standingAt(Long.MAX_VALUE);
        return new Dossier(
                file.specimen(),
                file.records().stream().anyMatch(record -> record.inspection().simulated()),
                standing.isEmpty()
                        ? null
                        : Verdict.worst(
                                standing.stream().map(record -> record.evaluation().verdict())),
                latest == null ? null : (Long) latest.inspection().cycle(),
                latest == null || !unsized.isEmpty()
                        ? null
                        : remaining(forecasts, latest.inspection().cycle()),
                due(forecasts, unsized, plan, latest),
                file.records().stream()
                        .sorted(SpecimenFile.BY_CYCLE)
                        .map(InspectionSummary::of)
                        .toList(),
                tracker.flaws(),
                forecasts,
                file.plans(),
                tracker.timeline(),
                warnings(file, forecaster.hasBasis(), tracker, origins, forecasts));
    }

    /** A flaw outside the model has an unknown life, not one of 0. */
    private static @Nullable Long remaining(List<FlawForecast> forecasts, long cycle) {
        if (forecasts.isEmpty()
                || forecasts.stream()
                        .anyMatch(
                                each ->
                                        each.assessment().state()
                                                == FlawAssessment.State.OUTSIDE_MODEL)) {
            return null;
        }
        Long end = forecasts.get(0).endCycle();
        return end == null ? null : (Long) Math.max(0, end - cycle);
    }

    private static Dossier.@Nullable Due due(
            List<FlawForecast> forecasts,
            List<FlawHistory> unsized,
            InspectionPlan plan,
            @Nullable InspectionRecord latest) {
        List<Dossier.Due> dues = new ArrayList<>();
        for (FlawForecast forecast : forecasts) {
            if (forecast.dueCycle() != null) {
                dues.add(
                        new Dossier.Due(
                                forecast.dueCycle(),
                                forecast.inspection(),
                                Wording.outcome(forecast)));
            }
        }
        for (FlawHistory flaw : unsized) {
            FlawHistory.Sighting first = flaw.sightings().get(0);
            dues.add(
                    new Dossier.Due(
                            first.cycle(),
                            first.inspection(),
                            "Flaw " + flaw.name() + " needs sizing in height and length."));
        }
        Long interval = plan.maxIntervalCycles();
        if (interval != null) {
            String reason =
                    "The plan allows "
                            + Formats.countInMessage(interval)
                            + " cycles between inspections.";
            dues.add(
                    latest == null
                            ? new Dossier.Due(interval, null, reason)
                            : new Dossier.Due(
                                    latest.inspection().cycle() + interval, latest.id(), reason));
        }
        return dues.stream().min(Comparator.comparingLong(Dossier.Due::cycle)).orElse(null);
    }

    private static List<Warning> warnings(
            SpecimenFile file,
            boolean hasBasis,
            FlawTracker tracker,
            List<Origin> origins,
            List<FlawForecast> forecasts) {
        Set<Warning> warnings = new LinkedHashSet<>();
        file.signed().stream()
                .filter(InspectionRecord::verdictOutdated)
                .forEach(
                        record ->
                                warnings.add(
                                        new Warning("verdict-outdated", Wording.outdated(record))));
        if (!hasBasis && !tracker.flaws().isEmpty()) {
            warnings.add(
                    new Warning(
                            "no-basis",
                            "The flaws are not assessed, as no plan gives the plate, steel and stresses."));
        } else {
            tracker.unsized()
                    .forEach(
                            flaw ->
                                    warnings.add(
                                            new Warning(
                                                    "flaw-not-sized",
                                                    "Flaw "
                                                            + flaw.name()
                                                            + " lacks a height or a length, so the remaining life is unknown.")));
        }
        if (hasBasis && forecasts.isEmpty() && tracker.unsized().isEmpty()) {
            warnings.add(
                    new Warning(
                            "nothing-to-assess",
                            "No life is forecast until a signed inspection sizes a flaw or states a detection limit."));
        }
        origins.forEach(origin -> warnings.addAll(origin.warnings()));
        forecasts.forEach(forecast -> warnings.addAll(forecast.assessment().warnings()));
        return List.copyOf(warnings);
    }
}

package io.beachmark.ndt.sync;

import io.beachmark.events.AlertRaised;
import io.beachmark.events.AlertRaised.Severity;
import io.beachmark.events.AlertType;
import io.beachmark.events.Digests;
import io.beachmark.mechanics.ndt.Verdict;
import io.beachmark.mechanics.ndt.flaw.FlawAssessment;
import io.beachmark.mechanics.ndt.flaw.Fracture;
import io.beachmark.mechanics.ndt.flaw.SurfaceFlaw;
import io.beachmark.ndt.dossier.Wording;
import io.beachmark.ndt.register.Snapshot;
import io.beachmark.presentation.Formats;
import io.beachmark.results.TestState;
import io.beachmark.results.inspections.Dossier;
import io.beachmark.results.inspections.FlawForecast;
import io.beachmark.results.inspections.FlawHistory;
import io.beachmark.results.inspections.InspectionRecord;
import io.beachmark.results.inspections.SpecimenTests;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * A cause for an alert that still holds. Its id follows from the cause.
 *
 * @param reached false for an inspection that is planned but not yet due
 */
record AlertCause(String id, AlertRaised alert, boolean reached) {
    private static final AlertType REJECTED = AlertType.REJECTED_SPECIMEN;
    private static final AlertType DUE = AlertType.INSPECTION_DUE;
    private static final AlertType OUTGREW = AlertType.FLAW_OUTGREW_FORECAST;
    private static final AlertType UNACCEPTABLE = AlertType.FLAW_UNACCEPTABLE;
    static final Set<AlertType> TYPES = Set.of(REJECTED, DUE, OUTGREW, UNACCEPTABLE);

    static List<AlertCause> of(Snapshot specimen, SpecimenTests tests) {
        List<AlertCause> concerns = new ArrayList<>();
        Dossier dossier = specimen.dossier();
        for (SpecimenTests.Run run : tests.runs()) {
            specimen.file().standingAt(run.firstCycle()).stream()
                    .filter(record -> record.evaluation().verdict() == Verdict.REJECTED)
                    .forEach(record -> concerns.add(rejected(run, record)));
            if (dossier.due() != null && run.test().state() == TestState.RUNNING) {
                concerns.add(due(run, dossier.due(), specimen.file().planRevision()));
            }
        }
        for (FlawHistory flaw : dossier.flaws()) {
            for (FlawHistory.Sighting sighting : flaw.sightings()) {
                if (sighting.outgrewForecast()) {
                    tests.at(sighting.cycle())
                            .ifPresent(run -> concerns.add(outgrew(run, flaw.name(), sighting)));
                }
            }
        }
        for (FlawForecast forecast : dossier.forecasts()) {
            if (!forecast.flaws().isEmpty()
                    && forecast.assessment().state() == FlawAssessment.State.UNACCEPTABLE) {
                tests.at(forecast.fromCycle())
                        .ifPresent(
                                run ->
                                        concerns.add(
                                                unacceptable(
                                                        run,
                                                        forecast,
                                                        specimen.file().planRevision())));
            }
        }
        return concerns;
    }

    private static AlertCause rejected(SpecimenTests.Run run, InspectionRecord record) {
        String message =
                "The test started on specimen %s, which inspection %s (%s) rejects."
                        .formatted(
                                run.test().specimen(),
                                record.id(),
                                record.inspection().method().abbreviation());
        return new AlertCause(
                Digests.id(run.test().id(), REJECTED.id(), record.id()),
                alert(REJECTED, Severity.WARNING, run, run.firstCycle(), message).build(),
                true);
    }

    private static AlertCause due(SpecimenTests.Run run, Dossier.Due due, int planRevision) {
        String message =
                "Specimen %s is due for inspection at %s cycles. %s"
                        .formatted(
                                run.test().specimen(),
                                Formats.countInMessage(due.cycle()),
                                due.reason());
        AlertRaised alert =
                alert(DUE, Severity.WARNING, run, due.cycle(), message)
                        .putEvidence("dueCycle", (double) due.cycle())
                        .build();
        String id =
                Digests.id(
                        run.test().id(),
                        DUE.id(),
                        String.valueOf(due.after()),
                        due.cycle() + "/" + planRevision);
        return new AlertCause(id, alert, run.reachedCycle() >= due.cycle());
    }

    private static AlertCause outgrew(
            SpecimenTests.Run run, String flaw, FlawHistory.Sighting sighting) {
        SurfaceFlaw forecast = Objects.requireNonNull(sighting.forecast());
        String message =
                "Flaw %s is %s; the forecast was %s."
                        .formatted(
                                flaw,
                                Wording.size(sighting),
                                Wording.size(forecast.depthMm(), forecast.lengthMm()));
        AlertRaised.Builder alert =
                alert(OUTGREW, Severity.WARNING, run, sighting.cycle(), message)
                        .putEvidence("forecastHeightMm", forecast.depthMm())
                        .putEvidence("forecastLengthMm", forecast.lengthMm());
        Optional.ofNullable(sighting.heightMm())
                .ifPresent(size -> alert.putEvidence("heightMm", size));
        Optional.ofNullable(sighting.lengthMm())
                .ifPresent(size -> alert.putEvidence("lengthMm", size));
        return new AlertCause(
                Digests.id(run.test().id(), OUTGREW.id(), sighting.inspection(), flaw),
                alert.build(),
                true);
    }

    private static AlertCause unacceptable(
            SpecimenTests.Run run, FlawForecast forecast, int planRevision) {
        Fracture fracture = Objects.requireNonNull(forecast.assessment().fracture());
        AlertRaised alert =
                alert(
                                UNACCEPTABLE,
                                Severity.CRITICAL,
                                run,
                                forecast.fromCycle(),
                                Wording.outcome(forecast))
                        .putEvidence("lr", fracture.lr())
                        .putEvidence("kr", fracture.kr())
                        .putEvidence("allowedKr", fracture.allowedKr())
                        .build();
        return new AlertCause(
                Digests.id(
                        run.test().id(),
                        UNACCEPTABLE.id(),
                        forecast.inspection(),
                        forecast.flaws() + "/" + planRevision),
                alert,
                true);
    }

    /** An alert on a test that has ended is recorded but pages nobody. */
    private static AlertRaised.Builder alert(
            AlertType type,
            Severity severity,
            SpecimenTests.Run run,
            long specimenCycle,
            String message) {
        return type.newAlert()
                .setSeverity(severity)
                .setTest(run.test().id())
                .setMachine(run.test().machine())
                .setCycle(Math.max(0, specimenCycle - run.firstCycle()))
                .setMessage(message)
                .setSimulated(run.test().simulated())
                .setHistorical(run.test().state() != TestState.RUNNING);
    }
}

package io.beachmark.ndt.register;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.ndt.Technique;
import io.beachmark.mechanics.ndt.acceptance.Acceptance;
import io.beachmark.mechanics.ndt.acceptance.Examination;
import io.beachmark.mechanics.ndt.acceptance.RuleSet;
import io.beachmark.mechanics.ndt.hardness.HardnessResult;
import io.beachmark.mechanics.ndt.pod.PodFit;
import io.beachmark.mechanics.ndt.pod.PodStudy;
import io.beachmark.results.inspections.Evaluation;
import io.beachmark.results.inspections.Inspection;
import io.beachmark.results.inspections.SavedStudy;
import io.beachmark.results.inspections.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Judges inspections, and finds where corrected rules and methods differ from stored results. */
final class Evaluations {
    private Evaluations() {}

    /** Judges an inspection under the rules in force. */
    static Evaluation of(Inspection inspection, InspectionState register) {
        RuleSet rules = register.rules();
        String study = inspection.podStudy();
        PodFit detection =
                study == null
                        ? null
                        : register.study(study)
                                .orElseThrow(
                                        () ->
                                                new InvalidInputException(
                                                        "podStudy", "names no saved study"))
                                .fit();
        if (inspection.hardness() != null) {
            HardnessResult hardness =
                    HardnessResult.of(inspection.hardness(), rules.hardnessLimits());
            return new Evaluation(hardness.verdict(), rules.version(), null, hardness, detection);
        } else if (!inspection.method().isNonDestructive()) {
            return new Evaluation(null, rules.version(), null, null, detection);
        }
        Acceptance acceptance = Acceptance.of(examination(inspection), rules);
        return new Evaluation(acceptance.verdict(), rules.version(), acceptance, null, detection);
    }

    /** Returns a stored evaluation as corrections change it, or null if they do not. */
    static @Nullable Evaluation corrected(
            Inspection inspection, Evaluation stored, InspectionState register) {
        PodFit detection = stored.detection();
        if (detection != null && lacksHandbookBound(detection)) {
            detection =
                    Optional.ofNullable(inspection.podStudy())
                            .flatMap(register::study)
                            .map(SavedStudy::fit)
                            .orElse(detection);
        }
        Acceptance before = stored.acceptance();
        if (before != null && inspection.method() == Technique.ULTRASONIC) {
            Acceptance now =
                    register.ruleSet(stored.ruleSet())
                            .flatMap(RuleSet::corrected)
                            .map(rules -> Acceptance.of(examination(inspection), rules))
                            .orElse(before);
            if (!now.judgements().equals(before.judgements())
                    || now.bestLevelMet() != before.bestLevelMet()) {
                return new Evaluation(now.verdict(), now.ruleSet(), now, null, detection);
            }
        }
        return Objects.equals(detection, stored.detection())
                ? null
                : new Evaluation(
                        stored.verdict(), stored.ruleSet(), before, stored.hardness(), detection);
    }

    /** Fits a study again that release 0.1.0 saved with the one-sided bound as its a90/95. */
    static SavedStudy corrected(SavedStudy saved) {
        PodFit fit = saved.fit();
        if (!lacksHandbookBound(fit)) {
            return saved;
        }
        try {
            return new SavedStudy(saved.id(), saved.study(), PodFit.of(saved.study()));
        } catch (InvalidInputException unbounded) {
            List<Warning> warnings = new ArrayList<>(fit.warnings());
            warnings.add(
                    0,
                    new Warning(
                            "one-sided-bound",
                            "This a90/95 is only the one-sided bound. By MIL-HDBK-1823A the study has none: its "
                                    + unbounded.getMessage()
                                    + "."));
            return new SavedStudy(
                    saved.id(),
                    saved.study(),
                    new PodFit(
                            fit.a9095Mm(),
                            fit.a90Mm(),
                            fit.a50Mm(),
                            fit.method(),
                            fit.boundMethod(),
                            fit.sizeMeasure(),
                            fit.decisionThreshold(),
                            fit.intercept(),
                            fit.slope(),
                            fit.scatter(),
                            fit.pointCount(),
                            fit.falseCalls(),
                            warnings,
                            fit.a9095Mm()));
        }
    }

    private static boolean lacksHandbookBound(PodFit fit) {
        return fit.method() == PodStudy.Method.HIT_MISS && fit.oneSidedA9095Mm() == null;
    }

    private static Examination examination(Inspection inspection) {
        Settings settings = inspection.settings();
        return new Examination(
                inspection.method(),
                Require.present("weld", inspection.weld()),
                inspection.found(),
                settings == null ? null : settings.illuminanceLux(),
                settings == null ? null : settings.echoReference());
    }
}

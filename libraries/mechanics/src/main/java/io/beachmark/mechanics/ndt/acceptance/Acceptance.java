package io.beachmark.mechanics.ndt.acceptance;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.ndt.Joint;
import io.beachmark.mechanics.ndt.Technique;
import io.beachmark.mechanics.ndt.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The workmanship verdict on a weld: the worst of its judgements at the required level. */
public record Acceptance(
        @Describe("Verdict") Verdict verdict,
        @Describe("Required level") QualityLevel requiredLevel,
        @Describe(value = "Best level met", help = "Absent if none is shown to be met.")
                @Nullable QualityLevel bestLevelMet,
        @Describe("Rule set") String ruleSet,
        @Describe("Judgements") List<Judgement> judgements,
        List<Warning> warnings) {
    public static Acceptance of(Examination examination, RuleSet rules) {
        QualityLevel required = examination.weld().qualityLevel();
        List<Judgement> judgements = judge(examination, rules, required);
        QualityLevel best =
                Arrays.stream(QualityLevel.values())
                        .filter(
                                level ->
                                        worst(judge(examination, rules, level)) == Verdict.ACCEPTED)
                        .findFirst()
                        .orElse(null);
        return new Acceptance(
                worst(judgements),
                required,
                best,
                rules.version(),
                judgements,
                warnings(examination, rules, judgements));
    }

    private static Verdict worst(List<Judgement> judgements) {
        return Verdict.worst(judgements.stream().map(Judgement::verdict));
    }

    private static List<Judgement> judge(
            Examination examination, RuleSet rules, QualityLevel level) {
        ImperfectionJudge imperfections = new ImperfectionJudge(rules, examination, level);
        Technique method = examination.method();
        RuleSet.LevelMapping mapping = rules.mapping(method, level).orElse(null);
        List<Judgement> judgements = new ArrayList<>();
        if (method != Technique.VISUAL && method != Technique.RADIOGRAPHIC) {
            judgements.addAll(imperfections.forbidden());
            judgements.addAll(bySignal(examination, rules, level, mapping));
        } else if (imperfections.coversThickness()) {
            judgements.addAll(imperfections.all());
        } else {
            judgements.add(
                    Judgement.notAssessed(
                            List.of(),
                            rules.standard(),
                            "The limits hold for plates thicker than "
                                    + Sizes.text(rules.aboveThicknessMm())
                                    + " mm."));
        }
        if (judgements.isEmpty()) {
            String standard =
                    mapping == null
                            ? rules.standard() + " level " + level
                            : mapping.standard() + " level " + mapping.acceptanceLevel();
            judgements.add(
                    new Judgement(
                            List.of(),
                            Verdict.ACCEPTED,
                            standard + ". Nothing found",
                            null,
                            null,
                            null,
                            mapping == null || mapping.confirmed(),
                            null));
        }
        Double lux = examination.illuminanceLux();
        if (method == Technique.VISUAL && lux != null && lux < rules.minIlluminanceLux()) {
            judgements.add(
                    new Judgement(
                            List.of(),
                            Verdict.NOT_ASSESSED,
                            "ISO 17637. Least illuminance",
                            rules.minIlluminanceLux(),
                            lux,
                            "lx",
                            true,
                            "The light was too weak for a valid inspection."));
        }
        return judgements;
    }

    private static List<Judgement> bySignal(
            Examination examination,
            RuleSet rules,
            QualityLevel level,
            RuleSet.@Nullable LevelMapping mapping) {
        if (mapping == null) {
            String reason =
                    "The rules give this method no acceptance level for quality level "
                            + level
                            + "; it is a matter of agreement.";
            return List.of(
                    Judgement.notAssessed(List.of(), examination.method().standards(), reason));
        }
        return examination.method() == Technique.ULTRASONIC
                ? new EchoJudge(rules, examination, mapping).all()
                : new SurfaceJudge(rules, examination, mapping).all();
    }

    private static List<Warning> warnings(
            Examination examination, RuleSet rules, List<Judgement> judgements) {
        List<Warning> warnings = new ArrayList<>();
        Technique method = examination.method();
        for (int i = 0; i < examination.indications().size(); i++) {
            if (!examination.indications().get(i).fitsIn(examination.weld())) {
                warnings.add(
                        new Warning(
                                "outside-weld",
                                "Indication "
                                        + (i + 1)
                                        + " is deeper or longer than the weld. Check its sizes, as the limits depend on the thickness."));
            }
        }
        if (judgements.stream()
                .anyMatch(each -> each.verdict() != Verdict.NOT_ASSESSED && !each.confirmed())) {
            warnings.add(
                    new Warning(
                            "unconfirmed",
                            "The verdict uses a rule that is unconfirmed. Check it against the standard before it backs a certificate."));
        }
        if (method == Technique.RADIOGRAPHIC && !examination.indications().isEmpty()) {
            warnings.add(
                    new Warning(
                            "judged-by-quality-level",
                            "Radiographic indications are judged by "
                                    + rules.standard()
                                    + ", as the rules hold no tables of ISO 10675-1."));
        } else if (method == Technique.VISUAL && examination.illuminanceLux() == null) {
            warnings.add(new Warning("illuminance-unknown", "The illuminance is not stated."));
        } else if (method == Technique.ULTRASONIC && examination.weld().joint() == Joint.FILLET) {
            warnings.add(
                    new Warning("limited-method", "Ultrasound is unreliable on fillet welds."));
        }
        if (method == Technique.ULTRASONIC
                && BuiltInRules.needsCorrection(rules)
                && rules.mapping(method, examination.weld().qualityLevel())
                        .filter(mapping -> mapping.level(false) == 2)
                        .isPresent()) {
            warnings.add(
                    new Warning(
                            "lenient-echo-limits",
                            "Rule set %s gives level 2 the echo limits of level 3, which are 4 dB too lenient. Take those of %s."
                                    .formatted(rules.version(), RuleSet.BUILT_IN.version())));
        }
        boolean grouped = method == Technique.MAGNETIC || method == Technique.PENETRANT;
        if (grouped
                && examination.indications().size() > 1
                && examination.indications().stream().anyMatch(each -> each.positionMm() == null)) {
            warnings.add(
                    new Warning(
                            "not-grouped",
                            "Indications without a position are judged one by one, not as a group."));
        }
        return warnings;
    }
}

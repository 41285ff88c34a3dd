package io.beachmark.mechanics.ndt.acceptance;

import io.beachmark.mechanics.ndt.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Holds indications against the table of quality levels, by their codes. */
record ImperfectionJudge(RuleSet rules, Examination examination, QualityLevel level) {
    private static final double SHORT_WINDOW_MM = 100;
    private static final double SHORT_SHARE = 0.25;

    boolean coversThickness() {
        return examination.weld().thicknessMm() > rules.aboveThicknessMm();
    }

    /** Judges every indication by every row that applies to it. */
    List<Judgement> all() {
        List<Judgement> judgements = new ArrayList<>();
        for (int i = 0; i < examination.indications().size(); i++) {
            Indication indication = examination.indications().get(i);
            List<Integer> number = List.of(i + 1);
            List<ImperfectionRule> rows = rows(indication);
            if (rows.isEmpty()) {
                String reason =
                        indication.code() == null
                                ? "It has no ISO 6520-1 code."
                                : "The rules hold no limit for code " + indication.code() + ".";
                judgements.add(Judgement.notAssessed(number, rules.standard(), reason));
            }
            for (ImperfectionRule row : rows) {
                judgements.add(judge(row, indication, number));
                Limit limit = row.limit(level);
                if (limit != null && limit.shortOnly()) {
                    judgements.add(shortness(row, number));
                }
            }
        }
        return judgements;
    }

    /** Rejects what is not permitted at any size, whichever method has identified it. */
    List<Judgement> forbidden() {
        List<Judgement> judgements = new ArrayList<>();
        for (int i = 0; i < examination.indications().size() && coversThickness(); i++) {
            Indication indication = examination.indications().get(i);
            for (ImperfectionRule row : rows(indication)) {
                Limit limit = row.limit(level);
                if (limit != null && limit.notPermitted()) {
                    judgements.add(judge(row, indication, List.of(i + 1)));
                }
            }
        }
        return judgements;
    }

    private List<ImperfectionRule> rows(Indication indication) {
        return rules.imperfections().stream()
                .filter(row -> row.appliesTo(examination.weld(), indication))
                .toList();
    }

    private Judgement judge(ImperfectionRule row, Indication indication, List<Integer> number) {
        String rule =
                "%s level %s. %s: %s"
                        .formatted(rules.standard(), level, row.name(), row.text(level));
        Limit limit = row.limit(level);
        if (limit == null) {
            return Judgement.notAssessed(number, rule, "The rules hold no limit for this level.");
        }
        ImperfectionRule.Measure measure = row.measure();
        Double measured = measure.of(indication);
        if (limit.notPermitted()) {
            return new Judgement(
                    number,
                    Verdict.REJECTED,
                    rule,
                    null,
                    measured,
                    measure.unit,
                    limit.confirmed(),
                    null);
        }
        Judgement open =
                new Judgement(
                        number,
                        Verdict.NOT_ASSESSED,
                        rule,
                        null,
                        measured,
                        measure.unit,
                        limit.confirmed(),
                        null);
        double referenceMm = 0;
        if (row.reference() != null && limit.factor() != null) {
            Double given = row.reference().of(examination.weld(), indication);
            if (given == null) {
                return open.undecided(row.reference().field + " is not given.");
            }
            referenceMm = given;
        }
        double value = limit.valueFor(referenceMm);
        if (measured == null) {
            return new Judgement(
                    number,
                    Verdict.NOT_ASSESSED,
                    rule,
                    value,
                    null,
                    measure.unit,
                    limit.confirmed(),
                    measure.field + " was not measured.");
        }
        boolean passes =
                measure == ImperfectionRule.Measure.TOE_ANGLE
                        ? measured >= value
                        : measured <= value;
        return new Judgement(
                number,
                Verdict.of(passes),
                rule,
                value,
                measured,
                measure.unit,
                limit.confirmed(),
                null);
    }

    /** Judges the summed length of a row's imperfections in the worst 100 mm of the weld. */
    private Judgement shortness(ImperfectionRule row, List<Integer> number) {
        String rule = "Short imperfection: 25 mm in any 100 mm, or 25 % of a shorter weld";
        List<Indication> alike =
                examination.indications().stream()
                        .filter(other -> row.appliesTo(examination.weld(), other))
                        .toList();
        if (alike.stream().anyMatch(other -> other.lengthMm() == null)) {
            return Judgement.notAssessed(
                    number, rule, "lengthMm was not measured for every one of this kind.");
        }
        Double weldMm = examination.weld().lengthMm();
        double limitMm =
                SHORT_SHARE
                        * (weldMm == null ? SHORT_WINDOW_MM : Math.min(weldMm, SHORT_WINDOW_MM));
        boolean placed = alike.stream().allMatch(other -> other.positionMm() != null);
        double summedMm =
                placed
                        ? Span.mostWithin(alike.stream().map(Span::of).toList(), SHORT_WINDOW_MM)
                        : alike.stream()
                                .map(other -> Span.of(other).length())
                                .reduce(BigDecimal.ZERO, BigDecimal::add)
                                .doubleValue();
        Judgement judgement = Judgement.atMost(number, rule, limitMm, summedMm, "mm", false);
        if (judgement.verdict() == Verdict.ACCEPTED) {
            return weldMm == null ? judgement.undecided("weld.lengthMm is not given.") : judgement;
        }
        boolean certain =
                placed
                        || (weldMm != null && weldMm <= SHORT_WINDOW_MM)
                        || alike.stream()
                                .anyMatch(other -> Span.of(other).length().doubleValue() > limitMm);
        return certain
                ? judgement
                : judgement.undecided("positionMm is not given for every one of this kind.");
    }
}

package io.beachmark.mechanics.ndt.acceptance;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Holds ultrasonic echoes against the limits of ISO 11666. */
record EchoJudge(RuleSet rules, Examination examination, RuleSet.LevelMapping mapping) {
    List<Judgement> all() {
        String rule = mapping.standard() + " level " + mapping.acceptanceLevel();
        double thicknessMm = examination.weld().thicknessMm();
        List<RuleSet.EchoLimit> rows =
                rules.echoLimits().stream()
                        .filter(
                                row ->
                                        row.covers(thicknessMm)
                                                && row.levels().contains(mapping.level(false)))
                        .sorted(
                                Comparator.comparingDouble(
                                        row ->
                                                Objects.requireNonNullElse(
                                                        row.maxLengthRatio(), Double.MAX_VALUE)))
                        .toList();
        if (rows.isEmpty()) {
            return List.of(
                    Judgement.notAssessed(
                            List.of(),
                            rule,
                            "The rules hold no echo limits for a thickness of "
                                    + Sizes.text(thicknessMm)
                                    + " mm."));
        }
        return IntStream.range(0, examination.indications().size())
                .mapToObj(i -> judge(List.of(i + 1), examination.indications().get(i), rule, rows))
                .toList();
    }

    private Judgement judge(
            List<Integer> number,
            Indication indication,
            String rule,
            List<RuleSet.EchoLimit> rows) {
        EchoReference reference = examination.echoReference();
        Double lengthMm = indication.lengthMm();
        Double echoDb = indication.echoDb();
        if (reference == null) {
            return Judgement.notAssessed(number, rule, "echoReference is not given.");
        } else if (lengthMm == null || echoDb == null) {
            return Judgement.notAssessed(
                    number,
                    rule,
                    (lengthMm == null ? "lengthMm" : "echoDb") + " was not measured.");
        }
        BigDecimal thickness = Sizes.exact(examination.weld().thicknessMm());
        for (RuleSet.EchoLimit row : rows) {
            Double ratio = row.maxLengthRatio();
            if (row.reference() == reference
                    && (ratio == null
                            || lengthMm <= thickness.multiply(Sizes.exact(ratio)).doubleValue())) {
                String band =
                        ratio == null ? "a long indication" : "l ≤ " + Sizes.text(ratio) + "t";
                return Judgement.atMost(
                        number,
                        "%s. %s echo for %s".formatted(rule, reference, band),
                        row.maxEchoDb(),
                        echoDb,
                        "dB",
                        row.confirmed() && mapping.confirmed());
            }
        }
        return Judgement.notAssessed(
                number, rule, "The rules hold no limit for this reference and length.");
    }
}

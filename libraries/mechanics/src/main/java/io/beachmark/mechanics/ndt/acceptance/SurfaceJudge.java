package io.beachmark.mechanics.ndt.acceptance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Holds magnetic and penetrant indications against the limits of ISO 23278 and ISO 23277. */
record SurfaceJudge(RuleSet rules, Examination examination, RuleSet.LevelMapping mapping) {
    List<Judgement> all() {
        List<Judgement> judgements = new ArrayList<>();
        Set<Integer> taken = new HashSet<>();
        for (int number = 1; number <= examination.indications().size(); number++) {
            if (indication(number).lengthMm() == null) {
                judgements.add(
                        Judgement.notAssessed(
                                List.of(number), mapping.standard(), "lengthMm was not measured."));
            } else if (taken.add(number)) {
                judgements.add(judge(groupOf(number, taken)));
            }
        }
        return judgements;
    }

    private Indication indication(int number) {
        return examination.indications().get(number - 1);
    }

    private List<Integer> groupOf(int first, Set<Integer> taken) {
        List<Integer> group = new ArrayList<>(List.of(first));
        for (int i = 0; i < group.size(); i++) {
            for (int other = 1; other <= examination.indications().size(); other++) {
                if (countAsOne(indication(group.get(i)), indication(other)) && taken.add(other)) {
                    group.add(other);
                }
            }
        }
        return group.stream().sorted().toList();
    }

    /** Two count as one when their gap is less than the main dimension of the smaller. */
    private static boolean countAsOne(Indication one, Indication other) {
        if (Stream.of(one, other)
                .anyMatch(each -> each.positionMm() == null || each.lengthMm() == null)) {
            return false;
        }
        double along = Math.max(0, Span.of(one).gapTo(Span.of(other)).doubleValue());
        double across =
                one.acrossMm() == null || other.acrossMm() == null
                        ? 0
                        : one.acrossMm() - other.acrossMm();
        return Math.hypot(along, across)
                < Span.of(one).length().min(Span.of(other).length()).doubleValue();
    }

    private Judgement judge(List<Integer> group) {
        List<Indication> members = group.stream().map(this::indication).toList();
        BigDecimal length =
                members.stream().map(Span::of).reduce(Span::joinedWith).orElseThrow().length();
        if (members.stream().anyMatch(member -> member.widthMm() == null)) {
            Judgement linear = judgeAs(true, group, length.doubleValue());
            Judgement rounded = judgeAs(false, group, length.doubleValue());
            return linear.verdict() == rounded.verdict()
                    ? linear
                    : linear.undecided(
                            "widthMm was not measured, and decides whether it is linear.");
        }
        double widthMm =
                members.stream()
                        .mapToDouble(member -> Objects.requireNonNull(member.widthMm()))
                        .max()
                        .orElseThrow();
        BigDecimal main = length.max(Sizes.exact(widthMm));
        BigDecimal minor = length.min(Sizes.exact(widthMm));
        return judgeAs(
                main.compareTo(minor.multiply(BigDecimal.valueOf(3))) > 0,
                group,
                main.doubleValue());
    }

    private Judgement judgeAs(boolean linear, List<Integer> group, double sizeMm) {
        String rule =
                "%s level %s. %s indication%s"
                        .formatted(
                                mapping.standard(),
                                mapping.acceptanceLevel(),
                                linear ? "Linear" : "Non-linear",
                                group.size() > 1 ? "s, grouped" : "");
        for (RuleSet.SurfaceLimit limit : rules.surfaceLimits()) {
            if (limit.method() == mapping.method() && limit.level() == mapping.level(linear)) {
                double limitMm = linear ? limit.linearMm() : limit.nonLinearMm();
                return Judgement.atMost(
                        group,
                        rule,
                        limitMm,
                        sizeMm,
                        "mm",
                        limit.confirmed() && mapping.confirmed());
            }
        }
        return Judgement.notAssessed(group, rule, "The rules hold no limit for this level.");
    }
}

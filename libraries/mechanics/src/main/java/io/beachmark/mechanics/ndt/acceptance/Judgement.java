package io.beachmark.mechanics.ndt.acceptance;

import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.ndt.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One rule held against one indication, a group of them, or the inspection as a whole. */
public record Judgement(
        @Describe(value = "Indications", help = "Their numbers, from 1.") List<Integer> indications,
        @Describe("Verdict") Verdict verdict,
        @Describe("Rule") String rule,
        @Describe("Limit") @Nullable Double limit,
        @Describe("Measured") @Nullable Double measured,
        @Describe("Unit") @Nullable String unit,
        @Describe("Rule is confirmed") boolean confirmed,
        @Describe("Why not assessed") @Nullable String reason) {
    static Judgement notAssessed(List<Integer> indications, String rule, String reason) {
        return new Judgement(
                indications, Verdict.NOT_ASSESSED, rule, null, null, null, false, reason);
    }

    /** Holds a value against a maximum. Equality passes. */
    static Judgement atMost(
            List<Integer> indications,
            String rule,
            double limit,
            double measured,
            String unit,
            boolean confirmed) {
        return new Judgement(
                indications,
                Verdict.of(measured <= limit),
                rule,
                limit,
                measured,
                unit,
                confirmed,
                null);
    }

    /** Keeps what is known, and says why it gives no verdict. */
    Judgement undecided(String why) {
        return new Judgement(
                indications, Verdict.NOT_ASSESSED, rule, limit, measured, unit, confirmed, why);
    }
}

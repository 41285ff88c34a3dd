package io.beachmark.mechanics.ndt.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.ndt.Joint;
import io.beachmark.mechanics.ndt.Technique;
import io.beachmark.mechanics.ndt.Verdict;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcceptanceTest {
    @ParameterizedTest(name = "code {0}, h = {1}, t = {2}")
    @CsvSource({
        "5011, 0.45, 8, 0.4, 0.5, 1.0, C",
        "5012, 0.55, 12, 0.5, 0.5, 1.0, D",
        "502, 3.5, 12, 3, 4, 6, C",
        "5071, 1.2, 12, 1.2, 1.8, 3.0, B",
        "5071, 1.05, 7, 0.7, 1.05, 1.75, C"
    })
    void limitsAreExactDecimalsAndEqualityPasses(
            String code,
            double heightMm,
            double t,
            double b,
            double c,
            double d,
            QualityLevel best) {
        List<Acceptance> levels =
                Arrays.stream(QualityLevel.values())
                        .map(
                                level ->
                                        judge(
                                                Technique.VISUAL,
                                                level,
                                                t,
                                                found(code, null, null, heightMm, null, null)))
                        .toList();

        assertThat(levels)
                .extracting(each -> each.judgements().get(0).limit())
                .containsExactly(b, c, d);
        assertThat(levels).extracting(Acceptance::bestLevelMet).containsOnly(best);
        assertThat(levels)
                .allSatisfy(
                        each ->
                                assertThat(each.verdict())
                                        .isEqualTo(
                                                Verdict.of(
                                                        each.requiredLevel().compareTo(best)
                                                                >= 0)));
        assertThat(levels.get(0).judgements().get(0).measured()).isEqualTo(heightMm);
        assertThat(levels.get(0).judgements().get(0).confirmed()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "VISUAL, 999, 0.1, 10",
        "VISUAL, 602, 0.1, 10",
        "VISUAL, , 0.1, 10",
        "VISUAL, 5011, , 10",
        "VISUAL, 5011, 0.01, 3",
        "RADIOGRAPHIC, 301, , 10",
        "MAGNETIC, , , 10",
        "ULTRASONIC, , 1, 6",
        "ULTRASONIC, , 1, 20",
        "EDDY_CURRENT, , 1, 10"
    })
    void whatCannotBeJudgedIsNoPass(Technique method, String code, Double heightMm, double t) {
        Acceptance result =
                judge(method, QualityLevel.C, t, found(code, null, null, heightMm, null, null));

        assertThat(result.verdict()).isEqualTo(Verdict.NOT_ASSESSED);
        assertThat(result.bestLevelMet()).isNull();
        assertThat(result.judgements()).allSatisfy(each -> assertThat(each.reason()).isNotBlank());
    }

    @ParameterizedTest
    @CsvSource({"VISUAL", "RADIOGRAPHIC", "ULTRASONIC", "MAGNETIC", "PENETRANT", "EDDY_CURRENT"})
    void aCrackIsRejectedHoweverItWasFound(Technique method) {
        assertThat(
                        judge(
                                        method,
                                        QualityLevel.D,
                                        20,
                                        found("100", 0.0, 0.5, null, 0.1, -20.0),
                                        found("602", null, null, null, null, null))
                                .verdict())
                .isEqualTo(Verdict.REJECTED);
    }

    @Test
    void nothingFoundIsAcceptedInEnoughLight() {
        Weld weld = new Weld(null, Joint.BUTT, QualityLevel.B, 10, null, null, false);

        assertThat(
                        Acceptance.of(
                                        new Examination(
                                                Technique.VISUAL, weld, List.of(), 350.0, null),
                                        RuleSet.BUILT_IN)
                                .verdict())
                .isEqualTo(Verdict.ACCEPTED);
        assertThat(
                        Acceptance.of(
                                        new Examination(
                                                Technique.VISUAL, weld, List.of(), 349.0, null),
                                        RuleSet.BUILT_IN)
                                .verdict())
                .isEqualTo(Verdict.NOT_ASSESSED);
    }

    @ParameterizedTest
    @CsvSource({"95, ACCEPTED, 25", "94, REJECTED, 26", "200, ACCEPTED, 20"})
    void shortImperfectionsAreSummedOverAnyHundredMillimetres(
            double secondAtMm, Verdict verdict, double summedMm) {
        Acceptance result =
                judge(
                        Technique.VISUAL,
                        QualityLevel.B,
                        10,
                        found("511", 0.0, 20.0, 0.3, null, null),
                        found("511", secondAtMm, 10.0, 0.3, null, null));

        assertThat(result.verdict()).isEqualTo(verdict);
        assertThat(result.judgements().get(1).measured()).isEqualTo(summedMm);
        assertThat(result.warnings()).extracting(Warning::code).contains("unconfirmed");
    }

    @ParameterizedTest
    @CsvSource({"1, REJECTED, 1.5", "2, ACCEPTED, 3", "2X, REJECTED, 1.5"})
    void closeMagneticIndicationsCountAsOne(String level, Verdict verdict, double limitMm) {
        Examination examination =
                examination(
                        Technique.MAGNETIC,
                        QualityLevel.B,
                        10,
                        found(null, 0.0, 1.0, null, 0.2, null),
                        found(null, 1.8, 1.2, null, 0.2, null));

        List<Judgement> judgements =
                new SurfaceJudge(
                                RuleSet.BUILT_IN,
                                examination,
                                new RuleSet.LevelMapping(
                                        Technique.MAGNETIC,
                                        QualityLevel.B,
                                        "ISO 23278",
                                        level,
                                        true))
                        .all();

        assertThat(judgements)
                .extracting(
                        Judgement::indications,
                        Judgement::measured,
                        Judgement::limit,
                        Judgement::verdict)
                .containsExactly(tuple(List.of(1, 2), 3.0, limitMm, verdict));
    }

    @ParameterizedTest
    @CsvSource({
        "3, 1, ACCEPTED",
        "3, 0.9, REJECTED",
        "3, , NOT_ASSESSED",
        "2, , ACCEPTED",
        "7, , REJECTED"
    })
    void linearMeansLongerThanThreeWidths(double lengthMm, Double widthMm, Verdict verdict) {
        assertThat(
                        judge(
                                        Technique.PENETRANT,
                                        QualityLevel.B,
                                        10,
                                        found(null, null, lengthMm, null, widthMm, null))
                                .verdict())
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "20, 15, -2, ACCEPTED",
        "20, 10, 4, ACCEPTED",
        "20, 21, -6, REJECTED",
        "8, 8, 0, ACCEPTED",
        "14, 15, -6, REJECTED"
    })
    void theEchoLimitFallsWithLength(double t, double lengthMm, double limitDb, Verdict verdict) {
        Acceptance result =
                judge(
                        Technique.ULTRASONIC,
                        QualityLevel.C,
                        t,
                        found(null, null, lengthMm, null, null, -2.0));

        assertThat(result.judgements())
                .extracting(Judgement::limit, Judgement::verdict, Judgement::confirmed)
                .containsExactly(tuple(limitDb, verdict, false));
    }

    @Test
    void anUnmeasuredSizeIsNeverZero() {
        assertThatThrownBy(() -> found("5011", null, null, 0.0, null, null))
                .hasMessageContaining("heightMm must be above 0, or left out");
    }

    private static Acceptance judge(
            Technique method, QualityLevel level, double t, Indication... found) {
        return Acceptance.of(examination(method, level, t, found), RuleSet.BUILT_IN);
    }

    private static Examination examination(
            Technique method, QualityLevel level, double t, Indication... found) {
        return new Examination(
                method,
                new Weld(null, Joint.BUTT, level, t, null, 300.0, false),
                List.of(found),
                500.0,
                EchoReference.DAC);
    }

    private static Indication found(
            String code,
            Double positionMm,
            Double lengthMm,
            Double heightMm,
            Double widthMm,
            Double echoDb) {
        return new Indication(
                code,
                null,
                positionMm,
                null,
                null,
                lengthMm,
                heightMm,
                widthMm,
                20.0,
                null,
                null,
                echoDb,
                null,
                null,
                null,
                null,
                false,
                null);
    }

    /** DAC as in table A.1 of ISO 11666; the DGS limits lie 6 dB higher. */
    @ParameterizedTest
    @CsvSource({
        "10, 10, -4, 0",
        "10, 15, -10, -6",
        "20, 10, 0, 4",
        "20, 15, -6, -2",
        "20, 21, -10, -6"
    })
    void qualityBHasEchoLimitsOfItsOwn(double t, double lengthMm, double forB, double forC) {
        for (EchoReference reference : EchoReference.values()) {
            double shift = reference == EchoReference.DGS ? 6 : 0;
            assertThat(
                            echo(RuleSet.BUILT_IN, QualityLevel.B, reference, t, lengthMm)
                                    .judgements()
                                    .get(0)
                                    .limit())
                    .isEqualTo(forB + shift);
            assertThat(
                            echo(RuleSet.BUILT_IN, QualityLevel.C, reference, t, lengthMm)
                                    .judgements()
                                    .get(0)
                                    .limit())
                    .isEqualTo(forC + shift);
        }
    }

    @Test
    void theFirstRulesStillGiveTheirVerdictWithAWarning() {
        Acceptance first = echo(RuleSet.FIRST_BUILT_IN, QualityLevel.B, EchoReference.DAC, 10, 15);
        Acceptance now = echo(RuleSet.BUILT_IN, QualityLevel.B, EchoReference.DAC, 10, 15);

        assertThat(first.verdict()).isEqualTo(Verdict.ACCEPTED);
        assertThat(first.warnings()).extracting(Warning::code).contains("lenient-echo-limits");
        assertThat(now.verdict()).isEqualTo(Verdict.REJECTED);
        assertThat(now.bestLevelMet()).isEqualTo(QualityLevel.C);
        assertThat(now.warnings()).isEmpty();
        assertThat(RuleSet.BUILT_IN.corrected()).isEmpty();
    }

    /** Judges an echo of -7 dB. */
    private static Acceptance echo(
            RuleSet rules, QualityLevel level, EchoReference reference, double t, double lengthMm) {
        Weld weld = new Weld(null, Joint.BUTT, level, t, null, null, false);
        List<Indication> echo = List.of(found(null, 10.0, lengthMm, null, null, -7.0));
        return Acceptance.of(
                new Examination(Technique.ULTRASONIC, weld, echo, null, reference), rules);
    }
}

package io.beachmark.ndt.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.beachmark.events.InspectionEvent;
import io.beachmark.events.json.Json;
import io.beachmark.mechanics.ndt.Verdict;
import io.beachmark.mechanics.ndt.acceptance.EchoReference;
import io.beachmark.mechanics.ndt.acceptance.RuleSet;
import io.beachmark.results.inspections.Attachment;
import io.beachmark.results.inspections.Evaluation;
import io.beachmark.results.inspections.InspectionRecord;
import io.beachmark.results.inspections.InspectionRecord.State;
import io.beachmark.results.inspections.InspectionSummary;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectionStateTest {
    private static final String CORRECTION = "'corrects': 'a', 'correctionReason': 'misread'";

    private final InspectionFixture desk = new InspectionFixture();
    private final InspectionState register = desk.register;

    @Test
    void aSignedRecordNeverChanges() {
        desk.record("a", 0);
        InspectionRecord signed = register.inspection("a");

        assertThatThrownBy(() -> desk.draft("a", InspectionFixture.inspection(5, "")))
                .hasMessageContaining("never changes");
        assertThatThrownBy(() -> desk.enter(InspectionEvents.discard("a")))
                .hasMessageContaining("never changes");
        assertThatThrownBy(() -> desk.enter(InspectionEvents.attach("a", file("1"))))
                .hasMessageContaining("never changes");
        desk.sign("a");
        assertThat(register.inspection("a")).isEqualTo(signed);
    }

    @Test
    void ofTwoCorrectionsTheFirstInTheLogWinsOnEveryReplica() {
        desk.record("a", 0);
        desk.draft("b", InspectionFixture.inspection(0, CORRECTION));
        desk.draft("c", InspectionFixture.inspection(1, CORRECTION));

        InspectionEvent first =
                desk.append(InspectionEvents.sign("c", register.inspection("c").digest()));
        InspectionEvent second =
                desk.append(InspectionEvents.sign("b", register.inspection("b").digest()));
        InspectionState replica = new InspectionState();
        desk.log.forEach(replica::apply);

        assertThat(register.refusalOf(first)).isEmpty();
        assertThat(register.refusalOf(second).orElseThrow())
                .hasMessageContaining("already been corrected by c");
        assertThat(desk.dossier().inspections())
                .extracting(InspectionSummary::state)
                .containsExactly(State.SUPERSEDED, State.DRAFT, State.SIGNED);
        assertThat(replica.specimen(InspectionFixture.SPECIMEN).orElseThrow().dossier())
                .isEqualTo(desk.dossier());
        assertThat(replica.inspections())
                .containsExactlyInAnyOrderElementsOf(register.inspections());
    }

    @Test
    void aSignatureIsForTheContentThatWasRead() {
        desk.draft("a", InspectionFixture.inspection(0, ""));
        String read = register.inspection("a").digest();
        desk.enter(InspectionEvents.attach("a", file("1")));

        assertThatThrownBy(() -> desk.enter(InspectionEvents.sign("a", read)))
                .hasMessageContaining("has changed");
    }

    @Test
    void anExpiredCertificateOrCalibrationBlocksSigning() {
        desk.draft(
                "a",
                InspectionFixture.inspection(
                        0,
                        "'inspector': {'name': 'i', 'level': 2, 'certificateValidUntil': '2025-06-14'}"));
        desk.draft(
                "b",
                InspectionFixture.inspection(
                        0, "'equipment': {'name': 'e', 'calibrationValidUntil': '2025-06-14'}"));

        assertThatThrownBy(() -> desk.sign("a"))
                .hasMessageContaining("certificate expired on 2025-06-14");
        assertThatThrownBy(() -> desk.sign("b"))
                .hasMessageContaining("calibration expired on 2025-06-14");
        assertThat(desk.dossier().verdict()).isNull();
    }

    @Test
    void aCorrectionKeepsTheFilesAndARepeatedFileCountsOnce() {
        desk.draft("a", InspectionFixture.inspection(0, ""));
        desk.enter(InspectionEvents.attach("a", file("1")));
        desk.enter(InspectionEvents.attach("a", file("1")));
        desk.sign("a");

        desk.correct("a", "b", 0);

        assertThat(register.inspection("b").attachments()).containsExactly(file("1"));
    }

    @Test
    void newRulesJudgeOnlyNewRecordsAndAVersionKeepsItsContent() {
        desk.record("a", 0, InspectionFixture.WORKED_FLAW);
        RuleSet old = RuleSet.BUILT_IN;
        List<RuleSet.EchoLimit> strict =
                List.of(
                        new RuleSet.EchoLimit(
                                EchoReference.DAC, List.of(2), 8, 100, null, -10, true));
        Function<String, RuleSet> named =
                version ->
                        new RuleSet(
                                version,
                                old.standard(),
                                3,
                                350,
                                old.imperfections(),
                                old.levels(),
                                old.surfaceLimits(),
                                strict,
                                old.hardnessLimits());

        desk.enter(InspectionEvents.adopt(named.apply("lab-2")));
        desk.record("b", 0, InspectionFixture.WORKED_FLAW);

        assertThat(Stream.of("a", "b").map(id -> register.inspection(id).evaluation()))
                .extracting(Evaluation::ruleSet, Evaluation::verdict)
                .containsExactly(
                        tuple("built-in-2", Verdict.ACCEPTED), tuple("lab-2", Verdict.REJECTED));
        assertThatThrownBy(() -> desk.enter(InspectionEvents.adopt(named.apply("built-in-1"))))
                .hasMessageContaining("new version");
        desk.enter(InspectionEvents.adopt(Json.read(Json.write(old), RuleSet.class)));
        assertThat(register.rules()).isEqualTo(old);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'detectionLimitMm': null | detectionLimitMm is required when nothing was found",
                "'specimen': ' ' | specimen must not be blank",
                "'weld': null | weld is required",
                "'method': 'hardness' | hardness must be given",
                "'inspectedAt': '2030-01-01T00:00:00Z' | inspectedAt must not lie in the future",
                "'detectionLimitMm': null, 'podStudy': 'none' | podStudy names no saved study",
                "'indications': [{'flaw': 'A'}, {'flaw': 'A'}] | indications[1].flaw is already",
                "'removedFlaws': ['F9'] | no flaw of this specimen",
                "'corrects': 'none', 'correctionReason': 'x' | no signed inspection none"
            })
    void aFaultyRecordIsRefusedByName(String fields, String message) {
        assertThatThrownBy(() -> desk.draft("a", InspectionFixture.inspection(0, fields)))
                .hasMessageContaining(message);
    }

    private static Attachment file(String digit) {
        return new Attachment(digit.repeat(64), "weld.png", "image/png", 10, null);
    }
}

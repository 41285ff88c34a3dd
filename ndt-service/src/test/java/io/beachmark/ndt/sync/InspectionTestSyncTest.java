package io.beachmark.ndt.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.beachmark.events.CrackReading;
import io.beachmark.events.Messages;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.json.Json;
import io.beachmark.ndt.register.InspectionFixture;
import io.beachmark.results.TestSummary;
import io.beachmark.results.inspections.SpecimenTests;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InspectionTestSyncTest {
    private final InspectionFixture desk = new InspectionFixture();

    @Test
    void onlySignedCracksBecomeReadingsAndCorrectionsFollowThem() {
        desk.record("clean", 0);
        desk.draft(
                "unsigned",
                InspectionFixture.inspection(
                        500, "'indications': [" + InspectionFixture.WORKED_FLAW + "]"));
        desk.record("found", 1000, InspectionFixture.WORKED_FLAW);
        desk.correct(
                "found", "resized", 1000, "{'positionMm': 50, 'heightMm': 2.5, 'lengthMm': 20}");
        desk.correct("resized", "false-call", 1000);
        SpecimenTests tests = tests(test("t", "running", 1000));

        List<ReadingBatch> batches =
                CrackBatches.of(desk.specimen().file(), tests, tests.runs().get(0));

        assertThat(batches).extracting(ReadingBatch::getSequence).containsExactly(0L, 1L, 2L);
        assertThat(
                        batches.stream()
                                .flatMap(batch -> Messages.check(batch).getCracksList().stream()))
                .extracting(
                        CrackReading::getCrack,
                        CrackReading::getLengthMm,
                        CrackReading::hasCorrection,
                        reading -> reading.getCorrection().getWithdraw())
                .containsExactly(
                        tuple("F1", 3.0, false, false),
                        tuple("F1", 2.5, true, false),
                        tuple("F1", 0.0, true, true));
    }

    @Test
    void aRetestedSpecimenCountsOnFromItsFirstTest() {
        desk.record("first", 900, InspectionFixture.WORKED_FLAW);
        desk.record("second", 1300, "{'positionMm': 50, 'lengthMm': 22}");
        SpecimenTests tests = tests(test("t1", "run-out", 1000), test("t2", "running", 400));

        assertThat(
                        tests.runs().stream()
                                .map(
                                        run ->
                                                CrackBatches.of(desk.specimen().file(), tests, run)
                                                        .get(0)
                                                        .getCracks(0)))
                .extracting(CrackReading::getCrack, CrackReading::getCycle)
                .containsExactly(tuple("F1", 900L), tuple("F1-length", 300L));
    }

    @Test
    void anInspectionFallsDueAtItsCycleUnderOneId() {
        desk.planWorkedCase();
        desk.record("found", 0, InspectionFixture.WORKED_FLAW);

        AlertCause early = concerns(test("t", "running", 76_375)).get(0);
        AlertCause due = concerns(test("t", "running", 76_376)).get(0);

        assertThat(due.alert().getType()).isEqualTo("inspection-due");
        assertThat(List.of(early.reached(), due.reached())).containsExactly(false, true);
        assertThat(early.id()).isEqualTo(due.id());
        assertThat(concerns(test("t", "failed", 80_000))).isEmpty();
    }

    @Test
    void onlyARejectionBeforeTheTestConcernsItsStart() {
        desk.record("during", 10, "{'code': '100'}");
        assertThat(concerns(test("t", "running", 20))).isEmpty();

        desk.record("before", 0, "{'code': '100'}");
        assertThat(concerns(test("t", "running", 20)))
                .extracting(each -> each.alert().getType())
                .containsExactly("rejected-specimen");

        desk.correct("before", "cleared", 0);
        assertThat(concerns(test("t", "running", 20))).isEmpty();
    }

    @Test
    void aFlawBeyondItsForecastAndTheLineRaisesBoth() {
        desk.planWorkedCase();
        desk.record("found", 0, InspectionFixture.WORKED_FLAW);
        desk.record("grown", 50_000, "{'positionMm': 30, 'heightMm': 8, 'lengthMm': 60}");

        assertThat(concerns(test("t", "running", 50_000)))
                .extracting(each -> each.alert().getType())
                .containsExactly("inspection-due", "flaw-outgrew-forecast", "flaw-unacceptable");
    }

    private List<AlertCause> concerns(TestSummary test) {
        return AlertCause.of(desk.specimen(), tests(test));
    }

    private static SpecimenTests tests(TestSummary... tests) {
        return SpecimenTests.of(InspectionFixture.SPECIMEN, List.of(tests));
    }

    private static TestSummary test(String id, String state, long cycle) {
        Map<String, Object> fields =
                Map.of(
                        "id",
                        id,
                        "machine",
                        "rig-1",
                        "specimen",
                        InspectionFixture.SPECIMEN,
                        "state",
                        state,
                        "cycle",
                        cycle,
                        "definedAt",
                        InspectionFixture.NOW);
        return Json.readTrusted(Json.write(fields), TestSummary.class);
    }
}

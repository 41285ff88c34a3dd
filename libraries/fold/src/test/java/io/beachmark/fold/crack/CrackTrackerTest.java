package io.beachmark.fold.crack;

import static io.beachmark.fold.crack.Cracks.batch;
import static io.beachmark.fold.crack.Cracks.lengths;
import static io.beachmark.fold.crack.Cracks.plan;
import static io.beachmark.fold.crack.Cracks.reading;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.beachmark.events.CrackReading;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.json.Json;
import io.beachmark.fold.tracking.Findings.Evidence;
import io.beachmark.fold.tracking.Findings.Finding;
import io.beachmark.mechanics.Warning;
import io.beachmark.results.CrackGrowthResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrackTrackerTest {
    private static final String GEOMETRY =
            "'geometry': {'type': 'compact', 'widthMm': 50, 'thicknessMm': 12.5}";
    private static final String LOADED = GEOMETRY + ", 'maxForceKn': 10, 'stressRatio': 0.1";
    private static final CrackPlan COMPACT = crackGrowth(LOADED);

    private final Cracks.Failures failures = new Cracks.Failures();

    @Test
    void impossibleDefinitionsAreRefusedByPath() {
        assertThatThrownBy(() -> crackGrowth("'stressRatio': 1"))
                .hasMessage("crackGrowth.stressRatio must be below 1, but was 1.0");
        assertThatThrownBy(() -> crackGrowth(GEOMETRY + ", 'criticalLengthMm': 51"))
                .hasMessageStartingWith("crackGrowth.criticalLengthMm must be at most 50 mm");
        assertThatThrownBy(
                        () ->
                                crackGrowth(
                                        "'fitRange': {'minDeltaKMpaSqrtM': 9,"
                                                + " 'maxDeltaKMpaSqrtM': 8}"))
                .hasMessageStartingWith("crackGrowth.fitRange.maxDeltaKMpaSqrtM");
    }

    @Test
    void crackWiderThanTheSpecimenIsRefused() {
        assertThatThrownBy(() -> COMPACT.check(lengths(20, 50, 60)))
                .hasMessageStartingWith("cracks[2].lengthMm must be at most 50 mm");
    }

    @Test
    void brokenSpecimenFailsAndHasNoDeltaK() {
        CrackTracker tracker = track(COMPACT, lengths(20, 21, 23, 26, 50));
        assertThat(failures.found).extracting(Finding::cycle).containsExactly(4000L);
        assertThat(tracker.result(null).lengthMm()).isEqualTo(50);
        assertThat(tracker.result(null).deltaKMpaSqrtM()).isNull();
        assertThat(tracker.result(null).paris().secant().pointCount()).isEqualTo(3);
    }

    @Test
    void earliestReadingAtTheCriticalLengthIsTheFailure() {
        track(
                crackGrowth("'criticalLengthMm': 30"),
                batch(List.of(reading(900, 31), reading(800, 30), reading(700, 29.9))));
        assertThat(failures.found)
                .containsExactly(
                        Finding.at(
                                800,
                                "The crack reached 30 mm; the critical length is 30 mm.",
                                new Evidence("lengthMm", 30),
                                new Evidence("criticalLengthMm", 30)));
    }

    @Test
    void lengthsAndRatesNeedNoDefinition() {
        assertThat(track(plan(""), lengths()).result(null)).isNull();
        CrackTracker tracker = track(plan(""), lengths(1, 2, 4, 8));
        assertEquals(4e-6, tracker.result(null).metresPerCycle(), 1e-18);
        assertThat(tracker.result(null).paris()).isNull();
        assertThat(tracker.warnings(null))
                .extracting(Warning::code)
                .containsExactly("crack-no-delta-k");
    }

    @Test
    void orderOfArrivalDoesNotMatter() {
        ReadingBatch ordered = lengths(15, 16, 17.2, 18.5, 20, 22, 24.5, 28, 33, 40);
        List<CrackReading> shuffled = new ArrayList<>(ordered.getCracksList());
        Collections.shuffle(shuffled, new Random(1));
        assertThat(track(COMPACT, batch(shuffled)).result(null))
                .isEqualTo(track(COMPACT, ordered).result(null));
    }

    @Test
    void oddReadingsAreFlaggedAndTheRestIsFitted() {
        ReadingBatch odd =
                lengths(15, 16, 45, 18, 19, 18.5, 22, 24).toBuilder()
                        .addCracks(reading(6000, 22.1))
                        .build();
        CrackTracker tracker = track(COMPACT, odd);
        assertThat(tracker.charts(null).readings())
                .extracting(reading -> String.join(",", reading.flags()))
                .containsExactly("", "", "overshoots", "", "", "shrinks", "", "repeated-cycle", "");
        List<CrackReading> sound = IntStream.of(0, 1, 3, 4, 6, 7).mapToObj(odd::getCracks).toList();
        assertThat(tracker.result(null).paris())
                .isNotNull()
                .isEqualTo(track(COMPACT, batch(sound)).result(null).paris());
    }

    @Test
    void invalidRatesAreFlaggedAndKept() {
        // At 10 kN and 355 MPa the ligament suffices up to 29.074 mm.
        CrackPlan plan =
                plan("'specimen': {'yieldStrengthMpa': 355}, 'crackGrowth': {" + LOADED + "}");
        CrackTracker tracker = track(plan, lengths(8, 10, 10, 20, 29, 29.1, 29.2));
        assertThat(tracker.charts(null).secant())
                .extracting(rate -> String.join(",", rate.flags()))
                .containsExactly(
                        "outside-geometry-range", "no-growth", "", "", "", "ligament-yields");
        assertThat(tracker.result(null).paris().secant().pointCount()).isEqualTo(3);
        assertThat(tracker.warnings(null))
                .extracting(Warning::code)
                .contains("crack-ligament-yields");
    }

    @Test
    void fitKeepsToTheChosenRangeAndSmallStepsAreWarnedOf() {
        // ΔK is 31.10 MPa·√m at 25 mm.
        CrackPlan plan =
                crackGrowth(
                        LOADED
                                + ", 'readingAccuracyMm': 0.1,"
                                + " 'fitRange': {'maxDeltaKMpaSqrtM': 31.1}");
        CrackTracker tracker = track(plan, lengths(20, 20.5, 21.5, 23, 25, 28, 33));
        assertThat(tracker.result(null).paris().secant().pointCount()).isEqualTo(4);
        assertThat(tracker.warnings(null))
                .filteredOn(warning -> warning.code().equals("crack-small-steps"))
                .extracting(Warning::message)
                .singleElement()
                .asString()
                .endsWith("(1).");
    }

    @Test
    void longStreamIsThinnedTheSameWhateverItsBatchesAndRestarts() {
        List<CrackReading> readings =
                IntStream.range(0, 50_000)
                        .mapToObj(i -> reading(10L * i, 15 * Math.exp(i * 1e-5)))
                        .toList();
        CrackTracker whole = track(COMPACT, batch(readings));
        CrackTracker split = new CrackTracker(COMPACT, null);
        Random random = new Random(2);
        for (int from = 0; from < readings.size(); ) {
            int to = Math.min(readings.size(), from + random.nextInt(6000));
            split.apply(batch(readings.subList(from, to)), failures);
            assertThat(split.warnings(null)).isNotNull();
            byte[] saved = Json.write(split.state());
            split = new CrackTracker(COMPACT, Json.readTrusted(saved, CrackTracker.State.class));
            from = to;
        }
        assertThat(split.state()).isEqualTo(whole.state());
        assertThat(split.result(null)).isEqualTo(whole.result(null));
        assertThat(whole.state().logbook().tracks().get(0).readings()).hasSizeBetween(1000, 2000);
        assertThat(whole.result(null).cycle()).isEqualTo(499_990);
        assertThat(whole.warnings(null))
                .extracting(Warning::code)
                .contains("crack-readings-thinned");
    }

    @Test
    void extremeReadingsNeverGiveNaNOrInfinity() {
        double[] lengthsMm = {0, 1e-320, 1e-9, 10, 10, Math.nextUp(10.0), 49.999999999, 50, 1e30};
        long[] cycles = {0, 1, 2, 3, 4, 5, 6, 7, 8, 1000, 1L << 52, 1L << 53};
        Random random = new Random(3);
        for (int trial = 0; trial < 300; trial++) {
            double[] sorted =
                    random.ints(cycles.length, 0, lengthsMm.length)
                            .mapToDouble(i -> lengthsMm[i])
                            .sorted()
                            .toArray();
            CrackTracker tracker = new CrackTracker(trial % 4 == 0 ? plan("") : COMPACT, null);
            for (int i = 0; i < cycles.length; i++) {
                tracker.apply(batch(List.of(reading(cycles[i], sorted[i]))), failures);
            }
            byte[] json = Json.write(List.of(tracker.result(null), tracker.charts(null)));
            assertThat(new String(json, UTF_8)).doesNotContain("NaN", "Infinity");
        }
    }

    @Test
    void resultHasItsPublishedNames() throws Exception {
        CrackGrowthResult result = track(COMPACT, lengths(20, 21, 23, 26)).result(null);
        byte[] json = Json.write(result);
        assertThat(Json.mapper().readTree(json).at("/paris/secant").fieldNames())
                .toIterable()
                .contains("m", "log10C", "mInterval", "minDeltaKMpaSqrtM", "units");
        assertThat(Json.readTrusted(json, CrackGrowthResult.class)).isEqualTo(result);
    }

    private CrackTracker track(CrackPlan plan, ReadingBatch batch) {
        plan.check(batch);
        CrackTracker tracker = new CrackTracker(plan, null);
        tracker.apply(batch, failures);
        return tracker;
    }

    private static CrackPlan crackGrowth(String fields) {
        return plan("'crackGrowth': {" + fields + "}");
    }
}

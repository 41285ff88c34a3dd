package io.beachmark.fold.condition;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.ClockTick;
import io.beachmark.events.Events;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEvent;
import io.beachmark.events.json.Cbor;
import io.beachmark.events.json.Json;
import io.beachmark.fold.TestAnalysis;
import io.beachmark.results.TestResult;
import java.time.Instant;
import java.util.List;

/**
 * What a lab makes of a rig that sends its batches and then falls silent.
 *
 * @param pages how often somebody was told of a failure
 */
record LiveRun(TestResult result, long pages) {
    private static final Instant START = Instant.parse("2026-03-01T08:00:00Z");

    /** The state is saved and restored so many times on the way. */
    private static final int RESTORES = 3;

    static LiveRun of(String criteria, List<ReadingBatch> batches) {
        String json = "{\"machine\":\"rig-1\",\"failure\":{" + criteria + "}}";
        TestDefinition definition = Json.read(json.getBytes(UTF_8), TestDefinition.class);
        TestAnalysis analysis =
                TestAnalysis.start("t", event(START).setDefined(definition).build());
        long pages = 0;
        for (int i = 0; i < batches.size(); i++) {
            pages += pages(analysis.apply(event(START).setReadings(batches.get(i)).build()));
            if ((batches.size() - i) % (batches.size() / RESTORES + 1) == 1) {
                byte[] saved = Cbor.write(analysis.state());
                analysis = TestAnalysis.restore(Cbor.read(saved, TestAnalysis.State.class));
            }
        }
        TestEvent.Builder tick = event(analysis.tickDueAt().orElse(START));
        pages += pages(analysis.apply(tick.setTick(ClockTick.getDefaultInstance()).build()));
        return new LiveRun(analysis.result(), pages);
    }

    /** Returns the life that was found, or -1. */
    long life() {
        TestResult.Ending ending = result.ending();
        return ending == null ? -1 : ending.cycle();
    }

    private static long pages(List<AlertEvent> alerts) {
        return alerts.stream()
                .filter(alert -> alert.getRaised().getType().equals("specimen-failed"))
                .count();
    }

    private static TestEvent.Builder event(Instant at) {
        return Events.testEvent(at, "rig");
    }
}

package io.beachmark.fold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.events.AlertEvent;
import io.beachmark.events.AlertRaised;
import io.beachmark.events.AlertType;
import io.beachmark.events.ClockTick;
import io.beachmark.events.Events;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.SiblingNews;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import io.beachmark.events.TestEvent;
import io.beachmark.events.json.Cbor;
import io.beachmark.events.json.Json;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * Feeds one test's analysis as a worker does, saving and restoring it after every event. Events are
 * JSON with backquotes for quotation marks.
 */
final class Rig {
    private final List<TestEvent> log = new ArrayList<>();
    private final List<AlertEvent> alerts = new ArrayList<>();
    private Instant now = Instant.parse("2026-03-01T08:00:00Z");
    private TestAnalysis analysis;

    /** Defines a test by its fields other than the machine. */
    Rig(String fields) {
        log.add(defining(fields));
        analysis = TestAnalysis.start("t", log.get(0));
    }

    Rig send(long sequence, String readings) {
        return send("daq", sequence, readings);
    }

    Rig send(String source, long sequence, String readings) {
        String json = "{`source`:`%s`,`sequence`:%s,%s}".formatted(source, sequence, readings);
        return apply(event().setReadings(read(json, ReadingBatch.class)).build());
    }

    Rig end(String fields) {
        return apply(event().setEnded(read("{" + fields + "}", TestEnd.class)).build());
    }

    Rig endThroughBroker(TestEvent.Relay relay, String fields) {
        TestEnd end = read("{" + fields + "}", TestEnd.class);
        return apply(event().setActor("mqtt").setRelay(relay).setEnded(end).build());
    }

    Rig learn(SiblingNews news) {
        return apply(event().setSiblings(news).build());
    }

    Rig tickAfter(Duration time) {
        now = now.plus(time);
        return apply(event().setTick(ClockTick.getDefaultInstance()).build());
    }

    Rig correct(String fields) {
        apply(defining(fields));
        if (analysis.isSuperseded()) {
            Reanalysis reanalysis = analysis.reanalyse();
            log.forEach(reanalysis::replay);
            Reanalysis.Outcome outcome = reanalysis.finish();
            analysis = outcome.analysis();
            alerts.addAll(outcome.alerts());
        }
        return this;
    }

    TestResult result() {
        return analysis.result();
    }

    TestCharts charts() {
        return analysis.charts();
    }

    List<AlertEvent> alerts() {
        return alerts;
    }

    List<AlertRaised> raised() {
        return alerts.stream().filter(AlertEvent::hasRaised).map(AlertEvent::getRaised).toList();
    }

    List<String> raisedTypes() {
        return raised().stream().map(AlertRaised::getType).toList();
    }

    int savedBytes() {
        return Cbor.write(analysis.state()).length;
    }

    private Rig apply(TestEvent event) {
        log.add(event);
        alerts.addAll(analysis.apply(event));
        assertThat(raisedTypes()).allMatch(type -> AlertType.find(type).isPresent(), "listed");
        byte[] saved = Cbor.write(analysis.state());
        analysis = TestAnalysis.restore(Cbor.read(saved, TestAnalysis.State.class));
        return this;
    }

    private TestEvent defining(String fields) {
        String json = "{`machine`:`rig-1`" + (fields.isEmpty() ? "" : ",") + fields + "}";
        return event().setDefined(read(json, TestDefinition.class)).build();
    }

    private TestEvent.Builder event() {
        return Events.testEvent(now, "engineer-1");
    }

    private static <T> T read(String json, Class<T> type) {
        return Json.read(json.replace('`', '"').getBytes(UTF_8), type);
    }
}

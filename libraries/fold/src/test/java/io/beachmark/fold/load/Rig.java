package io.beachmark.fold.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import io.beachmark.events.AlertRaised.Severity;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Samples;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.json.Json;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.mechanics.Warning;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Feeds a tracker and records its alerts. JSON is written with single quotes. */
final class Rig implements Findings {
    /** The start of a curve with the amplitude 100 MPa at 1e6 cycles and the slope 5. */
    static final String LINE = "'measure':'amplitude','stressMpa':100,'cycles':1e6,'slope':5";

    private static final CBORMapper CBOR = new CBORMapper();

    final LoadPlan plan;
    final List<String> alerts = new ArrayList<>();
    LoadTracker tracker;

    /** Defines a test by the fields that follow its machine. */
    Rig(String fields) {
        plan = LoadPlan.of(read("{'machine':'rig-1'," + fields + "}", TestDefinition.class));
        tracker = new LoadTracker(plan, null);
    }

    static ReadingBatch batch(String fields) {
        return read("{'source':'daq','sequence':0," + fields + "}", ReadingBatch.class);
    }

    Rig send(String fields) {
        return send(batch(fields));
    }

    Rig send(ReadingBatch batch) {
        plan.check(batch);
        tracker.apply(batch, this);
        return this;
    }

    Rig samples(String unit, double... values) {
        Samples.Builder samples = Samples.newBuilder().setChannel("load").setUnit(unit);
        Arrays.stream(values).forEach(samples::addValues);
        return send(ReadingBatch.newBuilder().addSamples(samples).build());
    }

    Rig block(long count, double amplitudeMpa, double meanMpa) {
        return send(
                "'blocks':[{'count':%s,'amplitudeMpa':%s,'meanMpa':%s}]"
                        .formatted(count, amplitudeMpa, meanMpa));
    }

    /** Goes on with a new tracker from the stored form of the state. */
    Rig restart() {
        try {
            byte[] stored = CBOR.writeValueAsBytes(tracker.state());
            tracker = new LoadTracker(plan, CBOR.readValue(stored, LoadTracker.State.class));
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns any value in a form that compares arrays by their content. */
    static JsonNode tree(Object value) {
        return CBOR.valueToTree(value);
    }

    List<String> warnings() {
        return tracker.warnings().stream().map(Warning::code).toList();
    }

    @Override
    public void raise(String type, String subject, Severity severity, Finding finding) {
        alerts.add((type + " " + subject).strip() + " at " + finding.cycle());
    }

    @Override
    public void fail(String cause, Finding finding) {
        throw new AssertionError("Loads alone never fail a specimen");
    }

    @Override
    public void clear(String type, String subject) {
        throw new AssertionError("No load alert ends by itself");
    }

    @Override
    public void note(String type, long cycle, String message) {
        throw new AssertionError("Loads put nothing on the timeline");
    }

    private static <T> T read(String json, Class<T> type) {
        return Json.read(json.replace('\'', '"').getBytes(UTF_8), type);
    }
}

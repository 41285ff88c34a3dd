package io.beachmark.analysis.worker;

import io.beachmark.events.Block;
import io.beachmark.events.Events;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Temperature;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import io.beachmark.events.TestEvent;
import io.beachmark.events.json.Json;
import io.beachmark.kit.log.EventLog;
import io.beachmark.kit.log.InMemoryLog;
import io.beachmark.kit.log.Topic;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Writes one short test into the log. It repeats, swaps and loses batches, overheats its specimen,
 * corrects its definition, and now and then writes a record that cannot be decoded.
 */
final class SimulatedRig {
    static final byte[] UNDECODABLE = {(byte) 0xff};

    private static final TestDefinition DEFINITION =
            Json.read(
                    """
                    {"machine": "rig-1", "simulated": true, "limits": {"maxTemperatureC": 40},
                     "damage": {"curve": {"measure": "range", "stressMpa": 100, "cycles": 6000, "slope": 3}}}"""
                            .getBytes(StandardCharsets.UTF_8),
                    TestDefinition.class);

    final String test;
    private final Random random;
    private final List<TestEvent.Builder> unsent = new ArrayList<>();

    SimulatedRig(String test, Random random) {
        this.test = test;
        this.random = random;
        int batches = 3 + random.nextInt(7);
        for (int sequence = 0; sequence < batches; sequence++) {
            int copies = random.nextInt(5) == 0 ? random.nextInt(3) : 1;
            unsent.addAll(Collections.nCopies(copies, batch(sequence)));
            if (random.nextInt(5) == 0 && unsent.size() > 1) {
                Collections.swap(unsent, unsent.size() - 1, unsent.size() - 2);
            }
        }
        if (random.nextBoolean()) {
            TestEnd.Builder end = TestEnd.newBuilder().setOutcome(TestEnd.Outcome.FAILURE);
            unsent.add(TestEvent.newBuilder().setEnded(end));
        }
        for (int corrections = random.nextInt(3); corrections > 0; corrections--) {
            unsent.add(random.nextInt(unsent.size() + 1), definition(80 + random.nextInt(60)));
        }
        unsent.add(0, definition(100));
    }

    boolean isDone() {
        return unsent.isEmpty();
    }

    void sendNext(InMemoryLog log, Instant now) {
        TestEvent event = Events.testEvent(now, "rig").mergeFrom(unsent.remove(0).build()).build();
        log.append(EventLog.Entry.of(Topic.TEST_EVENTS, test, event)).join();
        if (random.nextInt(60) == 0) {
            log.append(new EventLog.Entry(Topic.TEST_EVENTS, test, UNDECODABLE)).join();
        }
    }

    private TestEvent.Builder batch(int sequence) {
        double celsius = random.nextInt(4) == 0 ? 45 : 30;
        return TestEvent.newBuilder()
                .setReadings(
                        ReadingBatch.newBuilder()
                                .setSource("daq")
                                .setSequence(sequence)
                                .addBlocks(
                                        Block.newBuilder()
                                                .setCount(1000)
                                                .setAmplitudeMpa(45 + random.nextInt(10)))
                                .addTemperatures(
                                        Temperature.newBuilder()
                                                .setCycle(1000L * (sequence + 1))
                                                .setCelsius(celsius)));
    }

    private static TestEvent.Builder definition(double strengthMpa) {
        TestDefinition.Builder definition = DEFINITION.toBuilder();
        definition.getDamageBuilder().getCurveBuilder().setStressMpa(strengthMpa);
        return TestEvent.newBuilder().setDefined(definition);
    }
}

package io.beachmark.benchmarks;

import io.beachmark.events.CrackReading;
import io.beachmark.events.Events;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Temperature;
import io.beachmark.events.TestEvent;
import io.beachmark.events.json.Cbor;
import io.beachmark.events.json.Json;
import io.beachmark.fold.TestAnalysis;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** What a batch costs a worker, and what it holds of the test, as a test grows ten times longer. */
final class LongTestBenchmark {
    private static final int BATCH = 4096;
    private static final int SHORT = 4_000;
    private static final int BATCHES_A_RESULT = 20;

    private final List<ReadingBatch> samples = new ArrayList<>();
    private final TestAnalysis analysis =
            TestAnalysis.start("long", event(0).setDefined(Signals.definition()).build());
    private int sequence;
    private long written;

    private LongTestBenchmark() {
        IntToDoubleFunction signal = Signals.gaussian();
        while (samples.size() < 101) {
            samples.add(Signals.batch(signal, 0, BATCH));
        }
    }

    static void measure(Figures figures) {
        new LongTestBenchmark().foldUpTo(3 * SHORT); // for the compiler
        LongTestBenchmark test = new LongTestBenchmark();
        test.measureAt(SHORT, "Short", figures);
        test.measureAt(10 * SHORT, "Long", figures);
    }

    /** Measures the last half of a length, over which the histories fill and are thinned again. */
    private void measureAt(int batches, String length, Figures figures) {
        foldUpTo(batches / 2);
        written = 0;
        long start = System.nanoTime();
        foldUpTo(batches);
        double micros = (System.nanoTime() - start) / 1e3;
        figures.put("batchOf" + length + "TestMicros", micros / (batches / 2.0));
        figures.put("documentsOf" + length + "TestKb", written / 1e3);
    }

    private void foldUpTo(int batches) {
        while (sequence < batches) {
            long cycle = 1000L * sequence;
            double lengthMm = 1 + sequence / 1e4;
            ReadingBatch.Builder batch =
                    samples.get(sequence % samples.size()).toBuilder()
                            .setSource("daq")
                            .setSequence(sequence)
                            .addCracks(
                                    CrackReading.newBuilder().setCycle(cycle).setLengthMm(lengthMm))
                            .addTemperatures(
                                    Temperature.newBuilder().setCycle(cycle).setCelsius(30));
            analysis.apply(event(sequence).setReadings(batch).build());
            if (++sequence % BATCHES_A_RESULT == 0) {
                long bytes =
                        (long) Json.write(analysis.result()).length
                                + Cbor.write(analysis.charts()).length
                                + Cbor.write(analysis.state()).length;
                written = Math.max(written, bytes);
            }
        }
    }

    private static TestEvent.Builder event(int second) {
        return Events.testEvent(Instant.ofEpochSecond(second), "rig");
    }
}

package io.beachmark.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Samples;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.json.Json;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** The simulated input of the benchmarks. */
final class Signals {
    /** A curve on which no benchmark's specimen comes near its life. */
    static final String DEFINITION =
            """
            {"machine": "%s", "simulated": true, "crackGrowth": {"criticalLengthMm": 10},
             "damage": {"curve": {"measure": "range", "stressMpa": 80, "cycles": 2e12, "slope": 5}}}""";

    private Signals() {}

    static TestDefinition definition() {
        return Json.read(DEFINITION.formatted("rig").getBytes(UTF_8), TestDefinition.class);
    }

    static IntToDoubleFunction gaussian() {
        Random random = new Random(1);
        return i -> 50 * random.nextGaussian();
    }

    /** A sine of 100 samples a cycle, with noise of a hundredth of its amplitude. */
    static IntToDoubleFunction noisySine() {
        Random random = new Random(1);
        return i -> 100 * Math.sin(2 * Math.PI * i / 100) + random.nextGaussian();
    }

    /** Returns a batch with no source or sequence number. */
    static ReadingBatch batch(IntToDoubleFunction signal, int from, int to) {
        Samples.Builder samples = Samples.newBuilder().setChannel("stress").setUnit("MPa");
        for (int i = from; i < to; i++) {
            samples.addValues(signal.applyAsDouble(i));
        }
        return ReadingBatch.newBuilder().addSamples(samples).build();
    }
}

package io.beachmark.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.json.Json;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;

/**
 * Simulated rigs that send Gaussian samples, each over its own connection and after its last 202.
 */
final class Rigs {
    private static final int CONNECTIONS = 64;

    private final BenchLab lab;
    private final String name;
    private final int batchSamples;
    private final boolean json;
    private final byte[] samples;
    private final long[] sent;

    Rigs(BenchLab lab, String name, int count, int batchSamples, boolean json) {
        this.lab = lab;
        this.name = name;
        this.batchSamples = batchSamples;
        this.json = json;
        ReadingBatch batch = Signals.batch(Signals.gaussian(), 0, batchSamples);
        byte[] encoded = json ? Json.write(batch) : batch.toByteArray();
        samples = json ? Arrays.copyOfRange(encoded, 1, encoded.length) : encoded;
        sent = new long[count];
    }

    Rigs define() throws InterruptedException, ExecutionException {
        Workers.run(
                CONNECTIONS,
                thread -> {
                    try (Connection gateway = lab.gateway()) {
                        for (int rig = thread; rig < sent.length; rig += CONNECTIONS) {
                            gateway.sendJson(
                                    "PUT", path(rig), Signals.DEFINITION.formatted(test(rig)));
                        }
                    }
                });
        return this;
    }

    /** Sends to a port for some time, at no more than a rate, and returns how many samples. */
    long stream(int port, Duration time, double samplesPerSecond)
            throws InterruptedException, ExecutionException {
        long before = samplesSent();
        long start = System.nanoTime();
        double interval = 1e9 * batchSamples / samplesPerSecond;
        Workers.run(
                sent.length,
                rig -> {
                    try (Connection connection = lab.connect(port)) {
                        for (long turn = rig;
                                System.nanoTime() - start < time.toNanos();
                                turn += sent.length) {
                            TimeUnit.NANOSECONDS.sleep(
                                    start + (long) (turn * interval) - System.nanoTime());
                            send(connection, rig);
                        }
                    }
                });
        return samplesSent() - before;
    }

    /** Returns once every stored result holds exactly the samples that its rig has sent. */
    void awaitResults() throws IOException, InterruptedException {
        try (Connection gateway = lab.gateway()) {
            for (int rig = 0; rig < sent.length; rig++) {
                JsonNode result = BenchLab.awaitApplied(gateway, test(rig), sent[rig] - 1);
                if (result.at("/counting/samples").asLong() != sent[rig] * batchSamples) {
                    throw new IllegalStateException(
                            test(rig) + " has counted other samples: " + result);
                }
            }
        }
    }

    long samplesSent() {
        return Arrays.stream(sent).sum() * batchSamples;
    }

    /** Both forms allow a batch's numbering to be put in front of its ready-made samples. */
    private void send(Connection connection, int rig) throws IOException, InterruptedException {
        byte[] numbering =
                json
                        ? ("{\"source\":\"daq\",\"sequence\":" + sent[rig] + ",").getBytes(UTF_8)
                        : ReadingBatch.newBuilder()
                                .setSource("daq")
                                .setSequence(sent[rig])
                                .build()
                                .toByteArray();
        String type = json ? Connection.JSON : Connection.PROTOBUF;
        connection.send("POST", path(rig) + "/readings", type, numbering, samples);
        sent[rig]++;
    }

    private String test(int rig) {
        return name + "-" + rig;
    }

    private String path(int rig) {
        return "/api/v1/tests/" + test(rig);
    }
}

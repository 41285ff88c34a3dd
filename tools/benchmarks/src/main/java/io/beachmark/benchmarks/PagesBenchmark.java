package io.beachmark.benchmarks;

import io.beachmark.events.Block;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Temperature;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The pages of a lab with 500 machines, 10,000 finished tests and a test of 1e10 cycles. */
final class PagesBenchmark {
    private static final int MACHINES = 500;
    private static final int FINISHED = 10_000;
    private static final int CONNECTIONS = 64;
    private static final int PULSES = 500_000;
    private static final int PULSES_A_BATCH = 10_000;
    private static final int PULSE_CYCLES = 20_000;
    private static final int VIEWS = 100;
    private static final int BATCH = 8192;
    private static final double STEADY_SAMPLES_PER_SECOND = 2e6;
    private static final Duration SAVE_INTERVAL = Duration.ofSeconds(11);

    private final BenchLab lab;
    private final Figures figures;

    PagesBenchmark(BenchLab lab, Figures figures) {
        this.lab = lab;
        this.figures = figures;
    }

    void measure() throws Exception {
        Rigs rigs = new Rigs(lab, "beside", CONNECTIONS, BATCH, false).define();
        finishTests(0, FINISHED / 10);
        measureWorker(rigs, "Few");
        finishTests(FINISHED / 10, FINISHED);
        measureWorker(rigs, "Many");
        try (Connection gateway = lab.gateway()) {
            runLongTest(gateway);
            figures.putPercentile("overviewP95Ms", view(gateway, "/"), 0.95);
            figures.putPercentile("testPageP95Ms", view(gateway, "/tests/long"), 0.95);
        }
    }

    /**
     * Measures a batch's cost at a steady rate, and the memory once finished tests have left it.
     */
    private void measureWorker(Rigs rigs, String finished) throws Exception {
        rigs.stream(lab.port("acquisition"), SAVE_INTERVAL, STEADY_SAMPLES_PER_SECOND);
        Duration before = lab.processorTime("analysis");
        long samples =
                rigs.stream(lab.port("acquisition"), SAVE_INTERVAL, STEADY_SAMPLES_PER_SECOND);
        Duration spent = lab.processorTime("analysis").minus(before);
        rigs.awaitResults();
        figures.put(
                "batchBeside" + finished + "TestsMicros", spent.toNanos() / 1e3 * BATCH / samples);
        figures.put("workerHeapWith" + finished + "TestsMb", lab.liveMegabytes("analysis"));
    }

    private void finishTests(int from, int to) throws Exception {
        Workers.run(CONNECTIONS, thread -> finishSome(from + thread, to));
        try (Connection gateway = lab.gateway()) {
            for (int test = to - CONNECTIONS; test < to; test++) {
                while (gateway.get("/api/v1/results/tests/done-" + test).status() != 200) {
                    Thread.sleep(200);
                }
            }
        }
    }

    private void finishSome(int from, int to) throws IOException, InterruptedException {
        try (Connection intake = lab.connect(lab.port("acquisition"))) {
            for (int test = from; test < to; test += CONNECTIONS) {
                String path = "/api/v1/tests/done-" + test;
                intake.sendJson(
                        "PUT", path, Signals.DEFINITION.formatted("machine-" + test % MACHINES));
                intake.sendJson(
                        "POST", path + "/end", "{\"outcome\": \"failure\", \"cycle\": 100000}");
            }
        }
    }

    private static void runLongTest(Connection gateway) throws IOException, InterruptedException {
        gateway.sendJson("PUT", "/api/v1/tests/long", Signals.DEFINITION.formatted("machine-0"));
        int batches = PULSES / PULSES_A_BATCH;
        for (int sequence = 0; sequence < batches; sequence++) {
            ReadingBatch.Builder batch =
                    ReadingBatch.newBuilder().setSource("daq").setSequence(sequence);
            for (long pulse = (long) sequence * PULSES_A_BATCH;
                    batch.getBlocksCount() < PULSES_A_BATCH;
                    pulse++) {
                double wander = Math.sin(pulse / 500.0);
                batch.addBlocks(
                        Block.newBuilder()
                                .setCount(PULSE_CYCLES)
                                .setAmplitudeMpa(50)
                                .setFrequencyHz(20_000 + 9 * wander));
                batch.addTemperatures(
                        Temperature.newBuilder()
                                .setCycle((pulse + 1) * PULSE_CYCLES)
                                .setCelsius(30 + wander));
            }
            gateway.send(
                    "POST",
                    "/api/v1/tests/long/readings",
                    Connection.PROTOBUF,
                    batch.build().toByteArray());
        }
        BenchLab.awaitApplied(gateway, "long", batches - 1);
    }

    /** Returns the times of some requests, after as many to warm up. */
    private static List<Double> view(Connection gateway, String path) throws IOException {
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < 2 * VIEWS; i++) {
            long start = System.nanoTime();
            if (gateway.get(path).status() != 200) {
                throw new IOException(path + " did not load.");
            }
            times.add((System.nanoTime() - start) / 1e6);
        }
        return times.subList(VIEWS, 2 * VIEWS);
    }
}

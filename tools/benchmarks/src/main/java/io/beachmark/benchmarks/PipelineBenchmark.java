package io.beachmark.benchmarks;

import java.time.Duration;
import java.util.concurrent.Callable;

/** From HTTP to stored result. Each time includes the wait for the last result, so lag counts. */
final class PipelineBenchmark {
    private static final int RIGS = 64;
    private static final int BATCH = 8192;
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    private static final Duration WARM_UP = Duration.ofSeconds(40);
    private static final Duration RUN = Duration.ofSeconds(16);

    private final BenchLab lab;
    private final Figures figures;

    PipelineBenchmark(BenchLab lab, Figures figures) {
        this.lab = lab;
        this.figures = figures;
    }

    void measure() throws Exception {
        int gateway = lab.port("reporting");
        Rigs rigs = new Rigs(lab, "protobuf", RIGS, BATCH, false).define();
        stored(rigs, gateway, WARM_UP);
        figures.put("diskBytesPerSample", (double) lab.diskBytes() / rigs.samplesSent());
        figures.put(
                "directSamplesPerSecond",
                perSecond(() -> stored(rigs, lab.port("acquisition"), RUN)));
        double rate = perSecond(() -> stored(rigs, gateway, RUN));
        figures.put("pipelineSamplesPerSecond", rate);
        figures.put("workerMemoryMb", lab.residentMegabytes("analysis"));
        AlertLatency.measure(lab, rigs, rate / 2, figures);
        measureRelay();

        Rigs inJson = new Rigs(lab, "json", RIGS, BATCH, true).define();
        stored(inJson, gateway, RUN.dividedBy(2));
        figures.put("jsonSamplesPerSecond", perSecond(() -> stored(inJson, gateway, RUN)));

        int smallBatch = 20;
        Rigs many = new Rigs(lab, "small", 1000, smallBatch, false).define();
        stored(many, gateway, RUN.dividedBy(4));
        figures.put(
                "smallBatchesPerSecond", perSecond(() -> stored(many, gateway, RUN)) / smallBatch);
    }

    private void measureRelay() throws Exception {
        try (Relay relay = new Relay(lab)) {
            Rigs rigs = new Rigs(lab, "relay", RIGS, BATCH, false);
            Callable<Long> run =
                    () -> {
                        long samples = rigs.stream(relay.port(), RUN, UNLIMITED);
                        relay.awaitStored();
                        return samples;
                    };
            relay.use(Relay.Writing.PLAIN);
            run.call();
            figures.put("relaySamplesPerSecond", perSecond(run));
            relay.use(Relay.Writing.TUNED);
            figures.put("tunedRelaySamplesPerSecond", perSecond(run));
        }
    }

    private static long stored(Rigs rigs, int port, Duration time) throws Exception {
        long samples = rigs.stream(port, time, UNLIMITED);
        rigs.awaitResults();
        return samples;
    }

    private static double perSecond(Callable<Long> run) throws Exception {
        long start = System.nanoTime();
        long count = run.call();
        return count * 1e9 / (System.nanoTime() - start);
    }
}

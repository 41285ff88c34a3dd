package io.beachmark.system.faults;

import io.beachmark.system.LabClient;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** Thirty-two rigs that stream at once. */
final class Fleet implements AutoCloseable {
    private static final int SIZE = 32;

    final List<Rig> rigs;
    private final ExecutorService threads = Executors.newFixedThreadPool(SIZE);
    private final List<Future<Rig>> running;
    private volatile boolean streaming = true;

    /** Starts the rigs, which share out their requests among the lab's gateways. */
    Fleet(long seed, List<LabClient> gateways) {
        rigs =
                IntStream.range(0, SIZE)
                        .mapToObj(number -> new Rig(number, seed, gateways))
                        .toList();
        running = rigs.stream().map(rig -> threads.submit(() -> run(rig))).toList();
    }

    /** Waits until every rig's result has moved on, which shows that no consumer is stuck. */
    void awaitProgress(LabClient lab) {
        List<Long> before = rigs.stream().map(rig -> applied(lab, rig)).toList();
        for (int i = 0; i < SIZE; i++) {
            lab.awaitApplied(rigs.get(i).test, "daq", before.get(i) + 1);
        }
    }

    /** Has every rig break its specimen, and returns when all has been acknowledged. */
    void finish() throws InterruptedException, ExecutionException {
        streaming = false;
        for (Future<Rig> rig : running) {
            rig.get();
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }

    private Rig run(Rig rig) throws InterruptedException {
        rig.run(() -> streaming);
        return rig;
    }

    private static long applied(LabClient lab, Rig rig) {
        return lab.awaitApplied(rig.test, "daq", 0).at("/applied/daq").asLong();
    }
}

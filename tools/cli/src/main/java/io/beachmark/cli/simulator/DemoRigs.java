package io.beachmark.cli.simulator;

import io.beachmark.cli.client.LabClient;
import io.beachmark.cli.client.LabException;
import java.net.URI;
import java.time.Duration;
import java.util.SplittableRandom;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Runs simulated rigs against a lab. The first specimen fails after about 40 seconds. */
public final class DemoRigs {
    static final long DEFAULT_SEED = 1;
    static final Duration STEP = Duration.ofSeconds(1);
    static final Duration TIME_TO_STOP = Duration.ofSeconds(5);

    private static final Duration PATIENCE = Duration.ofHours(1);
    private static final long TAGS = 36L * 36 * 36 * 36 * 36;

    private DemoRigs() {}

    /**
     * Runs one rig of each model until this thread is interrupted, and then aborts their tests.
     *
     * @throws LabException if the lab refuses a request
     */
    public static void run(URI lab, String token) throws InterruptedException {
        run(new LabClient(lab, token), RigModel.ALL.size(), DEFAULT_SEED, STEP, line -> {});
    }

    static void run(LabClient lab, int rigs, long seed, Duration step, Consumer<String> log)
            throws InterruptedException {
        String tag = Long.toString(new SplittableRandom().nextLong(TAGS / 36, TAGS), 36);
        Machine.Run run = new Machine.Run(lab.withPatience(PATIENCE), tag, step, log);
        SplittableRandom seeds = new SplittableRandom(seed);
        ExecutorService threads = Executors.newFixedThreadPool(rigs);
        CompletionService<Void> machines = new ExecutorCompletionService<>(threads);
        try {
            for (int i = 0; i < rigs; i++) {
                RigModel model = RigModel.ALL.get(i % RigModel.ALL.size());
                String name = model.name() + "-" + (i / RigModel.ALL.size() + 1);
                var unused = machines.submit(new Machine(run, name, model, seeds.split()));
            }
            machines.take().get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof LabException refusal
                    ? refusal
                    : new IllegalStateException("A simulated rig broke down", e);
        } finally {
            threads.shutdownNow();
            threads.awaitTermination(TIME_TO_STOP.toMillis(), TimeUnit.MILLISECONDS);
        }
    }
}

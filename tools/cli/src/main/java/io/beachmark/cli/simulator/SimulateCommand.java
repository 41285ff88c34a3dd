package io.beachmark.cli.simulator;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.cli.client.LabClient;
import io.beachmark.cli.client.LabOptions;
import io.beachmark.mechanics.Require;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs simulated rigs against a lab that is already up. */
@Command(
        name = "simulate",
        description = "Run simulated rigs against a lab until Ctrl-C.",
        sortOptions = false)
public final class SimulateCommand implements Callable<Integer> {
    private static final int MAX_RIGS = 500;
    private static final Duration FIRST_CONTACT = Duration.ofSeconds(3);

    @Mixin LabOptions lab = new LabOptions();

    @Option(
            names = "--rigs",
            paramLabel = "N",
            description = "How many rigs run at once. Default: ${DEFAULT-VALUE}, one of each model")
    int rigs = RigModel.ALL.size();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same readings. Default: ${DEFAULT-VALUE}")
    long seed = DemoRigs.DEFAULT_SEED;

    @Override
    public Integer call() throws InterruptedException {
        Require.that(
                rigs >= 1 && rigs <= MAX_RIGS,
                "--rigs",
                "must be from 1 to " + MAX_RIGS + ", but was " + rigs);
        LabClient client = lab.client();
        // The rigs wait long for a lab that is away; a wrong address should be said at once.
        client.withPatience(FIRST_CONTACT).get("/q/health/live", JsonNode.class);
        Thread simulation = Thread.currentThread();
        CountDownLatch stopped = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(simulation, stopped)));
        try {
            DemoRigs.run(client, rigs, seed, DemoRigs.STEP, System.out::println);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            stopped.countDown();
        }
        return 0;
    }

    private static void stop(Thread simulation, CountDownLatch stopped) {
        simulation.interrupt();
        try {
            stopped.await(DemoRigs.TIME_TO_STOP.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

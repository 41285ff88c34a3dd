package io.beachmark.cli.simulator;

import io.beachmark.cli.client.LabClient;
import io.beachmark.cli.client.LabException;
import io.beachmark.events.Messages;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import java.time.Duration;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A simulated machine that tests one specimen after another until it is interrupted. */
final class Machine implements Callable<Void> {
    private static final int CHANGEOVER_STEPS = 20;
    private static final String SOURCE = "simulator";

    /**
     * What the machines of one simulation share.
     *
     * @param tag goes into test ids, so that a later simulation never reuses one
     * @param step the time between a machine's batches
     */
    record Run(LabClient lab, String tag, Duration step, Consumer<String> log) {}

    private final Run run;
    private final String name;
    private final RigModel model;
    private final SplittableRandom seeds;

    Machine(Run run, String name, RigModel model, SplittableRandom seeds) {
        this.run = run;
        this.name = name;
        this.model = model;
        this.seeds = seeds;
    }

    /** Runs until interrupted or refused. A lab that stays away costs only the current specimen. */
    @Override
    public Void call() throws InterruptedException {
        for (int index = 0; ; index++) {
            String id = name + "-" + run.tag() + "-" + (index + 1);
            boolean past = index < model.finishedAtStart();
            try {
                test(id, model.factory().start(index, new Scatter(seeds.nextLong())), past);
            } catch (LabException e) {
                if (e.isRefusal()) {
                    throw e;
                }
                run.log().accept(id + " is given up. " + e.getMessage());
            }
            Thread.sleep(past ? 0 : run.step().toMillis() * CHANGEOVER_STEPS);
        }
    }

    private void test(String id, SimulatedTest test, boolean past) throws InterruptedException {
        TestDefinition.Builder definition =
                test.definition().setMachine(name).setCampaign(model.campaign()).setSimulated(true);
        TestEnd end;
        try {
            run.lab().define(id, definition.build());
            run.log().accept(id + " started");
            end = past ? sendWhole(id, test) : stream(id, test);
            run.lab().end(id, end);
        } catch (InterruptedException e) {
            abort(id);
            throw e;
        }
        run.log().accept(id + " ended: " + Messages.jsonName(end.getOutcome().name()));
    }

    private TestEnd sendWhole(String id, SimulatedTest test) throws InterruptedException {
        ReadingBatch.Builder batch =
                ReadingBatch.newBuilder().setSource(SOURCE).setSequence(0).setHistorical(true);
        Optional<TestEnd> end = Optional.empty();
        while (end.isEmpty()) {
            end = test.advance(batch);
        }
        run.lab().send(id, batch.build());
        return end.get().toBuilder().setHistorical(true).build();
    }

    private TestEnd stream(String id, SimulatedTest test) throws InterruptedException {
        Optional<TestEnd> end = Optional.empty();
        for (long sequence = 0; end.isEmpty(); sequence++) {
            long due = System.nanoTime() + run.step().toNanos();
            ReadingBatch.Builder batch =
                    ReadingBatch.newBuilder().setSource(SOURCE).setSequence(sequence);
            end = test.advance(batch);
            run.lab().send(id, batch.build());
            if (end.isEmpty()) {
                TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
            }
        }
        return end.get();
    }

    /** Tries once to end the test, which would otherwise show as running for ever. */
    private void abort(String id) throws InterruptedException {
        TestEnd.Builder end =
                TestEnd.newBuilder()
                        .setOutcome(TestEnd.Outcome.ABORTED)
                        .setNote("The simulator was stopped.");
        try {
            run.lab().withPatience(Duration.ZERO).end(id, end.build());
            run.log().accept(id + " ended: aborted");
        } catch (LabException e) {
            run.log().accept(id + " could not be ended. " + e.getMessage());
        }
    }
}

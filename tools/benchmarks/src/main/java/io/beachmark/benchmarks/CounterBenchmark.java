package io.beachmark.benchmarks;

import io.beachmark.events.ReadingBatch;
import io.beachmark.fold.load.LoadPlan;
import io.beachmark.fold.load.LoadTracker;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.results.DamageResult;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Rainflow with matrix and damage on one thread, by the same path that a worker takes. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class CounterBenchmark {
    private static final int SAMPLES = 10_000_000;
    private static final int BATCH = 4096;

    /** No threshold is near, so a finding means that the benchmark measures something else. */
    private static final Findings NONE =
            (Findings)
                    Proxy.newProxyInstance(
                            Findings.class.getClassLoader(),
                            new Class<?>[] {Findings.class},
                            (proxy, method, arguments) -> {
                                throw new IllegalStateException(method.getName());
                            });

    @Param({"gaussian", "sine"})
    public String signal = "";

    private final LoadPlan plan = LoadPlan.of(Signals.definition());
    private final List<ReadingBatch> batches = new ArrayList<>();

    static void measure(Figures figures) throws RunnerException {
        var options = new OptionsBuilder().verbosity(VerboseMode.SILENT).shouldFailOnError(true);
        for (RunResult run : new Runner(options.build()).run()) {
            boolean isSine = run.getParams().getParam("signal").equals("sine");
            figures.put(
                    isSine ? "counterSineSamplesPerSecond" : "counterSamplesPerSecond",
                    run.getPrimaryResult().getScore());
        }
    }

    @Setup
    public void simulate() {
        IntToDoubleFunction values =
                signal.equals("sine") ? Signals.noisySine() : Signals.gaussian();
        for (int from = 0; from < SAMPLES; from += BATCH) {
            batches.add(Signals.batch(values, from, Math.min(SAMPLES, from + BATCH)));
        }
    }

    @Benchmark
    @OperationsPerInvocation(SAMPLES)
    public @Nullable DamageResult count() {
        LoadTracker tracker = new LoadTracker(plan, null);
        for (ReadingBatch batch : batches) {
            tracker.apply(batch, NONE);
        }
        return tracker.damage();
    }
}

package io.beachmark.kit.calculators;

import io.beachmark.kit.Threads;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.Require;
import io.quarkus.runtime.Startup;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Runs fits and calculators, two at a time and each within a time limit, so that they cannot take
 * the processor from the work that detects failures.
 */
@Startup
@Singleton
public class CalculationPool {
    private static final int THREADS = 2;
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);

    private final Semaphore freeThreads = new Semaphore(THREADS, true);
    private final Duration limit;
    private final Duration longestWait;

    @Inject
    CalculationPool(@ConfigProperty(name = "beachmark.calculation.seconds") int seconds) {
        this(Duration.ofSeconds(seconds), LONGEST_WAIT);
        Require.positive("BEACHMARK_CALCULATION_SECONDS", seconds);
    }

    CalculationPool(Duration limit, Duration longestWait) {
        this.limit = limit;
        this.longestWait = longestWait;
    }

    /**
     * Returns what a calculation gives, or throws what it throws. At the time limit its thread is
     * interrupted, and counts as taken until the calculation has stopped.
     *
     * @throws UnavailableException if no thread comes free in time
     * @throws ProblemException with status 422 if the calculation takes too long
     */
    public <T> T run(Supplier<T> calculation) {
        FutureTask<T> task = new FutureTask<>(calculation::get);
        try {
            if (!freeThreads.tryAcquire(longestWait.toNanos(), TimeUnit.NANOSECONDS)) {
                throw new UnavailableException(
                        "The service is busy with other calculations.", null);
            }
            Threads.start(
                    "calculation",
                    () -> {
                        task.run();
                        freeThreads.release();
                    });
            return task.get(limit.toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            throw new ProblemException(
                    422,
                    "The calculation was stopped after %d s. Give it less data, or raise BEACHMARK_CALCULATION_SECONDS."
                            .formatted(limit.toSeconds()));
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException fault
                    ? fault
                    : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnavailableException("The service is stopping.", e);
        } finally {
            task.cancel(true);
        }
    }
}

package io.beachmark.benchmarks;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** Runs the same job on many threads. */
final class Workers {
    /** The work of the thread with a number. */
    interface Job {
        void run(int thread) throws Exception;
    }

    private Workers() {}

    static void run(int threads, Job job) throws InterruptedException, ExecutionException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            for (Future<Integer> done :
                    pool.invokeAll(
                            IntStream.range(0, threads)
                                    .mapToObj(thread -> task(job, thread))
                                    .toList())) {
                done.get();
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static Callable<Integer> task(Job job, int thread) {
        return () -> {
            job.run(thread);
            return thread;
        };
    }
}

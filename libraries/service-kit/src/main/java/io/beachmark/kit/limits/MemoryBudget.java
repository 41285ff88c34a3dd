package io.beachmark.kit.limits;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A share of the heap, which requests borrow from in turn. */
final class MemoryBudget {
    /** A request this small borrows nothing, so large uploads cannot crowd out ordinary batches. */
    private static final int FREE_BYTES = 256 * 1024;

    private final int capacity;
    private final Semaphore free;

    MemoryBudget(long bytes) {
        this.capacity = (int) Math.min(bytes, Integer.MAX_VALUE);
        this.free = new Semaphore(capacity, true);
    }

    /** One request's part of the pool. */
    final class Loan {
        private int held;
        private boolean returned;

        /**
         * Grows to a size, and tells whether there was room. One above the pool takes all of it.
         */
        boolean growTo(long bytes, Duration patience) {
            int more = bytes <= FREE_BYTES ? 0 : (int) Math.min(bytes, capacity) - held();
            if (more <= 0) {
                return true;
            }
            try {
                return free.tryAcquire(more, patience.toMillis(), TimeUnit.MILLISECONDS)
                        && keep(more);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return false;
            }
        }

        /** Gives everything back. The loan cannot grow after this. */
        synchronized void giveBack() {
            free.release(held);
            held = 0;
            returned = true;
        }

        private synchronized int held() {
            return held;
        }

        private synchronized boolean keep(int more) {
            if (returned) {
                free.release(more);
            } else {
                held += more;
            }
            return !returned;
        }
    }

    Loan newLoan() {
        return new Loan();
    }
}

package io.beachmark.cli.agent;

import io.beachmark.cli.client.LabClient;
import io.beachmark.cli.client.LabException;
import io.beachmark.cli.terminal.CommandFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;

/** Reads and sends in turn. Reading goes on into the outbox while the lab is unreachable. */
final class Agent {
    private static final int BATCHES_PER_TURN = 64;
    private static final Duration RETRY_PAUSE = Duration.ofSeconds(3);
    private static final Duration SHORTEST_SILENCE = Duration.ofSeconds(20);
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(5);

    private final FileFollower follower;
    private final StateFolder state;
    private final LabClient lab;
    private final String testId;
    private final AgentLog log;
    private long retryAt = System.nanoTime();
    private long readAt = System.nanoTime();
    private long longestWait;
    private boolean isCycleClosed;

    Agent(FileFollower follower, StateFolder state, LabClient lab, String testId, AgentLog log) {
        this.follower = follower;
        this.state = state;
        this.lab = lab;
        this.testId = testId;
        this.log = log;
    }

    /**
     * Sends all that the files hold, taking them as finished. Gives up if the lab stays
     * unreachable.
     */
    void runOnce() throws IOException, InterruptedException {
        do {
            sendAll();
        } while (follower.step(true));
    }

    /**
     * Runs until it is interrupted, a file cannot be read, or the lab refuses a batch as invalid.
     */
    void follow(Duration interval) throws IOException, InterruptedException {
        while (!Thread.currentThread().isInterrupted()) {
            boolean busy = sendSome();
            if (!readSome() && !busy) {
                Thread.sleep(interval.toMillis());
            }
        }
    }

    private void sendAll() throws IOException, InterruptedException {
        while (state.unsent() > 0) {
            lab.send(testId, state.oldest());
            state.removeOldest();
        }
    }

    private boolean readSome() throws IOException, InterruptedException {
        try {
            boolean more = follower.step(false);
            watchSilence(more);
            log.recovered("files", "The files can be read again.");
            return more;
        } catch (IOException | UncheckedIOException e) {
            log.failing(
                    "files",
                    "A file cannot be read or written, and is tried again: "
                            + CommandFailure.reason(e));
            return false;
        } catch (CommandFailure e) {
            sendAll(); // the rows before the fault are good
            throw e;
        }
    }

    /** A machine is silent once its files have stood still for twice as long as before. */
    private void watchSilence(boolean hasRead) throws IOException {
        long waited = System.nanoTime() - readAt;
        if (hasRead) {
            longestWait = Math.min(LONGEST_SILENCE.toNanos(), Math.max(longestWait, 2 * waited));
            readAt += waited;
            isCycleClosed = false;
        } else if (!isCycleClosed && waited > Math.max(SHORTEST_SILENCE.toNanos(), longestWait)) {
            follower.closeCycle();
            isCycleClosed = true;
        }
    }

    /** Tells whether more can be sent at once. */
    private boolean sendSome() throws InterruptedException {
        if (System.nanoTime() - retryAt < 0) {
            return false;
        }
        try {
            for (int sent = 0; sent < BATCHES_PER_TURN && state.unsent() > 0; sent++) {
                lab.withPatience(Duration.ZERO).send(testId, state.oldest());
                state.removeOldest();
                log.recovered("lab", "The lab takes readings again.");
            }
            return state.unsent() > 0;
        } catch (LabException e) {
            if (e.isRefusal()) {
                throw e;
            }
            log.failing("lab", "Readings wait on disk. " + e.getMessage());
        } catch (IOException e) {
            log.failing(
                    "lab",
                    "The outbox cannot be used, and is tried again: " + CommandFailure.reason(e));
        }
        retryAt = System.nanoTime() + RETRY_PAUSE.toNanos();
        return false;
    }
}

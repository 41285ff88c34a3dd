package io.beachmark.cli.lab;

import io.beachmark.cli.lab.Probe.Answer;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Keeps one program running: starts it again when it dies or its liveness stays down. */
final class SupervisedProcess {
    /** Ctrl-C reaches a whole process group. Children ignore it and are stopped in order. */
    private static final List<String> IGNORING_TERMINAL_SIGNALS =
            List.of("/bin/sh", "-c", "trap '' INT HUP; exec \"$@\"", "sh");

    private static final Duration STARTING_INTERVAL = Duration.ofMillis(250);
    private static final Duration RUNNING_INTERVAL = Duration.ofSeconds(3);
    private static final Duration FIRST_BACK_OFF = Duration.ofMillis(250);
    private static final Duration LONGEST_BACK_OFF = Duration.ofSeconds(15);

    // Counted in probes, not by the clock, so that waking from sleep restarts nothing.
    private static final int MOST_PROBES_DOWN = 5;
    private static final int MOST_PROBES_SILENT = 20;
    private static final int MOST_PROBES_STARTING = 2400;

    private final Program program;
    private final RollingLog log;
    private final Listener listener;
    private final CountDownLatch stopping = new CountDownLatch(1);

    private volatile @Nullable Process process;
    private volatile boolean ready;
    private final AtomicInteger restarts = new AtomicInteger();

    /** Is told what happens to a process, on the thread that supervises it. */
    interface Listener {
        void started(SupervisedProcess child);

        void ready(SupervisedProcess child);

        void lost(SupervisedProcess child, String how);
    }

    SupervisedProcess(Program program, RollingLog log, Listener listener) {
        this.program = program;
        this.log = log;
        this.listener = listener;
    }

    Program program() {
        return program;
    }

    RollingLog log() {
        return log;
    }

    boolean isReady() {
        return ready;
    }

    int restarts() {
        return restarts.get();
    }

    Optional<ProcessHandle> process() {
        return Optional.ofNullable(process).map(Process::toHandle);
    }

    void start() {
        inBackground(program.name(), this::supervise);
    }

    /** Ends the restarts. Once this returns, {@link #process()} no longer changes. */
    synchronized void retire() {
        stopping.countDown();
    }

    private void supervise() {
        Duration backOff = FIRST_BACK_OFF;
        try {
            while (true) {
                String how = runOnce();
                if (ready) {
                    backOff = FIRST_BACK_OFF;
                }
                ready = false;
                if (stopping.getCount() == 0) {
                    return;
                }
                listener.lost(this, how);
                if (stopping.await(backOff.toMillis(), TimeUnit.MILLISECONDS)) {
                    return;
                }
                Duration doubled = backOff.multipliedBy(2);
                backOff = doubled.compareTo(LONGEST_BACK_OFF) < 0 ? doubled : LONGEST_BACK_OFF;
                restarts.incrementAndGet();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Runs the program until it ends, and says how it did. */
    private String runOnce() throws InterruptedException {
        Process started;
        try {
            started = spawn();
        } catch (IOException e) {
            return "could not be started (" + e.getMessage() + ")";
        }
        inBackground(program.name() + "-log", () -> copyToLog(started.getInputStream()));
        listener.started(this);
        if (!staysHealthy(started)) {
            started.destroyForcibly().waitFor();
            return "failed its health checks";
        }
        return "ended with status " + started.exitValue();
    }

    /** Standard input stays an open pipe. A child exits when it closes, even after a SIGKILL. */
    private synchronized Process spawn() throws IOException {
        if (stopping.getCount() == 0) {
            throw new IOException("the lab is stopping");
        }
        var command = new ArrayList<>(IGNORING_TERMINAL_SIGNALS);
        command.addAll(program.command());
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().putAll(program.settings());
        builder.environment().put("BEACHMARK_SUPERVISED", "true");
        builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
        Process started = builder.start();
        process = started;
        return started;
    }

    /**
     * Watches a process. Returns true when it ends by itself, and false when it has to be ended.
     */
    private boolean staysHealthy(Process watched) throws InterruptedException {
        boolean answered = false;
        int failures = 0;
        while (true) {
            boolean doubted = answered && failures > 0;
            Duration interval = ready || doubted ? RUNNING_INTERVAL : STARTING_INTERVAL;
            if (watched.waitFor(interval.toMillis(), TimeUnit.MILLISECONDS)) {
                return true;
            }
            Answer answer = program.liveness().ask();
            if (answer == Answer.UP) {
                answered = true;
                failures = 0;
                if (!ready && program.readiness().ask() == Answer.UP) {
                    ready = true;
                    listener.ready(this);
                }
            } else if (++failures >= patience(answered, answer) && stopping.getCount() > 0) {
                return false;
            }
        }
    }

    private static int patience(boolean answeredBefore, Answer answer) {
        if (!answeredBefore) {
            return MOST_PROBES_STARTING;
        }
        return answer == Answer.DOWN ? MOST_PROBES_DOWN : MOST_PROBES_SILENT;
    }

    private void copyToLog(InputStream output) {
        try (output) {
            output.transferTo(log);
        } catch (IOException e) {
            // The pipe closes under the reader when the process is killed; nothing more will come.
        }
    }

    private static void inBackground(String name, Runnable work) {
        var thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }
}

package io.beachmark.cli.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.beachmark.cli.lab.RunningLab.Member;
import io.beachmark.cli.terminal.CommandFailure;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Starts a lab's processes side by side, reports on them, and stops them in order. */
final class Supervisor implements SupervisedProcess.Listener {
    private static final long LOG_BYTES = 5 << 20;
    private static final int RESTARTS_WHILE_STARTING = 2;
    private static final Duration STOP_LIMIT = Duration.ofSeconds(8);
    private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(20);

    private final DataFolder folder;
    private final URI url;
    private final PrintStream out;
    private final RollingLog log;
    private final List<SupervisedProcess> children = new ArrayList<>();

    private @Nullable String startFailure;
    private boolean serving;
    private boolean stopping;

    Supervisor(DataFolder folder, URI url, List<Program> programs, PrintStream out) {
        this.folder = folder;
        this.url = url;
        this.out = out;
        this.log = new RollingLog(folder.log("launcher"), LOG_BYTES);
        for (Program program : programs) {
            children.add(
                    new SupervisedProcess(
                            program, new RollingLog(folder.log(program.name()), LOG_BYTES), this));
        }
    }

    /** Ends what a killed launcher left in a folder, since it still holds files and ports. */
    static void endLeftovers(DataFolder folder) {
        DataFolder.runningLab(folder.path())
                .map(lab -> lab.processes().stream().flatMap(left -> left.find().stream()).toList())
                .ifPresent(Supervisor::end);
    }

    /** Starts every process and returns when all are ready. */
    synchronized void start() throws InterruptedException {
        say("Starting Beachmark in " + folder.path());
        children.forEach(SupervisedProcess::start);
        Instant nextProgress = Instant.now().plus(PROGRESS_INTERVAL);
        while (!children.stream().allMatch(SupervisedProcess::isReady)) {
            if (startFailure != null) {
                throw new CommandFailure(startFailure);
            }
            if (!stopping && Instant.now().isAfter(nextProgress)) {
                say("  waiting for " + unready() + "; see " + log.file().getParent());
                nextProgress = Instant.now().plus(PROGRESS_INTERVAL);
            }
            wait(1000);
        }
        serving = true;
    }

    /** Stops the services and then the storage that they write to. Later calls do nothing. */
    void stop() {
        synchronized (this) {
            if (stopping) {
                return;
            }
            stopping = true;
        }
        if (startFailure == null) {
            say("Stopping Beachmark");
        }
        children.forEach(SupervisedProcess::retire);
        end(processes(program -> !program.storage()));
        end(processes(Program::storage));
        try {
            folder.close();
        } catch (IOException e) {
            say("Cannot tidy " + folder.path() + ": " + e.getMessage());
        }
    }

    @Override
    public synchronized void started(SupervisedProcess child) {
        if (stopping) {
            return;
        }
        List<Member> members = new ArrayList<>();
        for (SupervisedProcess each : children) {
            each.process().ifPresent(process -> members.add(member(each, process)));
        }
        try {
            folder.publish(
                    new RunningLab(
                            url.toString(),
                            ProcessHandle.current().pid(),
                            members,
                            LabPlan.certificateFile().map(Path::toString).orElse(null)));
        } catch (IOException e) {
            say("Cannot write to " + folder.path() + ": " + e.getMessage());
        }
    }

    @Override
    public synchronized void ready(SupervisedProcess child) {
        say("  " + child.program().name() + (serving ? " is back" : " is up"));
        notifyAll();
    }

    @Override
    public synchronized void lost(SupervisedProcess child, String how) {
        String what = child.program().name() + " " + how;
        if (!serving && child.restarts() >= RESTARTS_WHILE_STARTING) {
            startFailure = "The lab cannot start: " + what + ". See " + child.log().file();
            notifyAll();
        } else {
            say("  " + what + " and is started again; see " + child.log().file());
        }
    }

    private static Member member(SupervisedProcess child, ProcessHandle process) {
        Program program = child.program();
        return new Member(
                program.name(),
                process.pid(),
                program.port(),
                Member.startOf(process),
                child.restarts());
    }

    private String unready() {
        return children.stream()
                .filter(child -> !child.isReady())
                .map(child -> child.program().name())
                .collect(joining(", "));
    }

    private List<ProcessHandle> processes(Predicate<Program> wanted) {
        return children.stream()
                .filter(child -> wanted.test(child.program()))
                .flatMap(child -> child.process().stream())
                .toList();
    }

    /** Asks processes to end, and kills those that take too long. */
    private static void end(List<ProcessHandle> processes) {
        processes.forEach(ProcessHandle::destroy);
        awaitExit(processes);
        processes.forEach(ProcessHandle::destroyForcibly);
        awaitExit(processes);
    }

    private static void awaitExit(List<ProcessHandle> processes) {
        CompletableFuture.allOf(
                        processes.stream()
                                .map(ProcessHandle::onExit)
                                .toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, STOP_LIMIT.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    private void say(String line) {
        byte[] entry = (Instant.now() + " " + line.strip() + "\n").getBytes(UTF_8);
        log.write(entry, 0, entry.length);
        out.println(line);
    }
}

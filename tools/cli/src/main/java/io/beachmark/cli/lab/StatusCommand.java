package io.beachmark.cli.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.cli.lab.RunningLab.Member;
import io.beachmark.events.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows how the processes of a lab on this machine are doing. */
@Command(
        name = "status",
        description = "Show the health of the lab that runs in a folder.",
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {
            "0:all is up",
            "1:a process is not, or an alert might not reach anybody",
            "3:no lab runs in the folder"
        })
public final class StatusCommand implements Callable<Integer> {
    private static final int NOT_RUNNING = 3;
    private static final String ROW = "%-12s %-8s %8s %6s %8s  %s%n";

    record Status(
            boolean running, @Nullable String url, List<Row> processes, List<String> faults) {}

    record Row(
            String name, boolean up, long pid, int port, int restarts, @Nullable Long lagRecords) {}

    @Mixin DataOption data = new DataOption();

    @Option(names = "--json", description = "Print JSON instead of a table.")
    boolean json;

    @Override
    public Integer call() {
        Status status =
                DataFolder.runningLab(data.path)
                        .filter(
                                lab ->
                                        lab.processes().stream()
                                                .anyMatch(each -> each.find().isPresent()))
                        .map(StatusCommand::ask)
                        .orElse(new Status(false, null, List.of(), List.of()));
        if (json) {
            System.out.println(new String(Json.write(status), UTF_8));
        } else {
            print(status);
        }
        return !status.running()
                ? NOT_RUNNING
                : status.processes().stream().allMatch(Row::up) && status.faults().isEmpty()
                        ? 0
                        : 1;
    }

    private void print(Status status) {
        if (!status.running()) {
            System.out.println("No lab is running in " + data.path + ".");
            return;
        }
        System.out.println("Beachmark at " + status.url());
        System.out.printf(ROW, "Process", "State", "Pid", "Port", "Restarts", "Waiting records");
        for (Row row : status.processes()) {
            String state = row.up() ? "up" : "DOWN";
            String lag = Objects.toString(row.lagRecords(), "");
            System.out.printf(ROW, row.name(), state, row.pid(), row.port(), row.restarts(), lag);
        }
        status.faults().forEach(fault -> System.out.println("FAULT: " + fault));
    }

    private static Status ask(RunningLab lab) {
        List<Row> rows = new ArrayList<>();
        Set<String> faults = new LinkedHashSet<>();
        for (Member process : lab.processes()) {
            ProcessHealth health = ProcessHealth.ask(lab, process);
            rows.add(
                    new Row(
                            process.name(),
                            health.up(),
                            process.pid(),
                            process.port(),
                            process.restarts(),
                            health.lagRecords()));
            faults.addAll(health.faults());
        }
        return new Status(true, lab.url(), rows, List.copyOf(faults));
    }
}

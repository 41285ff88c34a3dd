package io.beachmark.cli.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.cli.lab.RunningLab.Member;
import io.beachmark.events.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
        exitCodeList = {"0:all is up", "1:a process is not", "3:no lab runs in the folder"})
public final class StatusCommand implements Callable<Integer> {
    private static final int NOT_RUNNING = 3;
    private static final String ROW = "%-12s %-8s %8s %6s %8s  %s%n";

    record Status(boolean running, @Nullable String url, List<Row> processes) {}

    record Row(
            String name, boolean up, long pid, int port, int restarts, @Nullable Long lagRecords) {}

    /** The parts of a MicroProfile Health answer that matter here. */
    record Health(String status, List<Check> checks) {
        record Check(@Nullable Data data) {}

        record Data(@Nullable Long lagRecords) {}
    }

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
                        .map(
                                lab ->
                                        new Status(
                                                true,
                                                lab.url(),
                                                lab.processes().stream()
                                                        .map(each -> ask(lab, each))
                                                        .toList()))
                        .orElse(new Status(false, null, List.of()));
        if (json) {
            System.out.println(new String(Json.write(status), UTF_8));
        } else {
            print(status);
        }
        return !status.running()
                ? NOT_RUNNING
                : status.processes().stream().allMatch(Row::up) ? 0 : 1;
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
    }

    private static Row ask(RunningLab lab, Member process) {
        URI address = lab.address(process);
        boolean up;
        Optional<Health> health = Optional.empty();
        if (!process.isService()) {
            up = ProtocolProbes.storage(process.name(), process.port()).ask() == Probe.Answer.UP;
        } else if (address.getScheme().equals("https")) {
            up = ProtocolProbes.tls(address).ask() == Probe.Answer.UP;
        } else {
            health = health(address.resolve("/q/health"));
            up = health.filter(answer -> answer.status().equals("UP")).isPresent();
        }
        Long lag =
                health.stream()
                        .flatMap(answer -> answer.checks().stream())
                        .flatMap(
                                check ->
                                        Optional.ofNullable(check.data())
                                                .map(Health.Data::lagRecords)
                                                .stream())
                        .findFirst()
                        .orElse(null);
        return new Row(process.name(), up, process.pid(), process.port(), process.restarts(), lag);
    }

    private static Optional<Health> health(URI check) {
        try {
            HttpURLConnection request = Probe.open(check);
            try (InputStream body =
                    request.getResponseCode() == 200
                            ? request.getInputStream()
                            : request.getErrorStream()) {
                return body == null
                        ? Optional.empty()
                        : Optional.of(Json.readTrusted(body.readAllBytes(), Health.class));
            }
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}

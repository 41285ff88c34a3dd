package io.beachmark.cli.lab;

import io.beachmark.cli.lab.RunningLab.Member;
import io.beachmark.cli.terminal.CommandFailure;
import io.beachmark.events.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a process of a running lab says of itself.
 *
 * @param faults what keeps an alert from reaching somebody although the process is up
 */
record ProcessHealth(boolean up, @Nullable Long lagRecords, List<String> faults) {
    /** The parts of a MicroProfile Health answer that matter here. */
    record Answer(List<Check> checks) {}

    record Check(String status, @Nullable Data data) {
        boolean isUpOrNamesAFault() {
            return status.equals("UP") || (data != null && data.fault() != null);
        }
    }

    record Data(@Nullable Long lagRecords, @Nullable String fault) {}

    static ProcessHealth ask(RunningLab lab, Member process) {
        if (!process.isService()) {
            Probe storage = ProtocolProbes.storage(process.name(), process.port());
            return new ProcessHealth(storage.ask() == Probe.Answer.UP, null, List.of());
        }
        URI address = lab.address(process);
        boolean tls = address.getScheme().equals("https");
        try {
            HttpURLConnection request = Probe.open(address.resolve("/q/health"));
            String certificate = lab.certificate();
            if (tls && certificate != null) {
                Probe.expecting(Path.of(certificate)).accept(request);
            }
            return of(read(request));
        } catch (IOException | CommandFailure e) {
            boolean up = tls && ProtocolProbes.tls(address).ask() == Probe.Answer.UP;
            String unknown =
                    "The gateway's health cannot be read. If its certificate was renewed, restart the lab.";
            return new ProcessHealth(up, null, up ? List.of(unknown) : List.of());
        }
    }

    private static ProcessHealth of(Answer answer) {
        List<Data> data =
                answer.checks().stream().map(Check::data).filter(Objects::nonNull).toList();
        return new ProcessHealth(
                answer.checks().stream().allMatch(Check::isUpOrNamesAFault),
                data.stream()
                        .map(Data::lagRecords)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                data.stream().map(Data::fault).filter(Objects::nonNull).toList());
    }

    private static Answer read(HttpURLConnection request) throws IOException {
        try (InputStream body =
                request.getResponseCode() == 200
                        ? request.getInputStream()
                        : request.getErrorStream()) {
            if (body == null) {
                throw new IOException("The answer has no body");
            }
            return Json.readTrusted(body.readAllBytes(), Answer.class);
        }
    }
}

package io.beachmark.cli.lab;

import java.net.URI;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What {@code lab.json} says about the lab that runs in a data folder.
 *
 * @param pid the launcher's process id
 * @param certificate the file of the certificate that the gateway shows, if it speaks TLS
 */
record RunningLab(String url, long pid, List<Member> processes, @Nullable String certificate) {

    /** An entry of Prometheus's file-based service discovery. */
    record Target(List<String> targets, Map<String, String> labels) {}

    List<Target> metricsTargets() {
        return processes.stream().filter(Member::isService).map(this::target).toList();
    }

    /** Returns where a service answers. */
    URI address(Member service) {
        return service.name().equals(Service.GATEWAY.label())
                ? URI.create(url)
                : URI.create("http://" + Ports.LOOPBACK + ":" + service.port());
    }

    private Target target(Member service) {
        URI address = address(service);
        return new Target(
                List.of(address.getAuthority()),
                Map.of("service", service.name(), "__scheme__", address.getScheme()));
    }

    /**
     * One process of the lab.
     *
     * @param startedAt tells the process from a later one that was given the same id
     */
    record Member(String name, long pid, int port, String startedAt, int restarts) {
        static String startOf(ProcessHandle process) {
            return process.info().startInstant().map(Instant::toString).orElse("");
        }

        boolean isService() {
            return Arrays.stream(Service.values()).map(Service::label).anyMatch(name::equals);
        }

        /** Returns the process if it still runs. */
        Optional<ProcessHandle> find() {
            return ProcessHandle.of(pid)
                    .filter(process -> !startedAt.isEmpty() && startOf(process).equals(startedAt));
        }
    }
}

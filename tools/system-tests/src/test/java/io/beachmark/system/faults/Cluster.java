package io.beachmark.system.faults;

import static java.util.stream.Collectors.joining;

import io.beachmark.system.LabClient;
import io.beachmark.system.Launch;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Three brokers, a store and two replicas of every service. The services have the settings of the
 * compose file, with only the addresses changed. Each gateway forwards to one set of replicas.
 */
final class Cluster implements AutoCloseable {
    private static final List<String> SERVICES =
            List.of("acquisition", "analysis", "ndt", "reporting");

    private final Path folder = Launch.newFolder();
    private final String token = UUID.randomUUID().toString();
    private final Map<String, Node> nodes = new HashMap<>();
    private final String kafka;

    Cluster() {
        List<Integer> controllers = Stream.generate(Node::freePort).limit(3).toList();
        for (int id = 1; id <= 3; id++) {
            nodes.put("broker-" + id, Node.broker(folder, Node.freePort(), id, controllers));
        }
        kafka =
                nodes.values().stream()
                        .map(node -> "127.0.0.1:" + node.port())
                        .collect(joining(","));
        nodes.put("store", Node.store(folder));
        startReplicas("-1");
        startReplicas("-2");
    }

    /** Returns a client of each gateway, once every service is ready. */
    List<LabClient> gateways() {
        for (String service : SERVICES) {
            Node.awaitReady(nodes.get(service + "-1").port());
            Node.awaitReady(nodes.get(service + "-2").port());
        }
        return Stream.of("reporting-1", "reporting-2")
                .map(name -> new LabClient(nodes.get(name).url(), token))
                .toList();
    }

    String kafka() {
        return kafka;
    }

    /** Ends a process, such as {@code broker-2} or {@code analysis-1}, for good. */
    void kill(String name) {
        nodes.get(name).close();
    }

    @Override
    public void close() {
        nodes.values().forEach(Node::close);
    }

    private void startReplicas(String suffix) {
        Map<String, String> addresses = new HashMap<>();
        addresses.put("BEACHMARK_HOST", "127.0.0.1");
        addresses.put("BEACHMARK_KAFKA", kafka);
        addresses.put("BEACHMARK_MONGODB", "mongodb://127.0.0.1:" + nodes.get("store").port());
        addresses.put("BEACHMARK_DATA", folder.toString());
        Map<String, String> dotEnv =
                Map.of(
                        "BEACHMARK_ADMIN_TOKEN", token,
                        "BEACHMARK_MONGODB_PASSWORD", "unused",
                        "BEACHMARK_REPLICATION", "3");
        for (String service : SERVICES) {
            addresses.put("BEACHMARK_PORT", String.valueOf(Node.freePort()));
            Map<String, String> settings = ComposeFile.read().environment(service, dotEnv);
            settings.replaceAll(addresses::getOrDefault);
            Node node = Node.service(service, settings, folder);
            nodes.put(service + suffix, node);
            addresses.put(
                    "BEACHMARK_" + service.toUpperCase(Locale.ROOT) + "_URL",
                    node.url().toString());
        }
    }
}

package io.beachmark.broker;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;

/**
 * One node of a cluster on this machine. Every node is both broker and controller. The ports are
 * not stored, so they may differ at each start.
 *
 * @param id the node's place in {@code controllerPorts}, counted from 1
 * @param controllerPorts the controller port of every node in the cluster
 */
record BrokerNode(Path folder, int port, int id, List<Integer> controllerPorts) {
    private static final String HOST = "127.0.0.1";

    static BrokerNode parse(String... args) {
        if (args.length < 4) {
            throw new IllegalArgumentException("expected FOLDER PORT NODE_ID CONTROLLER_PORT...");
        }
        return new BrokerNode(
                Path.of(args[0]).toAbsolutePath(),
                Integer.parseInt(args[1]),
                Integer.parseInt(args[2]),
                Arrays.stream(args).skip(3).map(Integer::valueOf).toList());
    }

    Properties settings() throws IOException {
        var settings = new Properties();
        try (InputStream fixed = BrokerNode.class.getResourceAsStream("/broker.properties")) {
            settings.load(fixed);
        }
        String clients = "PLAINTEXT://" + HOST + ":" + port;
        settings.setProperty("node.id", Integer.toString(id));
        settings.setProperty("log.dirs", folder.toString());
        settings.setProperty("listeners", clients + ",CONTROLLER://" + controller(id));
        settings.setProperty("advertised.listeners", clients);
        settings.setProperty(
                "controller.quorum.voters",
                IntStream.rangeClosed(1, controllerPorts.size())
                        .mapToObj(node -> node + "@" + controller(node))
                        .collect(joining(",")));

        int replicas = Math.min(3, controllerPorts.size());
        String majority = Integer.toString(replicas / 2 + 1);
        settings.setProperty("min.insync.replicas", majority);
        settings.setProperty("transaction.state.log.min.isr", majority);
        for (String kind : List.of("default", "offsets.topic", "transaction.state.log")) {
            settings.setProperty(kind + ".replication.factor", Integer.toString(replicas));
        }
        return settings;
    }

    private String controller(int node) {
        return HOST + ":" + controllerPorts.get(node - 1);
    }
}

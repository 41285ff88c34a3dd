package io.beachmark.broker;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;

/** Runs one Kafka node. Arguments: {@code FOLDER PORT NODE_ID CONTROLLER_PORT...}. */
public final class Broker {
    /** "beachmark-broker" in Base64. It is fixed so that the nodes of a lab agree on it. */
    private static final String CLUSTER_ID = "YmVhY2htYXJrLWJyb2tlcg";

    /** Every write is flushed, so cutting a slow shutdown short loses nothing. */
    private static final int SHUTDOWN_SECONDS = 8;

    private Broker() {}

    public static void main(String[] args) throws Exception {
        BrokerNode node = BrokerNode.parse(args);
        if (Boolean.parseBoolean(System.getenv("BEACHMARK_SUPERVISED"))) {
            var lifeline = new Thread(Broker::exitWhenInputCloses, "lifeline");
            lifeline.setDaemon(true);
            lifeline.start();
        }
        if (!Files.exists(node.folder().resolve("meta.properties"))) {
            format(node);
        }
        var server =
                new KafkaRaftServer(KafkaConfig.fromProps(node.settings(), false), Time.SYSTEM);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server), "shutdown"));
        try {
            server.startup();
        } catch (RuntimeException e) {
            System.err.println("The broker could not start: " + e);
            System.exit(1);
        }
        server.awaitShutdown();
    }

    private static void format(BrokerNode node) throws Exception {
        String folder = node.folder().toString();
        new Formatter()
                .setNodeId(node.id())
                .setClusterId(CLUSTER_ID)
                .setControllerListenerName("CONTROLLER")
                .addDirectory(folder)
                .setMetadataLogDirectory(folder)
                .run();
    }

    private static void stop(KafkaRaftServer server) {
        CompletableFuture.delayedExecutor(SHUTDOWN_SECONDS, TimeUnit.SECONDS)
                .execute(() -> Runtime.getRuntime().halt(1));
        server.shutdown();
    }

    /** The launcher holds the other end of standard input, which closes however it ends. */
    private static void exitWhenInputCloses() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            System.err.println("Lost the launcher: " + e);
        }
        System.exit(0);
    }
}

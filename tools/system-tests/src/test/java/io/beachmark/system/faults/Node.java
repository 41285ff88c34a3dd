package io.beachmark.system.faults;

import io.beachmark.system.Lab;
import io.beachmark.system.LabClient;
import io.beachmark.system.Launch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A process beside a lab, which no launcher restarts: a further replica, or a Kafka node. */
record Node(Process process, int port) implements AutoCloseable {

    /** Starts another replica of a service, on the lab's store. */
    static Node replica(String service, Lab lab, Map<String, String> extraSettings) {
        int port = freePort();
        Map<String, String> settings = new HashMap<>(extraSettings);
        settings.put("BEACHMARK_PORT", String.valueOf(port));
        settings.put("BEACHMARK_MONGODB", mongoUrl(lab));
        settings.put("BEACHMARK_ADMIN_TOKEN", lab.client().token());
        settings.put("BEACHMARK_DATA", lab.data().toString());
        Path log = lab.data().resolve("logs/" + service + "-" + port + ".log");
        return start(
                service + "-service/target/quarkus-app/quarkus-run.jar",
                List.of(),
                settings,
                log,
                port);
    }

    /** Starts one node of a Kafka cluster. Ids count from 1. */
    static Node broker(Path folder, int port, int id, List<Integer> controllerPorts) {
        List<Object> arguments = new ArrayList<>(List.of(folder.resolve("kafka-" + id), port, id));
        arguments.addAll(controllerPorts);
        Path log = folder.resolve("kafka-" + id + ".log");
        return start("tools/broker/target/beachmark-broker.jar", arguments, Map.of(), log, port);
    }

    static String mongoUrl(Lab lab) {
        return "mongodb://127.0.0.1:" + lab.child("store").port();
    }

    static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void awaitReady(int port) {
        LabClient service = new LabClient(URI.create("http://127.0.0.1:" + port), "");
        LabClient.eventually()
                .alias("the service on port " + port)
                .ignoreExceptions()
                .until(() -> service.anonymous().get("/q/health/ready").statusCode() == 200);
    }

    URI url() {
        return URI.create("http://127.0.0.1:" + port);
    }

    /** Ends the process with SIGKILL. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private static Node start(
            String jar, List<?> arguments, Map<String, String> settings, Path log, int port) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-jar"));
        command.add(Launch.HOME.resolve(jar).toString());
        arguments.forEach(argument -> command.add(argument.toString()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("BEACHMARK_"));
        builder.environment().putAll(settings);
        builder.environment().put("BEACHMARK_SUPERVISED", "true"); // ends with this JVM
        try {
            return new Node(builder.redirectOutput(log.toFile()).start(), port);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package io.beachmark.system.faults;

import io.beachmark.system.LabClient;
import io.beachmark.system.Launch;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** A process beside a lab, which no launcher restarts: a service, a Kafka node or a store. */
record Node(Process process, int port) implements AutoCloseable {
    private static final AtomicInteger NEXT_PORT =
            new AtomicInteger(15_000 + 1000 * Integer.getInteger("test.fork", 0));

    /** Starts a service with no other settings than these, which name its port. */
    static Node service(String name, Map<String, String> settings, Path folder) {
        int port = Integer.parseInt(settings.get("BEACHMARK_PORT"));
        String jar = name + "-service/target/quarkus-app/quarkus-run.jar";
        return start(jar, List.of(), settings, folder.resolve(name + "-" + port + ".log"), port);
    }

    static Node store(Path folder) {
        int port = freePort();
        List<Object> arguments = List.of(folder.resolve("store"), port);
        return start(
                "tools/store/target/beachmark-store.jar",
                arguments,
                Map.of(),
                folder.resolve("store.log"),
                port);
    }

    /** Starts one node of a Kafka cluster. Ids count from 1. */
    static Node broker(Path folder, int port, int id, List<Integer> controllerPorts) {
        List<Object> arguments = new ArrayList<>(List.of(folder.resolve("kafka-" + id), port, id));
        arguments.addAll(controllerPorts);
        Path log = folder.resolve("kafka-" + id + ".log");
        return start("tools/broker/target/beachmark-broker.jar", arguments, Map.of(), log, port);
    }

    /** Starts a Kafka of one node, with some settings over those of the built-in broker. */
    static Node broker(Path folder, String moreSettings) throws IOException {
        String settings =
                Files.readString(
                        Launch.HOME.resolve("tools/broker/src/main/resources/broker.properties"));
        Files.writeString(folder.resolve("broker.properties"), settings + moreSettings);
        String classPath =
                folder
                        + File.pathSeparator
                        + Launch.HOME.resolve("tools/broker/target/beachmark-broker.jar");
        int port = freePort();
        List<Object> program =
                List.of(
                        "-cp",
                        classPath,
                        "io.beachmark.broker.Broker",
                        folder.resolve("kafka"),
                        port,
                        1,
                        freePort());
        return start(program, Map.of(), folder.resolve("kafka.log"), port);
    }

    /** Returns a port below the range that outgoing connections take theirs from. */
    static int freePort() {
        while (true) {
            try (ServerSocket socket =
                    new ServerSocket(
                            NEXT_PORT.incrementAndGet(), 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (IOException taken) {
                if (NEXT_PORT.get() > 19_999) {
                    throw new UncheckedIOException(taken);
                }
            }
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
        List<Object> program = new ArrayList<>(List.of("-jar", Launch.HOME.resolve(jar)));
        program.addAll(arguments);
        return start(program, settings, log, port);
    }

    private static Node start(List<?> program, Map<String, String> settings, Path log, int port) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
        program.forEach(argument -> command.add(argument.toString()));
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

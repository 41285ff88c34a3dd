package io.beachmark.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.events.json.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** An empty lab, started as a user would start it, and removed afterwards. */
final class BenchLab implements AutoCloseable {
    static final String SCRIPT =
            Path.of(System.getProperty("beachmark.home", "."), "beachmark").toString();

    private record Listing(List<Member> processes) {}

    private record Member(String name, long pid, int port) {}

    private final String token = UUID.randomUUID().toString();
    private final Path data = Files.createTempDirectory("beachmark-benchmark-");
    private final Process launcher;
    private final List<Member> members;

    /** Starts the lab, and puts down how long that took and how much memory it holds. */
    BenchLab(Figures figures) throws IOException, InterruptedException {
        ProcessBuilder up =
                new ProcessBuilder(SCRIPT, "up", "--data", data.toString(), "--port", "0");
        up.environment()
                .keySet()
                .removeIf(name -> name.startsWith("BEACHMARK_") && !name.endsWith("JAVA_OPTIONS"));
        up.environment().put("BEACHMARK_NO_BUILD", "1");
        up.environment().put("BEACHMARK_ADMIN_TOKEN", token);
        long start = System.nanoTime();
        launcher = up.redirectErrorStream(true).start();
        Runtime.getRuntime().addShutdownHook(new Thread(launcher::destroy));
        BufferedReader output = launcher.inputReader(UTF_8);
        if (output.lines().noneMatch(line -> line.startsWith("Beachmark is ready"))) {
            throw new IOException("The lab did not start. See " + data.resolve("logs"));
        }
        figures.put("readySeconds", (System.nanoTime() - start) / 1e9);
        members =
                Json.readTrusted(Files.readAllBytes(data.resolve("lab.json")), Listing.class)
                        .processes();
        Thread.sleep(5000);
        double memory = residentMegabytes(launcher.pid());
        for (Member member : members) {
            memory += residentMegabytes(member.pid());
        }
        figures.put("idleMemoryMb", memory);
    }

    int port(String process) {
        return member(process).port();
    }

    Connection connect(int port) throws IOException {
        return new Connection(port, token);
    }

    Connection gateway() throws IOException {
        return connect(port("reporting"));
    }

    double residentMegabytes(String process) throws IOException {
        return residentMegabytes(member(process).pid());
    }

    Duration processorTime(String process) {
        return ProcessHandle.of(member(process).pid())
                .flatMap(running -> running.info().totalCpuDuration())
                .orElseThrow();
    }

    /** Returns what a process's heap holds after a full collection. */
    double liveMegabytes(String process) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        String pid = Long.toString(member(process).pid());
        String classes = output(jcmd, pid, "GC.class_histogram");
        return Double.parseDouble(classes.substring(classes.lastIndexOf(' ') + 1)) / 1e6;
    }

    /** Returns the size of the Kafka segments and of the store. */
    long diskBytes() throws IOException {
        try (Stream<Path> files = Files.walk(data)) {
            return files.filter(
                            file ->
                                    file.startsWith(data.resolve("store"))
                                            || file.toString().endsWith(".log"))
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }

    /** Returns a test's result once it holds a source's batches up to a number. */
    static JsonNode awaitApplied(Connection gateway, String test, long sequence)
            throws IOException, InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
        while (System.nanoTime() < deadline) {
            JsonNode result =
                    Json.readTrusted(
                            gateway.get("/api/v1/results/tests/" + test).body(), JsonNode.class);
            if (result.at("/applied/daq").asLong(-1) >= sequence) {
                return result;
            }
            Thread.sleep(50);
        }
        throw new IOException("The result of " + test + " did not come.");
    }

    @Override
    public void close() throws IOException {
        launcher.toHandle().destroy();
        launcher.onExit().join();
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private Member member(String name) {
        return members.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    }

    private static double residentMegabytes(long pid) throws IOException {
        return Double.parseDouble(output("ps", "-o", "rss=", "-p", Long.toString(pid)))
                * 1024
                / 1e6;
    }

    private static String output(String... command) throws IOException {
        Process process = new ProcessBuilder(command).start();
        return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    }
}

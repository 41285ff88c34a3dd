package io.beachmark.cli.lab;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.beachmark.cli.terminal.CommandFailure;
import io.beachmark.events.json.Json;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;

/** A lab's folder, locked against a second launcher for as long as it is open. */
final class DataFolder implements AutoCloseable {
    static final String METRICS_TARGETS = "prometheus-targets.json";

    private static final ObjectMapper JSON = Json.mapper();
    private static final String RUNNING_LAB = "lab.json";
    private static final int TOKEN_BYTES = 24;

    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Opens a folder, making it for its owner alone if it is new. */
    static DataFolder open(Path folder) {
        Path path = folder.toAbsolutePath().normalize();
        if (path.toString().contains(",")) {
            // Kafka would read the name as a list of folders.
            throw new CommandFailure("The data folder's path must not hold a comma: " + path);
        }
        try {
            if (!Files.exists(path)) {
                Files.createDirectories(path);
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
            } else if (!Files.isDirectory(path)) {
                throw new CommandFailure("The data folder " + path + " is a file.");
            }
            FileChannel lock = FileChannel.open(path.resolve("lab.lock"), CREATE, WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                String where = runningLab(path).map(lab -> " at " + lab.url()).orElse("");
                throw new CommandFailure(
                        "The data folder %s is in use by another lab%s. Stop it or choose another with --data."
                                .formatted(path, where));
            }
            Files.createDirectories(path.resolve("logs"));
            return new DataFolder(path, lock);
        } catch (IOException e) {
            String cause = e instanceof AccessDeniedException ? "no permission" : e.getMessage();
            throw new CommandFailure("Cannot use the data folder " + path + ": " + cause, e);
        }
    }

    /** Returns what the last launcher in a folder wrote, unless it stopped in good order. */
    static Optional<RunningLab> runningLab(Path folder) {
        try {
            return Optional.ofNullable(
                    JSON.readValue(folder.resolve(RUNNING_LAB).toFile(), RunningLab.class));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    Path path() {
        return path;
    }

    Path log(String process) {
        return path.resolve("logs").resolve(process + ".log");
    }

    /** Returns the administrator's token that is kept here, making it on the first start. */
    String adminToken() throws IOException {
        Path file = path.resolve("admin-token");
        if (!Files.exists(file) || Files.readString(file).isBlank()) {
            byte[] secret = new byte[TOKEN_BYTES];
            new SecureRandom().nextBytes(secret);
            replace(file, HexFormat.of().formatHex(secret));
        }
        return Files.readString(file).strip();
    }

    void publish(RunningLab lab) throws IOException {
        replace(
                path.resolve(RUNNING_LAB),
                JSON.writerWithDefaultPrettyPrinter().writeValueAsString(lab));
        String targets = JSON.writeValueAsString(lab.metricsTargets());
        replace(path.resolve(METRICS_TARGETS), targets);
        Optional<Path> copy = LabPlan.setting("BEACHMARK_PROMETHEUS_TARGETS").map(Path::of);
        if (copy.isPresent()) {
            replace(copy.get(), targets, "rw-r--r--");
        }
    }

    /** Removes a folder with all that is in it, if it exists. */
    static void deleteTree(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> tree = Files.walk(root)) {
                for (Path entry : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(entry);
                }
            }
        }
    }

    private static void replace(Path file, String text) throws IOException {
        replace(file, text, "rw-------");
    }

    /** Writes a file all at once. */
    private static void replace(Path file, String text, String mode) throws IOException {
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".draft", "");
        try {
            Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString(mode));
            Files.writeString(draft, text + "\n", WRITE, SYNC);
            Files.move(draft, file, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            Files.deleteIfExists(path.resolve(RUNNING_LAB));
        }
    }
}

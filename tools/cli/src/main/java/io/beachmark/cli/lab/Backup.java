package io.beachmark.cli.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A lab's record in one zip file, which only its owner can read: the log and the attachments.
 *
 * <p>The lab may be running. Kafka's segments only grow, and without its indexes and checkpoints
 * the broker recovers them as it would after a power cut. Whatever refers to something is copied
 * before what it refers to, so the copy holds all that was acknowledged before it began, and no
 * reference to something that it lacks.
 */
final class Backup {
    static final String MARK = "beachmark-backup";
    static final String FORMAT_VERSION = "1";

    private static final int ATTEMPTS = 3;
    private static final String TEST_EVENTS = "beachmark.test-events-";
    private static final String FIRST_SEGMENT = "00000000000000000000.log";
    private static final Set<String> NOT_KEPT =
            Set.of(
                    "logs",
                    "lost+found",
                    "lab.json",
                    "lab.lock",
                    DataFolder.METRICS_TARGETS,
                    JavaOptions.DIRECTIVES);
    private static final Set<String> KAFKA_FILES =
            Set.of("meta.properties", "bootstrap.checkpoint", "partition.metadata");

    /** What a backup holds. */
    enum Scope {
        /** The log and the attachments, from which all else can be derived. */
        RECORD,
        /** The results too. The store's file can be copied only while the lab is stopped. */
        RECORD_AND_RESULTS
    }

    private Backup() {}

    /** Tells whether retention has deleted test events, so that a rebuild would lose results. */
    static boolean isLogTrimmed(Path folder) throws IOException {
        Path kafka = folder.resolve("kafka");
        return Files.isDirectory(kafka)
                && list(kafka).stream()
                        .filter(part -> name(part).startsWith(TEST_EVENTS))
                        .anyMatch(part -> !Files.exists(part.resolve(FIRST_SEGMENT)));
    }

    static void write(Path folder, Path file, Scope scope) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                writeOnce(folder, file, scope);
                return;
            } catch (NoSuchFileException e) {
                // A running broker deletes its temporary files and the segments that it compacts.
                if (attempt == ATTEMPTS) {
                    throw e;
                }
            }
        }
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    private static void writeOnce(Path folder, Path file, Scope scope) throws IOException {
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".draft", "");
        try {
            try (var zip =
                    new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
                zip.setLevel(Deflater.BEST_SPEED);
                zip.putNextEntry(new ZipEntry(MARK));
                zip.write(FORMAT_VERSION.getBytes(UTF_8));
                for (Path part : partsInOrder(folder)) {
                    if (scope == Scope.RECORD_AND_RESULTS || !isDerived(part)) {
                        copy(folder, part, draft, zip);
                    }
                }
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, file);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Returns Kafka's own records, the small topics, the tests' events and then all the rest. */
    private static List<Path> partsInOrder(Path folder) throws IOException {
        Path kafka = folder.resolve("kafka");
        Stream<Path> log =
                list(kafka).stream()
                        .filter(part -> !name(part).startsWith("__consumer_offsets-"))
                        .sorted(Comparator.comparing(part -> name(part).startsWith(TEST_EVENTS)));
        Stream<Path> rest =
                list(folder).stream()
                        .filter(part -> !part.equals(kafka) && !NOT_KEPT.contains(name(part)));
        return Stream.concat(log, rest).toList();
    }

    private static boolean isDerived(Path part) {
        return name(part).equals("store") || name(part).startsWith("beachmark.summaries-");
    }

    /** Follows links, since the attachments may have been moved to a larger disk. */
    private static void copy(Path folder, Path part, Path draft, ZipOutputStream zip)
            throws IOException {
        List<Path> files;
        try (Stream<Path> tree = Files.walk(part, FileVisitOption.FOLLOW_LINKS)) {
            files = tree.filter(Files::isRegularFile).sorted().toList();
        }
        for (Path file : files) {
            Path relative = folder.relativize(file);
            if (isKept(relative) && !Files.isSameFile(file, draft)) {
                zip.putNextEntry(new ZipEntry(relative.toString().replace('\\', '/')));
                Files.copy(file, zip);
            }
        }
    }

    private static boolean isKept(Path relative) {
        String name = name(relative);
        return !relative.startsWith("kafka")
                || KAFKA_FILES.contains(name)
                || name.endsWith(".log")
                || name.endsWith(".checkpoint");
    }

    private static String name(Path path) {
        return path.getFileName().toString();
    }
}

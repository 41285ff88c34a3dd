package io.beachmark.cli.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.cli.CommandFailure;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A lab's record in one zip file: its log and attachments, without what is derived from them.
 *
 * <p>The lab may be running. Kafka's segments only grow, and without its indexes and checkpoints
 * the broker recovers them as it would after a power cut. Whatever refers to something is copied
 * before what it refers to, so the copy holds all that was acknowledged before it began, and no
 * loose end.
 */
final class Backup {
    private static final String MARK = "beachmark-backup";
    private static final String FORMAT_VERSION = "1";
    private static final Set<String> NOT_KEPT =
            Set.of("store", "logs", "lab.json", "lab.lock", DataFolder.METRICS_TARGETS);
    private static final Set<String> KAFKA_FILES =
            Set.of("meta.properties", "bootstrap.checkpoint", "partition.metadata");

    private Backup() {}

    static void write(Path folder, Path file) throws IOException {
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".draft", "");
        try {
            try (var zip =
                    new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
                zip.setLevel(Deflater.BEST_SPEED);
                zip.putNextEntry(new ZipEntry(MARK));
                zip.write(FORMAT_VERSION.getBytes(UTF_8));
                for (Path part : partsInOrder(folder)) {
                    copy(folder, part, draft, zip);
                }
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Unpacks a backup into a folder that does not exist yet. */
    static void read(Path file, Path folder) throws IOException {
        Path draft = Files.createTempDirectory(folder.getParent(), ".restoring");
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry mark = zip.getEntry(MARK);
            if (mark == null) {
                throw new CommandFailure(file + " is not a Beachmark backup.");
            } else if (!FORMAT_VERSION.equals(
                    new String(zip.getInputStream(mark).readNBytes(8), UTF_8))) {
                throw new CommandFailure(file + " was made by a later release of Beachmark.");
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                unpack(zip, entry, draft);
            }
            Files.delete(draft.resolve(MARK));
            Files.move(draft, folder);
        } finally {
            DataFolder.deleteTree(draft);
        }
    }

    /** Returns Kafka's own records, the small topics, the tests' events and then all the rest. */
    private static List<Path> partsInOrder(Path folder) throws IOException {
        Path kafka = folder.resolve("kafka");
        try (Stream<Path> log = Files.list(kafka);
                Stream<Path> rest = Files.list(folder)) {
            return Stream.concat(
                            log.filter(
                                            part ->
                                                    !name(part)
                                                            .matches(
                                                                    "(__consumer_offsets|beachmark\\.summaries)-.*"))
                                    .sorted(
                                            Comparator.comparing(
                                                            (Path part) ->
                                                                    name(part)
                                                                            .startsWith(
                                                                                    "beachmark.test-events-"))
                                                    .thenComparing(Backup::name)),
                            rest.filter(
                                    part -> !part.equals(kafka) && !NOT_KEPT.contains(name(part))))
                    .toList();
        }
    }

    private static void copy(Path folder, Path part, Path draft, ZipOutputStream zip)
            throws IOException {
        List<Path> files;
        try (Stream<Path> tree = Files.walk(part)) {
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

    private static void unpack(ZipFile zip, ZipEntry entry, Path folder) throws IOException {
        Path target = folder.resolve(entry.getName()).normalize();
        if (!target.startsWith(folder)) {
            throw new ZipException(entry.getName() + " lies outside the lab's folder");
        }
        Files.createDirectories(target.getParent());
        CRC32 checksum = new CRC32();
        try (InputStream content = new CheckedInputStream(zip.getInputStream(entry), checksum)) {
            Files.copy(content, target);
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName() + " is damaged");
        }
    }

    private static String name(Path path) {
        return path.getFileName().toString();
    }
}

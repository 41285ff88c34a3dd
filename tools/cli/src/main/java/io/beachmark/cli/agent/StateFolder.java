package io.beachmark.cli.agent;

import io.beachmark.cli.terminal.CommandFailure;
import io.beachmark.events.Events;
import io.beachmark.events.Messages;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.json.Json;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the agent keeps on disk: its setup, a bookmark for each file, and an outbox of batches.
 *
 * <p>Batches are written first and their bookmark after, in one atomic step. Only a batch that a
 * bookmark covers is sent. So a kill at any moment leaves either rows that have never been sent and
 * will be read again, or batches that will be sent again exactly as they were.
 */
final class StateFolder implements AutoCloseable {
    private static final Duration LATE = Duration.ofMinutes(1);

    private final Path folder;
    private final FileChannel lock;
    private final Map<Integer, Bookmark> bookmarks = new TreeMap<>();
    private @Nullable Bookmark latest;
    private long oldestUnsent;

    StateFolder(Path folder) throws IOException {
        this.folder = folder;
        Files.createDirectories(folder.resolve("files"));
        Files.createDirectories(folder.resolve("outbox"));
        lock =
                FileChannel.open(
                        folder.resolve("lock"),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new CommandFailure("Another agent is using " + folder + ".");
        }
        for (long number : numbers("files", ".json")) {
            remember(Json.readTrusted(Files.readAllBytes(bookmarkFile(number)), Bookmark.class));
        }
        oldestUnsent = numbers("outbox", ".pb").stream().reduce(nextSequence(), Math::min);
    }

    Optional<AgentSetup> setup() throws IOException {
        Path file = folder.resolve("setup.json");
        return Files.exists(file)
                ? Optional.of(Json.readTrusted(Files.readAllBytes(file), AgentSetup.class))
                : Optional.empty();
    }

    void save(AgentSetup setup) throws IOException {
        write(folder.resolve("setup.json"), Json.write(setup));
    }

    List<Bookmark> bookmarks() {
        return List.copyOf(bookmarks.values());
    }

    Optional<Bookmark> latest() {
        return Optional.ofNullable(latest);
    }

    /** Puts batches in the outbox, together with the bookmark that follows them. */
    void commit(List<ReadingBatch> batches, Bookmark bookmark) throws IOException {
        for (ReadingBatch batch : batches) {
            write(batchFile(batch.getSequence()), batch.toByteArray());
        }
        write(bookmarkFile(bookmark.number()), Json.write(bookmark));
        remember(bookmark);
    }

    long unsent() {
        return nextSequence() - oldestUnsent;
    }

    /**
     * Returns the oldest batch in the outbox. A batch that has waited carries the time at which it
     * was read.
     */
    ReadingBatch oldest() throws IOException {
        Path file = batchFile(oldestUnsent);
        ReadingBatch batch = Messages.decode(Files.readAllBytes(file), ReadingBatch.class);
        Instant readAt = Files.getLastModifiedTime(file).toInstant();
        return readAt.plus(LATE).isBefore(Instant.now())
                ? batch.toBuilder().setMeasuredAt(Events.timestamp(readAt)).build()
                : batch;
    }

    void removeOldest() throws IOException {
        Files.delete(batchFile(oldestUnsent));
        oldestUnsent++;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private long nextSequence() {
        return latest().map(bookmark -> bookmark.converter().nextSequence()).orElse(0L);
    }

    private void remember(Bookmark bookmark) {
        bookmarks.put(bookmark.number(), bookmark);
        if (latest == null || bookmark.turn() > latest.turn()) {
            latest = bookmark;
        }
    }

    private Path bookmarkFile(long number) {
        return folder.resolve("files").resolve(number + ".json");
    }

    private Path batchFile(long sequence) {
        return folder.resolve("outbox").resolve(sequence + ".pb");
    }

    private List<Long> numbers(String subfolder, String suffix) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(subfolder))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("\\d{1,18}" + Pattern.quote(suffix)))
                    .map(name -> Long.valueOf(name.replace(suffix, "")))
                    .toList();
        }
    }

    private static void write(Path file, byte[] content) throws IOException {
        Path draft = file.resolveSibling("draft");
        try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
            out.write(content);
            out.getFD().sync();
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        try (FileChannel entries = FileChannel.open(file.resolveSibling("."))) {
            entries.force(true);
        } catch (IOException notOnThisSystem) {
            // Windows cannot open a folder, and leaves its entries to the file system's journal.
        }
    }
}

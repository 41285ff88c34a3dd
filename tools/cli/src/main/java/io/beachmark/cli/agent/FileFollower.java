package io.beachmark.cli.agent;

import io.beachmark.cli.agent.BatchReader.Until;
import io.beachmark.cli.agent.WatchedFiles.Entry;
import io.beachmark.cli.terminal.CommandFailure;
import io.beachmark.formats.ByteSource;
import io.beachmark.formats.text.TextLayout;
import io.beachmark.mechanics.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * Decides what to read next: first what has been added to files that were begun, under whatever
 * name they have now, and then the oldest new file. No file is held open between two steps.
 */
final class FileFollower {
    private final WatchedFiles files;
    private final StateFolder state;
    private final BatchReader reader;
    private final AgentLog log;

    /**
     * Files that had no new rows, with their size and time then. A file that changes is read again.
     */
    private final Set<Entry> exhausted = new HashSet<>();

    FileFollower(WatchedFiles files, StateFolder state, BatchReader reader, AgentLog log) {
        this.files = files;
        this.state = state;
        this.reader = reader;
        this.log = log;
    }

    /**
     * Reads a bounded part of what is new, and tells whether there may be more.
     *
     * @param finished the machine has stopped, so the last line and cycle are complete
     */
    boolean step(boolean finished) throws IOException {
        List<Entry> entries = files.list();
        exhausted.retainAll(new HashSet<>(entries));
        List<Entry> fresh = new ArrayList<>();
        for (Entry entry : entries) {
            if (exhausted.contains(entry)) {
                continue;
            }
            Optional<Bookmark> known = recognise(entry, FileFingerprint::isIn);
            if (known.isPresent() && readOn(entry, known.get(), Until.LAST_WHOLE_LINE)) {
                return true;
            }
            if (known.isEmpty() && files.wanted().test(entry) && !isCopy(entry)) {
                fresh.add(entry);
            } else {
                exhausted.add(entry);
            }
        }
        for (int i = 0; i < fresh.size(); i++) {
            if (begin(fresh.get(i), finished, i < fresh.size() - 1, entries)) {
                return true;
            }
        }
        return finished && finishLatest(entries, Until.END_OF_READINGS);
    }

    /** Sends the cycle that waits for the next one to begin, as it may be that of the break. */
    void closeCycle() throws IOException {
        finishLatest(files.list(), Until.SILENCE);
    }

    private boolean begin(Entry entry, boolean finished, boolean hasSuccessor, List<Entry> entries)
            throws IOException {
        Optional<TextLayout> layout;
        boolean whole = finished;
        try {
            layout = reader.layout(entry.path(), finished);
            if (layout.isEmpty() && hasSuccessor) {
                whole = true; // too short to tell, and it will not grow
                layout = reader.layout(entry.path(), true);
            }
        } catch (InvalidInputException e) {
            log.skipped(entry.name(), String.valueOf(e.getMessage()));
            exhausted.add(entry);
            return false;
        }
        if (layout.isEmpty()) {
            return false;
        }
        if (finishLatest(entries, Until.END_OF_FILE)) {
            return true;
        }
        try {
            Until until = whole ? Until.END_OF_FILE : Until.LAST_WHOLE_LINE;
            return reader.begin(entry.path(), layout.get(), until);
        } catch (InvalidInputException e) {
            throw unusable(entry, e);
        }
    }

    /** Takes the last line of the file that was read last, even if it has no line end. */
    private boolean finishLatest(List<Entry> entries, Until until) throws IOException {
        Bookmark latest = state.latest().orElse(null);
        if (latest == null) {
            return false;
        }
        List<Entry> longestFirst =
                entries.stream().sorted(Comparator.comparingLong(Entry::size).reversed()).toList();
        for (Entry entry : longestFirst) {
            if (holds(entry, latest, FileFingerprint::isIn)) {
                return readOn(entry, latest, until);
            }
        }
        log.once(
                latest.name()
                        + " is gone or overwritten. It was read to line "
                        + latest.position().line()
                        + "; later lines, if it had any, cannot be sent.");
        return false;
    }

    private boolean readOn(Entry entry, Bookmark bookmark, Until until) throws IOException {
        try {
            return reader.readOn(entry.path(), bookmark, until);
        } catch (InvalidInputException e) {
            throw unusable(entry, e);
        }
    }

    private boolean isCopy(Entry entry) {
        Optional<Bookmark> original = recognise(entry, FileFingerprint::beginsAlike);
        original.ifPresent(
                bookmark ->
                        log.once(
                                entry.name()
                                        + " begins with rows that were read from "
                                        + bookmark.name()
                                        + ". It waits until it holds all of those, or others."));
        return original.isPresent();
    }

    private Optional<Bookmark> recognise(
            Entry entry, BiPredicate<FileFingerprint, ByteSource> test) {
        return state.bookmarks().stream()
                .sorted(Comparator.comparing((Bookmark it) -> !it.name().equals(entry.name())))
                .filter(bookmark -> holds(entry, bookmark, test))
                .findFirst();
    }

    private boolean holds(
            Entry entry, Bookmark bookmark, BiPredicate<FileFingerprint, ByteSource> test) {
        try (ByteSource content = ByteSource.open(entry.path())) {
            return test.test(bookmark.mark(), content);
        } catch (UncheckedIOException e) {
            if (files.wanted().test(entry) || e.getCause() instanceof NoSuchFileException) {
                throw e;
            }
            return false; // some other program's file, which it keeps to itself
        }
    }

    private static CommandFailure unusable(Entry entry, InvalidInputException cause) {
        return new CommandFailure(entry.name() + ": " + cause.getMessage(), cause);
    }
}

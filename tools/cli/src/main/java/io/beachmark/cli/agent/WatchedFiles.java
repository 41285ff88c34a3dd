package io.beachmark.cli.agent;

import io.beachmark.cli.terminal.CommandFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * The files that a machine writes.
 *
 * @param wanted tells which files hold readings. The others are looked at too, since one of them
 *     may be a file that was being read and has been renamed.
 */
record WatchedFiles(Path folder, Predicate<Entry> wanted) {
    /** A file as it was seen. An entry that differs from the last one means a change. */
    record Entry(Path path, long size, Instant modified) {
        String name() {
            return path.getFileName().toString();
        }
    }

    /**
     * Watches a file, and its rotated copies such as {@code x.csv.1} that were written after a
     * given time.
     */
    static WatchedFiles file(Path file, Instant since) {
        String name = file.getFileName().toString();
        Pattern rotated = Pattern.compile(Pattern.quote(name) + "[._-][0-9][0-9._T-]*");
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        return new WatchedFiles(
                folder,
                entry ->
                        entry.path().equals(folder.resolve(name))
                                || (rotated.matcher(entry.name()).matches()
                                        && entry.modified().isAfter(since)));
    }

    static WatchedFiles folder(Path folder, String glob) {
        try {
            PathMatcher names = folder.getFileSystem().getPathMatcher("glob:" + glob);
            return new WatchedFiles(
                    folder,
                    entry ->
                            !entry.name().startsWith(".")
                                    && names.matches(entry.path().getFileName()));
        } catch (PatternSyntaxException e) {
            throw new CommandFailure("--files must be a pattern such as *.csv.", e);
        }
    }

    /** Returns the folder's files, the least recently written first. */
    List<Entry> list() throws IOException {
        List<Entry> entries = new ArrayList<>();
        try (Stream<Path> paths = Files.list(folder)) {
            for (Path path : paths.toList()) {
                try {
                    var facts = Files.readAttributes(path, BasicFileAttributes.class);
                    if (facts.isRegularFile()) {
                        entries.add(
                                new Entry(
                                        path, facts.size(), facts.lastModifiedTime().toInstant()));
                    }
                } catch (NoSuchFileException renamedMeanwhile) {
                    // The next look finds it under its new name.
                }
            }
        }
        entries.sort(Comparator.comparing(Entry::modified).thenComparing(Entry::name));
        return List.copyOf(entries);
    }
}

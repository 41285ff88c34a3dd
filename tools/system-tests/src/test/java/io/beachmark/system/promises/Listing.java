package io.beachmark.system.promises;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A file of what all releases so far have promised. Each release appends its new lines. */
record Listing(Path file) {
    private static final String RELEASE = "# Release ";

    /** Returns each promise that a build breaks, with the release that made it. */
    List<String> breachesBy(Surface build) throws IOException {
        List<String> breaches = new ArrayList<>();
        String release = "";
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith(RELEASE)) {
                release = line.substring(RELEASE.length());
            } else {
                for (String breach : build.breaches(line)) {
                    breaches.add("%s (release %s)".formatted(breach, release));
                }
            }
        }
        return breaches;
    }

    void record(String release, Surface build) throws IOException {
        List<String> added = new ArrayList<>(build.lines());
        if (Files.exists(file)) {
            added.removeAll(Files.readAllLines(file));
        }
        if (!added.isEmpty()) {
            added.add(0, RELEASE + release);
            Files.write(file, added, CREATE, APPEND);
        }
    }
}

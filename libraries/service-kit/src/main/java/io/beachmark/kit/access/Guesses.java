package io.beachmark.kit.access;

import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Counts the wrong tokens that each source has tried in the current minute. One that is sent again,
 * as by a rig with a mistyped token, counts once.
 */
final class Guesses {
    private static final int PER_MINUTE = 10;

    private static final Duration WINDOW = Duration.ofMinutes(1);
    private static final int MAX_SOURCES = 10_000;

    private final Map<String, Window> windows = new LinkedHashMap<>();

    private record Window(Instant end, Set<String> tried) {}

    /** Tells whether a source may try this guess. */
    synchronized boolean allows(String source, String guess, Instant now) {
        Window window = windows.get(source);
        return window == null
                || !now.isBefore(window.end())
                || window.tried().size() < PER_MINUTE
                || window.tried().contains(guess);
    }

    synchronized void countWrong(String source, String guess, Instant now) {
        windows.computeIfPresent(source, (key, open) -> now.isBefore(open.end()) ? open : null);
        windows.computeIfAbsent(source, key -> new Window(now.plus(WINDOW), new HashSet<>()))
                .tried()
                .add(guess);
        if (windows.size() > MAX_SOURCES) {
            windows.remove(windows.keySet().iterator().next());
        }
    }
}

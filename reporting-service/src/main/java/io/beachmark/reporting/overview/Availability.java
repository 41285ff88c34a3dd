package io.beachmark.reporting.overview;

import io.beachmark.presentation.Formats;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * When the busy machines come free.
 *
 * @param next the first few to do so, the soonest first
 * @param rest the other machines, in words; empty if there are none
 */
record Availability(List<MachineTile> next, String rest) {
    private static final int SHOWN = 6;

    static Availability of(List<MachineTile> machines) {
        List<MachineTile> known =
                machines.stream()
                        .filter(tile -> tile.freeAt() != null)
                        .sorted(
                                Comparator.comparing(
                                        tile -> Objects.requireNonNull(tile.freeAt()).time()))
                        .toList();
        long busy = machines.stream().filter(MachineTile::busy).count();
        List<String> rest = new ArrayList<>();
        add(rest, machines.size() - busy, "free now");
        add(rest, known.size() - SHOWN, "later");
        add(rest, busy - known.size(), "running with no end in sight");
        return new Availability(known.stream().limit(SHOWN).toList(), String.join(" · ", rest));
    }

    private static void add(List<String> parts, long count, String what) {
        if (count > 0) {
            parts.add(Formats.count(count) + " " + what);
        }
    }
}

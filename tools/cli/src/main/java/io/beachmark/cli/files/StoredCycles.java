package io.beachmark.cli.files;

import io.beachmark.cli.terminal.Terminal;
import io.beachmark.formats.Rows;
import io.beachmark.formats.headings.Quantity;
import io.beachmark.formats.headings.Unit;
import io.beachmark.formats.headings.Units;
import io.beachmark.formats.mapping.Preview;
import io.beachmark.mechanics.Warning;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows a file's cycle counter, to tell whether the file holds every cycle of its test. */
final class StoredCycles {
    private final int column;
    private final double cyclesPerCount;
    private double highest = -1;
    private long stored;

    StoredCycles(Preview preview) {
        column = preview.counter().orElse(-1);
        cyclesPerCount =
                Units.find(column < 0 ? null : preview.headings().get(column).unit())
                        .filter(unit -> unit.quantity() == Quantity.CYCLES)
                        .map(Unit::size)
                        .orElse(1.0);
    }

    void add(Rows rows) {
        for (int row = 0; column >= 0 && row < rows.length(column); row++) {
            double cycle = rows.values(column)[row] * cyclesPerCount;
            if (cycle > highest) {
                stored += Math.floor(cycle) > Math.floor(highest) ? 1 : 0;
                highest = cycle;
            }
        }
    }

    /** Returns the last cycle that the counter shows, or null for a file without one. */
    @Nullable Long last() {
        return highest < 0 ? null : Long.valueOf((long) Math.ceil(highest - 1e-6));
    }

    Optional<Warning> warning() {
        Long last = last();
        if (last == null || stored >= last) {
            return Optional.empty();
        }
        return Optional.of(
                new Warning(
                        "only-some-cycles",
                        "The file stores "
                                + Terminal.number((double) stored)
                                + " of "
                                + Terminal.number((double) last)
                                + " cycles, so this count is not the specimen's life. The analyse command takes the life from the counter."));
    }
}

package io.beachmark.cli.files;

import io.beachmark.cli.terminal.Terminal;
import io.beachmark.formats.Rows;
import java.io.PrintWriter;

/** A line that shows how far a long file has been read, and is wiped at the end. */
final class ProgressLine implements AutoCloseable {
    private static final long INTERVAL_NANOS = 500_000_000;

    private final PrintWriter err;
    private final boolean wanted;
    private long shownAt = System.nanoTime();
    private long rowCount;
    private int length;

    ProgressLine(PrintWriter err, boolean wanted) {
        this.err = err;
        this.wanted = wanted;
    }

    void show(Rows rows) {
        rowCount += rows.size();
        if (wanted && System.nanoTime() - shownAt > INTERVAL_NANOS) {
            shownAt = System.nanoTime();
            double share = rows.progress();
            String line =
                    Terminal.number((double) rowCount)
                            + " rows read"
                            + (share > 0 ? ", " + (int) (100 * share) + " %" : "");
            length = line.length();
            err.print("\r" + line);
            err.flush();
        }
    }

    @Override
    public void close() {
        if (length > 0) {
            err.print("\r" + " ".repeat(length) + "\r");
            err.flush();
        }
    }
}

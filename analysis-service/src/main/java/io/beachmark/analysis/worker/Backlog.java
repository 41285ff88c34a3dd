package io.beachmark.analysis.worker;

import io.beachmark.events.TestEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * The latest events of a test that is being re-analysed. With them the replay need only come near
 * the head of the log, which it might never reach while the rig goes on sending.
 */
final class Backlog {
    private static final long MAX_BYTES = 8 * 1024 * 1024;

    record Entry(TestEvent event, long offset) {}

    private final Deque<Entry> entries = new ArrayDeque<>();
    private long bytes;
    private long completeAfter;

    Backlog(long completeAfter) {
        this.completeAfter = completeAfter;
    }

    void add(TestEvent event, long offset) {
        entries.add(new Entry(event, offset));
        bytes += event.getSerializedSize();
        while (bytes > MAX_BYTES) {
            Entry dropped = entries.remove();
            bytes -= dropped.event().getSerializedSize();
            completeAfter = dropped.offset();
        }
    }

    /** Returns the offset after which no event of the test is missing here. */
    long completeAfter() {
        return completeAfter;
    }

    List<Entry> entries() {
        return List.copyOf(entries);
    }
}

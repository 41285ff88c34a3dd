package io.beachmark.kit.health;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds the partitions whose records wait while their position does not move. Not thread-safe. */
public final class PartitionProgress {
    private record Wait(long offset, long sinceNanos) {}

    private final Duration patience;
    private final Map<Integer, Wait> waits = new TreeMap<>();
    private final Set<Integer> seenMoving = new HashSet<>();
    private long observedAt;

    public PartitionProgress(Duration patience) {
        this.patience = patience;
    }

    /** Notes, by partition, the offset that is due and the offset at the end of the log. */
    public void observe(Map<Integer, Long> next, Map<Integer, Long> ends, long nanos) {
        observedAt = nanos;
        waits.keySet().retainAll(next.keySet());
        next.forEach(
                (partition, offset) -> {
                    Wait before = waits.get(partition);
                    if (offset >= ends.getOrDefault(partition, offset)) {
                        waits.remove(partition);
                        seenMoving.add(partition);
                    } else if (before == null || before.offset() != offset) {
                        waits.put(partition, new Wait(offset, nanos));
                        if (before != null) {
                            seenMoving.add(partition);
                        }
                    }
                });
    }

    /** Starts every wait anew, as after an outage in which nothing could move. */
    public void reset() {
        waits.clear();
        seenMoving.clear();
    }

    /** Tells whether each partition has been seen to move, or to have nothing waiting. */
    public boolean hasMoved() {
        return seenMoving.containsAll(waits.keySet());
    }

    /** Returns the partitions that had waited too long when they were last observed, in order. */
    public List<Integer> stuck() {
        return waits.entrySet().stream()
                .filter(wait -> observedAt - wait.getValue().sinceNanos() > patience.toNanos())
                .map(Map.Entry::getKey)
                .toList();
    }
}

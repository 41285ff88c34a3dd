package io.beachmark.fold.sequence;

import io.beachmark.results.Delivery.Gap;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What is known of the batches of one source. */
final class Source {
    /** A rig that restarts its counter reuses the first numbers, and one that retries the last. */
    static final int FIRST_REMEMBERED = 64;

    static final int LAST_REMEMBERED = 1024;
    private static final int MAX_GAPS = 256;

    /** An early batch, in Protobuf form. */
    record Held(Instant since, byte[] batch) {}

    record State(
            String name,
            long next,
            Map<Long, Long> fingerprints,
            Map<Long, Held> held,
            List<Gap> gaps) {}

    final String name;
    private final TreeMap<Long, Long> fingerprints;
    private final TreeMap<Long, Held> held;
    private final List<Gap> gaps;
    private long next;

    Source(String name) {
        this(new State(name, 0, Map.of(), Map.of(), List.of()));
    }

    Source(State state) {
        name = state.name();
        next = state.next();
        fingerprints = new TreeMap<>(state.fingerprints());
        held = new TreeMap<>(state.held());
        gaps = new ArrayList<>(state.gaps());
    }

    State state() {
        return new State(name, next, new TreeMap<>(fingerprints), new TreeMap<>(held), gaps());
    }

    /** Returns the number of the batch that is due. */
    long next() {
        return next;
    }

    @Nullable Long fingerprint(long sequence) {
        return fingerprints.get(sequence);
    }

    /** Returns the number under which this content came before, or else the next one. */
    long numberFor(long fingerprint) {
        return fingerprints.entrySet().stream()
                .filter(known -> known.getValue() == fingerprint)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(next);
    }

    void remember(long sequence, long fingerprint) {
        fingerprints.put(sequence, fingerprint);
        if (fingerprints.size() > FIRST_REMEMBERED + LAST_REMEMBERED) {
            fingerprints.remove(fingerprints.ceilingKey((long) FIRST_REMEMBERED));
        }
    }

    void advance() {
        next++;
    }

    void hold(long sequence, Held batch) {
        held.put(sequence, batch);
    }

    /** Removes and returns the batch that is due, if it is here. */
    @Nullable Held takeDue() {
        return held.remove(next);
    }

    List<Held> held() {
        return List.copyOf(held.values());
    }

    /** Returns the numbers that the held batches are waiting for. */
    List<Gap> missing() {
        List<Gap> missing = new ArrayList<>();
        long expected = next;
        for (long sequence : held.keySet()) {
            if (sequence > expected) {
                missing.add(new Gap(name, expected, sequence - 1));
            }
            expected = sequence + 1;
        }
        return missing;
    }

    /** Stops waiting for the numbers before the first held batch, and returns them. */
    Gap skipMissing() {
        Gap gap = new Gap(name, next, held.firstKey() - 1);
        next = gap.last() + 1;
        addGap(gaps.size(), gap);
        return gap;
    }

    /** Takes a number out of the recorded gaps, and tells whether it was in one. */
    boolean fillGap(long sequence) {
        for (int i = 0; i < gaps.size(); i++) {
            Gap gap = gaps.get(i);
            if (gap.first() <= sequence && sequence <= gap.last()) {
                gaps.remove(i);
                addGap(i, new Gap(name, sequence + 1, gap.last()));
                addGap(i, new Gap(name, gap.first(), sequence - 1));
                return true;
            }
        }
        return false;
    }

    List<Gap> gaps() {
        return List.copyOf(gaps);
    }

    private void addGap(int index, Gap gap) {
        if (gap.first() <= gap.last()) {
            gaps.add(index, gap);
        }
        if (gaps.size() > MAX_GAPS) {
            gaps.remove(0);
        }
    }
}

package io.beachmark.fold;

import io.beachmark.fold.tracking.Findings.Finding;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The failures that a test's criteria have found and not taken back: the earliest of each cause.
 */
final class StandingFailures {
    /** A failure, with the time of its readings and whether they are old ones. */
    record Failure(String cause, Finding finding, Instant at, boolean historical) {
        long cycle() {
            return finding.cycle();
        }
    }

    /** In one cycle, a criterion that the definition states comes before separation. */
    private static final Comparator<Failure> EARLIEST =
            Comparator.comparingLong(Failure::cycle)
                    .thenComparing(each -> each.cause().equals("separation"))
                    .thenComparing(Failure::cause);

    private final List<Failure> settled = new ArrayList<>();
    private final List<Failure> ofThisBatch = new ArrayList<>();
    private boolean lapsed;

    StandingFailures(List<Failure> saved) {
        settled.addAll(saved);
    }

    void add(Failure failure) {
        keepEarliest(ofThisBatch, failure);
    }

    /**
     * Takes back what earlier batches gave, and leaves a failure that this one puts in its place.
     */
    void revoke(String cause) {
        if (settled.removeIf(each -> each.cause().equals(cause))) {
            lapsed |= settled.isEmpty();
        }
    }

    /** Takes back a cause's failure, and tells whether it had one. */
    boolean withdraw(String cause) {
        boolean removed = settled.removeIf(each -> each.cause().equals(cause));
        removed |= ofThisBatch.removeIf(each -> each.cause().equals(cause));
        lapsed |= removed && isEmpty();
        return removed;
    }

    void endBatch() {
        ofThisBatch.forEach(failure -> keepEarliest(settled, failure));
        ofThisBatch.clear();
    }

    /** Tells whether no failure stood at some moment since the last call, after one had. */
    boolean takeLapse() {
        boolean had = lapsed;
        lapsed = false;
        return had;
    }

    boolean isEmpty() {
        return settled.isEmpty() && ofThisBatch.isEmpty();
    }

    @Nullable Failure earliest() {
        if (isEmpty()) {
            return null;
        }
        List<Failure> all = new ArrayList<>(settled);
        all.addAll(ofThisBatch);
        return all.stream().min(EARLIEST).orElseThrow();
    }

    @Nullable Failure of(String cause) {
        return settled.stream().filter(each -> each.cause().equals(cause)).findAny().orElse(null);
    }

    List<Failure> state() {
        return settled.stream().sorted(EARLIEST).toList();
    }

    private static void keepEarliest(List<Failure> failures, Failure failure) {
        failures.removeIf(
                each -> each.cause().equals(failure.cause()) && each.cycle() > failure.cycle());
        if (failures.stream().noneMatch(each -> each.cause().equals(failure.cause()))) {
            failures.add(failure);
        }
    }
}

package io.beachmark.fold;

import static io.beachmark.fold.CycleCounter.NONE;
import static io.beachmark.fold.tracking.Numbers.count;

import io.beachmark.events.CrackReading;
import io.beachmark.events.Peak;
import io.beachmark.events.ReadingBatch;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.mechanics.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a test one rising series of cycle numbers, although its rig's counter may restart, wrap or
 * give a wrong number. The log keeps the numbers as they were sent.
 */
final class Numbering {
    /** The cycles that peaks with forces have covered, and whether the latest were old ones. */
    record Covered(long first, long last, boolean historical) {}

    record NumberingState(Map<String, SourceNumbering.State> sources, @Nullable Covered covered) {}

    private final Map<String, SourceNumbering> sources = new TreeMap<>();
    private @Nullable Covered covered;

    Numbering(@Nullable NumberingState saved) {
        if (saved != null) {
            saved.sources().forEach((name, state) -> sources.put(name, new SourceNumbering(state)));
            covered = saved.covered();
        }
    }

    /**
     * Returns a batch with the test's own numbers, and without readings whose number is in doubt.
     */
    ReadingBatch renumber(ReadingBatch batch, Findings findings) {
        NumberedReadings lead =
                Stream.of(NumberedReadings.values())
                        .filter(kind -> kind.isIn(batch))
                        .findFirst()
                        .orElse(null);
        // People type readings in any order, and correct them by the cycle that the page shows.
        if (lead == null
                || batch.hasTicket()
                || batch.getCracksList().stream().anyMatch(CrackReading::hasCorrection)) {
            return batch;
        }
        SourceNumbering source = sources.get(batch.getSource());
        if (source == null && lead == NumberedReadings.LOAD_STEPS) {
            return batch;
        }
        if (source == null) {
            source = new SourceNumbering(lead);
            sources.put(batch.getSource(), source);
            continueCount(source, batch, findings);
        }
        return cover(source.renumber(batch, findings));
    }

    boolean holdsJump() {
        return sources.values().stream().anyMatch(SourceNumbering::holdsJump);
    }

    /** Returns the readings that wait for the next number, as the rig has stopped. */
    List<ReadingBatch> release() {
        List<ReadingBatch> released = new ArrayList<>();
        sources.forEach(
                (name, source) -> {
                    if (source.holdsJump()) {
                        released.add(cover(source.release().toBuilder().setSource(name).build()));
                    }
                });
        return released;
    }

    /** Returns the test's cycle for one that a rig reports at its end, from a restarted counter. */
    long reported(long cycle) {
        for (SourceNumbering source : sources.values()) {
            CycleCounter counter = source.counter();
            long slack = counter.last() / 10 + counter.step();
            boolean isLatest =
                    covered == null || counter.offset() + counter.last() >= covered.last();
            if (counter.offset() > slack && isLatest && Math.abs(cycle - counter.last()) <= slack) {
                return cycle + counter.offset();
            }
        }
        return cycle;
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        long restarts = sources.values().stream().mapToLong(SourceNumbering::restarts).sum();
        if (restarts > 0) {
            warnings.add(
                    new Warning(
                            "counter-restarted",
                            ("The cycle counter began again %s, and counting went on. If the readings"
                                            + " are of several specimens, each needs a test of its own.")
                                    .formatted(
                                            restarts == 1 ? "once" : count(restarts) + " times")));
        }
        long setAside = sources.values().stream().mapToLong(SourceNumbering::setAside).sum();
        if (setAside > 0) {
            warnings.add(
                    new Warning(
                            "cycles-set-aside",
                            "Readings kept but not counted, as their cycle number does not fit those"
                                    + " around it: "
                                    + count(setAside)
                                    + "."));
        }
        for (SourceNumbering source : sources.values()) {
            if (source.heldNumber() != NONE) {
                warnings.add(
                        new Warning(
                                "cycle-in-doubt",
                                "The cycle number went from %s to %s. That reading does not count unless the next bears it out."
                                        .formatted(
                                                count(Math.max(0, source.counter().last())),
                                                count(source.heldNumber()))));
            }
        }
        return warnings;
    }

    NumberingState state() {
        Map<String, SourceNumbering.State> states = new TreeMap<>();
        sources.forEach((name, source) -> states.put(name, source.state()));
        return new NumberingState(states, covered);
    }

    /**
     * A rig that restarts takes a new source name, and may count from the start again. An old file
     * after live readings is the same cycles once more, or those before them.
     */
    private void continueCount(SourceNumbering source, ReadingBatch batch, Findings findings) {
        List<Peak> peaks = batch.getPeaksList();
        if (covered == null || peaks.isEmpty() || !peaks.get(0).hasMaxForceKn()) {
            return;
        }
        long first = peaks.get(0).getCycle();
        long reached = covered.last();
        boolean isOldFile =
                batch.getHistorical() && (!covered.historical() || covered.first() > reached / 10);
        boolean isAtStart =
                sources.values().stream()
                        .anyMatch(each -> each.counter().isNearStart(first, reached));
        if (!isOldFile && isAtStart && first < reached) {
            source.continueFrom(covered.last(), first, batch.getSource(), findings);
        }
    }

    private ReadingBatch cover(ReadingBatch batch) {
        for (Peak peak : batch.getPeaksList()) {
            if (peak.hasMaxForceKn() && (covered == null || peak.getCycle() > covered.last())) {
                long first = covered == null ? peak.getCycle() : covered.first();
                covered = new Covered(first, peak.getCycle(), batch.getHistorical());
            }
        }
        return batch;
    }
}

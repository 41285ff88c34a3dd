package io.beachmark.fold;

import io.beachmark.events.Block;
import io.beachmark.events.Events;
import io.beachmark.events.Peak;
import io.beachmark.events.ReadingBatch;
import io.beachmark.fold.tracking.Numbers;
import io.beachmark.mechanics.Warning;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When a test's readings were taken, how fast it advances, and when its rig counts as silent. */
final class Timing {
    /** A clock that has lost its date starts from 1900, 1904, 1970 or 1980. */
    private static final Instant EARLIEST_DATE = Instant.parse("1981-01-01T00:00:00Z");

    private static final Duration FURTHEST_AHEAD = Duration.ofDays(30);

    /** A date this far before that of the batch before is wrong, and not merely out of order. */
    private static final Duration FURTHEST_BACK = Duration.ofDays(1);

    /** A rig is silent once so many of its usual intervals have passed, within two bounds. */
    private static final int SILENT_INTERVALS = 3;

    private static final Duration SHORTEST_SILENCE = Duration.ofSeconds(10);
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(5);
    private static final int INTERVALS_AVERAGED = 8;

    /**
     * What is known beside the pace.
     *
     * @param before the pace before its latest mark, whose date may yet turn out to be wrong
     * @param behind a mark that was dated before the latest
     * @param untimedAt when typed or imported readings last advanced the test
     * @param loadsAt when the rig's latest readings were accepted
     */
    record TimingState(
            @Nullable Pace before,
            Pace.@Nullable Mark behind,
            long wrongDates,
            @Nullable Instant untimedAt,
            @Nullable Double frequencyHz,
            @Nullable Instant loadsAt,
            long intervalMillis,
            int intervals) {}

    private @Nullable Pace pace;
    private @Nullable Pace before;
    private Pace.@Nullable Mark behind;
    private long wrongDates;
    private @Nullable Instant untimedAt;
    private @Nullable Double frequencyHz;
    private @Nullable Instant loadsAt;
    private long intervalMillis;
    private int intervals;

    Timing(@Nullable Pace pace, @Nullable TimingState saved) {
        this.pace = pace;
        if (saved != null) {
            before = saved.before();
            behind = saved.behind();
            wrongDates = saved.wrongDates();
            untimedAt = saved.untimedAt();
            frequencyHz = saved.frequencyHz();
            loadsAt = saved.loadsAt();
            intervalMillis = saved.intervalMillis();
            intervals = saved.intervals();
        }
    }

    /** Returns the time of a batch's findings: its own if that can be true, or else the present. */
    Instant dateOf(ReadingBatch batch, Instant now) {
        Instant at = batch.hasMeasuredAt() ? Events.instant(batch.getMeasuredAt()) : now;
        boolean isFarBack =
                pace != null
                        && !batch.getHistorical()
                        && at.isBefore(
                                (before == null ? pace : before)
                                        .latest()
                                        .at()
                                        .minus(FURTHEST_BACK));
        return isPossible(at, now) && !isFarBack && at.isBefore(now.plus(Pace.STRIDE)) ? at : now;
    }

    /** Takes in a batch, after which the test has reached a cycle. */
    void advance(ReadingBatch batch, Instant now, long cycle, boolean hasAdvanced) {
        hear(batch, now);
        Instant at = batch.hasMeasuredAt() ? Events.instant(batch.getMeasuredAt()) : now;
        if (!isPossible(at, now)) {
            wrongDates++;
        } else if (batch.hasMeasuredAt() || !(batch.hasTicket() || batch.getHistorical())) {
            mark(new Pace.Mark(at, cycle));
            return;
        }
        // The time at which such readings arrive says nothing of when they were taken.
        untimedAt = hasAdvanced || untimedAt == null ? now : untimedAt;
        for (Peak peak : batch.getPeaksList()) {
            frequencyHz = peak.hasFrequencyHz() ? (Double) peak.getFrequencyHz() : frequencyHz;
        }
        for (Block block : batch.getBlocksList()) {
            frequencyHz = block.hasFrequencyHz() ? (Double) block.getFrequencyHz() : frequencyHz;
        }
    }

    /** Returns when the rig counts as silent if nothing more comes, or null before any readings. */
    @Nullable Instant silentAt() {
        long millis = Math.max(SHORTEST_SILENCE.toMillis(), SILENT_INTERVALS * intervalMillis);
        return loadsAt == null
                ? null
                : loadsAt.plusMillis(Math.min(millis, LONGEST_SILENCE.toMillis()));
    }

    @Nullable Instant advancedAt() {
        return pace == null ? untimedAt : pace.latest().at();
    }

    @Nullable Double cyclesPerSecond() {
        Double measured = pace == null ? null : pace.cyclesPerSecond();
        return measured == null ? frequencyHz : measured;
    }

    List<Warning> warnings() {
        String message =
                "Batches whose date cannot be right: %s. Their readings count, but not their times."
                        .formatted(Numbers.count(wrongDates));
        return wrongDates == 0 ? List.of() : List.of(new Warning("dates-set-aside", message));
    }

    @Nullable Pace pace() {
        return pace;
    }

    TimingState state() {
        return new TimingState(
                before,
                behind,
                wrongDates,
                untimedAt,
                frequencyHz,
                loadsAt,
                intervalMillis,
                intervals);
    }

    private static boolean isPossible(Instant at, Instant now) {
        return at.equals(now)
                || (at.isAfter(EARLIEST_DATE) && at.isBefore(now.plus(FURTHEST_AHEAD)));
    }

    /** A thermometer that goes on sending does not keep its rig from falling silent. */
    private void hear(ReadingBatch batch, Instant now) {
        int others =
                batch.getPeaksCount()
                        + batch.getSamplesCount()
                        + batch.getBlocksCount()
                        + batch.getCracksCount();
        if (loadsAt != null && others == 0) {
            return;
        }
        if (loadsAt != null && !batch.getHistorical()) {
            long millis =
                    Math.min(LONGEST_SILENCE.toMillis(), Duration.between(loadsAt, now).toMillis());
            intervals = Math.min(INTERVALS_AVERAGED, intervals + 1);
            intervalMillis += (millis - intervalMillis) / intervals;
        }
        loadsAt = now;
    }

    private void mark(Pace.Mark mark) {
        if (pace == null) {
            pace = Pace.start(mark.at(), mark.cycle());
            return;
        }
        if (mark.cycle() == pace.latest().cycle()) {
            return;
        }
        Duration back = Duration.between(mark.at(), pace.latest().at());
        if (back.compareTo(Pace.STRIDE) <= 0) {
            before = pace;
            pace = pace.reached(mark.at(), mark.cycle());
            behind = null;
        } else if (before != null && behind == null && !mark.at().isBefore(before.latest().at())) {
            // The latest date was the odd one out.
            wrongDates++;
            pace = before.reached(mark.at(), mark.cycle());
        } else if (behind != null && !mark.at().isBefore(behind.at())) {
            // The rig's clock has been set back.
            before = Pace.start(behind.at(), behind.cycle());
            pace = before.reached(mark.at(), mark.cycle());
            behind = null;
        } else {
            wrongDates += back.compareTo(FURTHEST_BACK) > 0 ? 1 : 0;
            behind = mark;
        }
    }
}

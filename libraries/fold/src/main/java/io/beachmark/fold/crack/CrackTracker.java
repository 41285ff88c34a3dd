package io.beachmark.fold.crack;

import io.beachmark.events.CrackReading;
import io.beachmark.events.ReadingBatch;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Findings.Evidence;
import io.beachmark.fold.tracking.Findings.Finding;
import io.beachmark.fold.tracking.Numbers;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.crack.CrackPoint;
import io.beachmark.results.CrackCharts;
import io.beachmark.results.CrackGrowthResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows a test's crack.
 *
 * <p>Its state is the readings alone. Flags, rates and fits are worked out from them when asked
 * for, so a late reading or a corrected definition changes the whole evaluation.
 */
public final class CrackTracker {
    private static final int CAPACITY = 2000;

    /**
     * What a tracker remembers.
     *
     * @param received how many readings have arrived
     * @param stride 1, or a power of two once thinning keeps only one reading in so many
     * @param readings the kept readings, in order of arrival
     * @param latest the reading at the highest cycle, which thinning never drops
     */
    public record State(
            long received, long stride, List<Reading> readings, @Nullable Reading latest) {}

    /**
     * A crack length as it was sent.
     *
     * @param number its place in the order of arrival, from 0
     */
    public record Reading(long number, long cycle, double lengthMm) {}

    private final CrackPlan plan;
    private final List<Reading> readings;
    private long received;
    private long stride;
    private @Nullable Reading latest;
    private @Nullable Evaluation evaluation;

    /** Starts a tracker, or goes on from what {@link #state} returned, under any plan. */
    public CrackTracker(CrackPlan plan, @Nullable State saved) {
        this.plan = plan;
        State state = saved == null ? new State(0, 1, List.of(), null) : saved;
        readings = new ArrayList<>(state.readings());
        received = state.received();
        stride = state.stride();
        latest = state.latest();
    }

    /** Records the batch's crack readings, and reports the earliest that means failure. */
    public void apply(ReadingBatch batch, Findings findings) {
        CrackReading failure = null;
        for (CrackReading reading : batch.getCracksList()) {
            add(new Reading(received++, reading.getCycle(), reading.getLengthMm()));
            if (reading.getLengthMm() >= plan.failureLengthMm()
                    && (failure == null || reading.getCycle() < failure.getCycle())) {
                failure = reading;
            }
        }
        if (failure != null) {
            findings.fail("critical-length", failureAt(failure));
        }
    }

    /** Returns the crack's present state and fits, or null before the first reading. */
    public @Nullable CrackGrowthResult result() {
        return received == 0 ? null : evaluation().result(received);
    }

    /** Returns the readings and rates with their flags, or null before the first reading. */
    public @Nullable CrackCharts charts() {
        return received == 0 ? null : evaluation().charts();
    }

    public List<Warning> warnings() {
        return received == 0 ? List.of() : CrackWarnings.of(plan, evaluation(), received, stride);
    }

    public State state() {
        return new State(received, stride, List.copyOf(readings), latest);
    }

    private void add(Reading reading) {
        evaluation = null;
        if (latest == null || reading.cycle() >= latest.cycle()) {
            latest = reading;
        }
        if (survivesThinning(reading)) {
            readings.add(reading);
        }
        if (readings.size() > CAPACITY) {
            stride *= 2;
            readings.removeIf(kept -> !survivesThinning(kept));
        }
    }

    private boolean survivesThinning(Reading reading) {
        return reading.number() % stride == 0;
    }

    private Evaluation evaluation() {
        if (evaluation == null) {
            List<Reading> all = new ArrayList<>(readings);
            if (latest != null && !survivesThinning(latest)) {
                all.add(latest);
            }
            all.sort(Comparator.comparingLong(Reading::cycle));
            evaluation =
                    new Evaluation(
                            plan,
                            all.stream()
                                    .map(each -> new CrackPoint(each.cycle(), each.lengthMm()))
                                    .toList());
        }
        return evaluation;
    }

    private Finding failureAt(CrackReading reading) {
        String limit =
                plan.criticalLengthMm() == null
                        ? "the specimen is broken through at"
                        : "the critical length is";
        return Finding.at(
                reading.getCycle(),
                "The crack reached %s mm; %s %s mm."
                        .formatted(
                                Numbers.brief(reading.getLengthMm()),
                                limit,
                                Numbers.brief(plan.failureLengthMm())),
                new Evidence("lengthMm", reading.getLengthMm()),
                new Evidence("criticalLengthMm", plan.failureLengthMm()));
    }
}

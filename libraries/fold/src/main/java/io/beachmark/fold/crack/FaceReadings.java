package io.beachmark.fold.crack;

import io.beachmark.events.CrackReading;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The readings of one face of one crack. A long run of them is thinned evenly. */
final class FaceReadings {
    private static final int CAPACITY = 2000;

    /**
     * What is stored.
     *
     * @param stride 1, or a power of two once thinning keeps only one reading in so many
     * @param readings the kept readings, in order of arrival
     * @param latest the reading at the highest cycle, which thinning never drops
     */
    record State(
            Site site,
            long received,
            long stride,
            List<Reading> readings,
            @Nullable Reading latest) {}

    /**
     * A crack length.
     *
     * @param number its place in the order of arrival, from 0
     */
    record Reading(
            long number,
            long cycle,
            double lengthMm,
            @Nullable String method,
            @Nullable Double angleDeg) {}

    private final Site site;
    private final List<Reading> readings;
    private long received;
    private long stride;
    private @Nullable Reading latest;

    FaceReadings(Site site) {
        this(new State(site, 0, 1, List.of(), null));
    }

    FaceReadings(State saved) {
        site = saved.site();
        readings = new ArrayList<>(saved.readings());
        received = saved.received();
        stride = saved.stride();
        latest = saved.latest();
    }

    Site site() {
        return site;
    }

    long highestCycle() {
        return latest == null ? 0 : latest.cycle();
    }

    long stride() {
        return stride;
    }

    /** Adds a reading. One that takes the place of another is thinned as that one would be. */
    void add(CrackReading sent, double lengthMm, @Nullable Reading replaced) {
        Reading reading =
                new Reading(
                        replaced == null ? received++ : replaced.number(),
                        sent.getCycle(),
                        lengthMm,
                        CrackGauges.method(sent),
                        sent.hasAngleDeg() ? sent.getAngleDeg() : null);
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

    /** Takes out the readings at a cycle, and returns them. */
    List<Reading> remove(long cycle) {
        List<Reading> removed =
                byCycle().stream().filter(reading -> reading.cycle() == cycle).toList();
        readings.removeAll(removed);
        if (latest != null && latest.cycle() == cycle) {
            latest = readings.stream().max(Comparator.comparingLong(Reading::cycle)).orElse(null);
        }
        return removed;
    }

    List<Reading> byCycle() {
        List<Reading> all = new ArrayList<>(readings);
        if (latest != null && !survivesThinning(latest)) {
            all.add(latest);
        }
        all.sort(Comparator.comparingLong(Reading::cycle));
        return all;
    }

    State state() {
        return new State(site, received, stride, List.copyOf(readings), latest);
    }

    private boolean survivesThinning(Reading reading) {
        return reading.number() % stride == 0;
    }
}

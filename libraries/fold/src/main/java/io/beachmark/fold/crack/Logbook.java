package io.beachmark.fold.crack;

import io.beachmark.events.CrackCorrection;
import io.beachmark.events.CrackReading;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Numbers;
import io.beachmark.results.CrackCharts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A test's crack readings by site, with those that were corrected and those that mean failure. */
final class Logbook {
    static final int MOST_SITES = 16;
    private static final int MOST_REMEMBERED = 200;

    /**
     * What the logbook remembers.
     *
     * @param untracked how many readings came from sites beyond the limit
     * @param superseded the latest readings that a correction has replaced
     * @param breaches the earliest readings that mean failure, whether or not thinning kept them
     */
    record State(
            long received,
            long untracked,
            List<FaceReadings.State> tracks,
            List<CrackCharts.Reading> superseded,
            List<Breach> breaches) {}

    record Breach(Site site, long cycle, double lengthMm) {}

    private final CrackPlan plan;
    private final Map<Site, FaceReadings> tracks = new LinkedHashMap<>();
    private final List<CrackCharts.Reading> superseded;
    private final List<Breach> breaches;
    private long received;
    private long untracked;

    Logbook(CrackPlan plan, State saved) {
        this.plan = plan;
        saved.tracks()
                .forEach(
                        faceReadings ->
                                tracks.put(faceReadings.site(), new FaceReadings(faceReadings)));
        superseded = new ArrayList<>(saved.superseded());
        breaches = new ArrayList<>(saved.breaches());
        received = saved.received();
        untracked = saved.untracked();
    }

    /** Enters a reading, and returns its length; nothing if it only withdraws another. */
    OptionalDouble enter(CrackReading reading, String source, Findings findings) {
        Site site = Site.of(reading);
        OptionalDouble length =
                reading.getCorrection().getWithdraw()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(plan.gauges().lengthMm(reading));
        FaceReadings.Reading replaced =
                reading.hasCorrection() ? correct(reading, length, source, findings) : null;
        if (length.isPresent()) {
            received++;
            if (tracks.containsKey(site) || tracks.size() < MOST_SITES) {
                tracks.computeIfAbsent(site, FaceReadings::new)
                        .add(reading, length.getAsDouble(), replaced);
            } else {
                untracked++;
            }
            if (length.getAsDouble() >= plan.failureLengthMm()) {
                breaches.add(new Breach(site, reading.getCycle(), length.getAsDouble()));
                breaches.sort(Comparator.comparingLong(Breach::cycle));
                breaches.subList(Math.min(MOST_REMEMBERED, breaches.size()), breaches.size())
                        .clear();
            }
        }
        return length;
    }

    Optional<Breach> earliestBreach() {
        return breaches.stream().findFirst();
    }

    /** Returns the cracks that have a reading, the longest first. */
    List<Crack> cracks() {
        Map<Optional<String>, List<FaceReadings>> byCrack = new LinkedHashMap<>();
        for (FaceReadings faceReadings : tracks.values()) {
            byCrack.computeIfAbsent(
                            Optional.ofNullable(faceReadings.site().crack()),
                            name -> new ArrayList<>())
                    .add(faceReadings);
        }
        return byCrack.values().stream()
                .flatMap(faces -> Crack.of(plan, faces).stream())
                .sorted(Comparator.comparingDouble((Crack crack) -> -crack.tip().lengthMm()))
                .toList();
    }

    List<CrackCharts.Reading> superseded() {
        return superseded;
    }

    long received() {
        return received;
    }

    long highestCycle() {
        return tracks.values().stream().mapToLong(FaceReadings::highestCycle).max().orElse(0);
    }

    long untracked() {
        return untracked;
    }

    long largestStride() {
        return tracks.values().stream().mapToLong(FaceReadings::stride).max().orElse(1);
    }

    State state() {
        return new State(
                received,
                untracked,
                tracks.values().stream().map(FaceReadings::state).toList(),
                List.copyOf(superseded),
                List.copyOf(breaches));
    }

    private FaceReadings.@Nullable Reading correct(
            CrackReading reading, OptionalDouble length, String source, Findings findings) {
        Site site = Site.of(reading);
        CrackCorrection correction = reading.getCorrection();
        long cycle = correction.hasCycle() ? correction.getCycle() : reading.getCycle();
        FaceReadings faceReadings = tracks.get(site);
        List<FaceReadings.Reading> wrong =
                faceReadings == null ? List.of() : faceReadings.remove(cycle);
        breaches.removeIf(breach -> breach.site().equals(site) && breach.cycle() == cycle);
        for (FaceReadings.Reading each : wrong) {
            superseded.add(
                    new CrackCharts.Reading(
                            cycle,
                            each.lengthMm(),
                            site.crack(),
                            site.face(),
                            each.method(),
                            List.of(Flag.SUPERSEDED.code())));
        }
        superseded.subList(0, Math.max(0, superseded.size() - MOST_REMEMBERED)).clear();
        String old =
                wrong.isEmpty()
                        ? "not among those kept"
                        : wrong.stream()
                                .map(each -> Numbers.brief(each.lengthMm()) + " mm")
                                .collect(Collectors.joining(" and "));
        String change =
                length.isEmpty()
                        ? "withdrawn"
                        : "replaced by %s mm at cycle %s"
                                .formatted(
                                        Numbers.brief(length.getAsDouble()),
                                        Numbers.count(reading.getCycle()));
        findings.note(
                "reading-corrected",
                cycle,
                "The reading of %s at cycle %s, %s, was %s. Reason from %s: %s"
                        .formatted(
                                site.words(),
                                Numbers.count(cycle),
                                old,
                                change,
                                source,
                                correction.getReason()));
        return wrong.isEmpty() ? null : wrong.get(0);
    }
}

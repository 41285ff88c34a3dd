package io.beachmark.ndt.dossier;

import io.beachmark.events.Messages;
import io.beachmark.mechanics.ndt.Verdict;
import io.beachmark.mechanics.ndt.acceptance.Indication;
import io.beachmark.mechanics.ndt.acceptance.Weld;
import io.beachmark.mechanics.ndt.flaw.SurfaceFlaw;
import io.beachmark.results.inspections.Dossier;
import io.beachmark.results.inspections.FlawHistory;
import io.beachmark.results.inspections.Inspection;
import io.beachmark.results.inspections.InspectionRecord;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows a specimen's flaws through its signed inspections, in order of cycle count. */
final class FlawTracker {
    private final Forecaster forecaster;
    private final double aspectRatio;
    private final Map<String, FlawHistory> flaws = new LinkedHashMap<>();

    /** The latest full sizing of each flaw that is still there. */
    private final Map<String, Origin> sized = new LinkedHashMap<>();

    /** By weld, the clean inspection that vouches for the longest life. */
    private final Map<String, Origin> clean = new TreeMap<>();

    private final List<Dossier.Entry> timeline = new ArrayList<>();

    FlawTracker(Forecaster forecaster, double aspectRatio) {
        this.forecaster = forecaster;
        this.aspectRatio = aspectRatio;
    }

    void take(InspectionRecord record) {
        Inspection inspection = record.inspection();
        Verdict verdict = record.evaluation().verdict();
        note(
                record,
                "inspection-recorded",
                inspection.method().title()
                        + " inspection"
                        + (verdict == null
                                ? "."
                                : ": "
                                        + Messages.jsonName(verdict.name()).replace('-', ' ')
                                        + "."));
        Objects.requireNonNullElse(inspection.removedFlaws(), List.<String>of())
                .forEach(name -> remove(name, record));
        record.flaws().forEach(link -> sight(record, link));
        for (Origin origin : Origin.sizedBy(record)) {
            origin.flaws().forEach(name -> sized.put(name, origin));
            if (forecaster.hasBasis()) {
                note(record, "flaw-assessed", Wording.outcome(forecaster.forecast(origin)));
            }
        }
        if (forecaster.hasBasis()
                && record.flaws().stream()
                        .noneMatch(link -> record.indicationOf(link).mayBeCrack())) {
            Origin.missedBy(record, aspectRatio)
                    .ifPresent(
                            missed ->
                                    clean.merge(inspection.weldMark(), missed, this::longerLived));
        }
    }

    List<FlawHistory> flaws() {
        return List.copyOf(flaws.values());
    }

    List<Dossier.Entry> timeline() {
        return List.copyOf(timeline);
    }

    /**
     * Returns the sized flaws, and for each weld that has no crack the one that may have been
     * missed.
     */
    List<Origin> origins() {
        Map<String, Origin> missed = new TreeMap<>(clean);
        sized.values().stream()
                .filter(Origin::mayBeCrack)
                .forEach(origin -> missed.remove(origin.record().inspection().weldMark()));
        return Stream.concat(sized.values().stream().distinct(), missed.values().stream()).toList();
    }

    /** Returns the flaws that are still there and whose height or length is unknown. */
    List<FlawHistory> unsized() {
        return flaws.values().stream()
                .filter(flaw -> !flaw.removed() && !sized.containsKey(flaw.name()))
                .toList();
    }

    private void remove(String name, InspectionRecord record) {
        FlawHistory flaw = flaws.get(name);
        if (flaw != null) {
            flaws.put(name, new FlawHistory(name, flaw.weld(), true, flaw.sightings()));
            sized.remove(name);
            note(record, "flaw-removed", "Flaw " + name + " was removed.");
        }
    }

    private void sight(InspectionRecord record, InspectionRecord.FlawLink link) {
        Inspection inspection = record.inspection();
        Indication seen = record.indicationOf(link);
        Origin origin =
                sized.containsKey(link.flaw())
                        ? sized.get(link.flaw())
                        : clean.get(inspection.weldMark());
        SurfaceFlaw forecast =
                origin == null ? null : forecaster.sizeAt(origin, inspection.cycle()).orElse(null);
        // The length of a missed flaw was only assumed, so its depth alone is held against it.
        boolean outgrew =
                origin != null
                        && forecast != null
                        && (exceeds(seen.heightMm(), forecast.depthMm())
                                || (!origin.flaws().isEmpty()
                                        && exceeds(seen.lengthMm(), forecast.lengthMm())));
        FlawHistory before = flaws.get(link.flaw());
        List<FlawHistory.Sighting> sightings =
                new ArrayList<>(before == null ? List.of() : before.sightings());
        FlawHistory.Sighting sighting =
                new FlawHistory.Sighting(
                        record.id(),
                        inspection.method(),
                        inspection.cycle(),
                        seen.heightMm(),
                        seen.lengthMm(),
                        forecast,
                        outgrew);
        if (sightings.isEmpty()) {
            note(
                    record,
                    "flaw-found",
                    "Flaw " + link.flaw() + " was found: " + Wording.size(sighting) + ".");
        } else if (hasGrown(sightings.get(sightings.size() - 1), sighting)) {
            note(
                    record,
                    "flaw-grew",
                    "Flaw " + link.flaw() + " has grown: " + Wording.size(sighting) + ".");
        }
        sightings.add(sighting);
        Weld weld = inspection.weld();
        flaws.put(
                link.flaw(),
                new FlawHistory(link.flaw(), weld == null ? null : weld.id(), false, sightings));
    }

    private Origin longerLived(Origin earlier, Origin later) {
        return endOf(earlier) > endOf(later) ? earlier : later;
    }

    private long endOf(Origin origin) {
        return Objects.requireNonNullElse(forecaster.forecast(origin).endCycle(), Long.MAX_VALUE);
    }

    private static boolean hasGrown(FlawHistory.Sighting before, FlawHistory.Sighting now) {
        return exceeds(now.heightMm(), before.heightMm())
                || exceeds(now.lengthMm(), before.lengthMm());
    }

    private static boolean exceeds(@Nullable Double value, @Nullable Double limit) {
        return value != null && limit != null && value > limit;
    }

    private void note(InspectionRecord record, String type, String message) {
        timeline.add(
                new Dossier.Entry(
                        record.inspectedAt(),
                        record.inspection().cycle(),
                        type,
                        message,
                        record.id()));
    }
}

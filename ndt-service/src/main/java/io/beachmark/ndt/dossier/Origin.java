package io.beachmark.ndt.dossier;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.ndt.acceptance.Indication;
import io.beachmark.mechanics.ndt.acceptance.Weld;
import io.beachmark.mechanics.ndt.flaw.FlawMerging;
import io.beachmark.mechanics.ndt.flaw.PlanarFlaw;
import io.beachmark.mechanics.ndt.flaw.SurfaceFlaw;
import io.beachmark.mechanics.ndt.pod.PodFit;
import io.beachmark.mechanics.ndt.pod.PodStudy;
import io.beachmark.results.inspections.InspectionRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A size from which growth is forecast.
 *
 * @param flaws the flaws that it stands for; none for one that the inspection could have missed
 * @param size with the sizing uncertainty added
 */
record Origin(
        List<String> flaws, InspectionRecord record, SurfaceFlaw size, List<Warning> warnings) {
    long cycle() {
        return record.inspection().cycle();
    }

    boolean mayBeCrack() {
        return record.flaws().stream()
                .anyMatch(
                        link ->
                                flaws.contains(link.flaw())
                                        && record.indicationOf(link).mayBeCrack());
    }

    /** Returns the largest flaw that an inspection could have missed, if it says. */
    static Optional<Origin> missedBy(InspectionRecord record, double aspectRatio) {
        PodFit detection =
                Objects.requireNonNullElse(record.corrected(), record.evaluation()).detection();
        Double limitMm =
                detection == null
                        ? record.inspection().detectionLimitMm()
                        : (Double) detection.a9095Mm();
        if (limitMm == null || !record.inspection().method().isNonDestructive()) {
            return Optional.empty();
        }
        boolean isLength =
                detection != null && detection.sizeMeasure() == PodStudy.SizeMeasure.LENGTH;
        SurfaceFlaw size =
                isLength
                        ? new SurfaceFlaw(aspectRatio * limitMm / 2, limitMm)
                        : new SurfaceFlaw(limitMm, 2 * limitMm / aspectRatio);
        List<Warning> warnings = new ArrayList<>();
        if (detection != null && !detection.equals(record.evaluation().detection())) {
            warnings.add(
                    new Warning(
                            "detection-limit-corrected",
                            "The forecast starts from the detection study as it is fitted now, not from the a90/95 in inspection "
                                    + record.id()
                                    + "."));
        }
        return Optional.of(new Origin(List.of(), record, size, warnings));
    }

    /** Returns the flaws that a record sizes in height and length, merged where they interact. */
    static List<Origin> sizedBy(InspectionRecord record) {
        Weld weld = record.inspection().weld();
        if (weld == null) {
            return List.of();
        }
        // Flaws are taken as coplanar unless they lie on opposite sides of the weld or have no
        // place.
        Map<String, List<InspectionRecord.FlawLink>> planes =
                record.flaws().stream()
                        .filter(
                                link ->
                                        record.indicationOf(link).heightMm() != null
                                                && record.indicationOf(link).lengthMm() != null)
                        .collect(
                                Collectors.groupingBy(
                                        link -> plane(record.indicationOf(link), link),
                                        TreeMap::new,
                                        Collectors.toList()));
        return planes.values().stream()
                .flatMap(links -> merged(record, links, weld.thicknessMm()))
                .toList();
    }

    private static String plane(Indication indication, InspectionRecord.FlawLink link) {
        if (indication.positionMm() == null) {
            return "alone " + link.indication();
        }
        return indication.acrossMm() != null && indication.acrossMm() < 0
                ? "near side"
                : "far side";
    }

    private static Stream<Origin> merged(
            InspectionRecord record, List<InspectionRecord.FlawLink> links, double thicknessMm) {
        List<PlanarFlaw> flaws =
                links.stream()
                        .map(link -> rectangle(record.indicationOf(link), thicknessMm))
                        .toList();
        FlawMerging merging = FlawMerging.of(new FlawMerging.Input(thicknessMm, flaws));
        return merging.flaws().stream()
                .map(
                        group -> {
                            List<Warning> warnings = new ArrayList<>(merging.warnings());
                            if (group.flaw().isEmbedded(thicknessMm)) {
                                warnings.add(
                                        new Warning(
                                                "recharacterised",
                                                "An embedded flaw is assessed as if its ligament to the nearer surface had failed, which errs on the safe side."));
                            }
                            return new Origin(
                                    group.members().stream().map(i -> links.get(i).flaw()).toList(),
                                    record,
                                    group.surfaceFlaw(),
                                    warnings);
                        });
    }

    /** An embedded flaw of unknown depth is put at mid-thickness, where its ligament is longest. */
    private static PlanarFlaw rectangle(Indication indication, double thicknessMm) {
        double errorMm = Objects.requireNonNullElse(indication.uncertaintyMm(), 0.0);
        double heightMm = Objects.requireNonNull(indication.heightMm()) + errorMm;
        double unknownDepthMm =
                indication.embedded() ? Math.max(0, (thicknessMm - heightMm) / 2) : 0;
        return new PlanarFlaw(
                Objects.requireNonNullElse(indication.positionMm(), 0.0) - errorMm / 2,
                Objects.requireNonNull(indication.lengthMm()) + errorMm,
                heightMm,
                Objects.requireNonNullElse(indication.depthMm(), unknownDepthMm));
    }
}

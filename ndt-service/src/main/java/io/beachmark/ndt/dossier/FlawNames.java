package io.beachmark.ndt.dossier;

import io.beachmark.mechanics.ndt.acceptance.Indication;
import io.beachmark.results.inspections.Inspection;
import io.beachmark.results.inspections.InspectionRecord;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells which flaw each indication of a newly signed record is a sighting of. */
public final class FlawNames {
    /** The latest sighting of each flaw on the same weld. */
    private final Map<String, Indication> known = new LinkedHashMap<>();

    private final Set<String> used = new HashSet<>();

    private FlawNames(List<InspectionRecord> earlier, String weld) {
        for (InspectionRecord record : earlier) {
            if (record.state() == InspectionRecord.State.SIGNED
                    && record.inspection().removedFlaws() != null) {
                record.inspection().removedFlaws().forEach(known::remove);
            }
            for (InspectionRecord.FlawLink link : record.flaws()) {
                used.add(link.flaw());
                if (record.inspection().weldMark().equals(weld)) {
                    known.put(link.flaw(), record.indicationOf(link));
                }
            }
        }
    }

    /**
     * Links an indication to the flaw that it names, else to a known one that it overlaps along the
     * weld, else to a new one. Without positions, a lone indication is a weld's lone flaw.
     */
    public static List<InspectionRecord.FlawLink> link(Inspection inspection, SpecimenFile file) {
        FlawNames names =
                new FlawNames(
                        file.records().stream().sorted(SpecimenFile.BY_CYCLE).toList(),
                        inspection.weldMark());
        List<Indication> found = inspection.found();
        boolean lone =
                found.stream().filter(FlawNames::isFlaw).count() == 1 && names.known.size() == 1;
        if (inspection.removedFlaws() != null) {
            inspection.removedFlaws().forEach(names.known::remove);
        }
        found.stream().map(Indication::flaw).filter(Objects::nonNull).forEach(names::take);
        List<InspectionRecord.FlawLink> links = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            Indication indication = found.get(i);
            if (isFlaw(indication)) {
                String stated = indication.flaw();
                links.add(
                        new InspectionRecord.FlawLink(
                                i + 1, stated == null ? names.nameOf(indication, lone) : stated));
            }
        }
        return links;
    }

    private static boolean isFlaw(Indication indication) {
        return indication.flaw() != null
                || indication.mayBeCrack()
                || (indication.isPlanar()
                        && indication.heightMm() != null
                        && indication.lengthMm() != null);
    }

    private String nameOf(Indication indication, boolean lone) {
        return take(
                known.entrySet().stream()
                        .filter(flaw -> isSame(flaw.getValue(), indication, lone))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElseGet(this::unusedName));
    }

    private String unusedName() {
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> "F" + i)
                .filter(name -> !used.contains(name))
                .findFirst()
                .orElseThrow();
    }

    private String take(String name) {
        known.remove(name);
        used.add(name);
        return name;
    }

    private static boolean isSame(Indication before, Indication now, boolean lone) {
        Double from = before.positionMm();
        Double to = now.positionMm();
        if (from == null || to == null) {
            return lone;
        }
        boolean otherToe =
                before.acrossMm() != null
                        && now.acrossMm() != null
                        && before.acrossMm() * now.acrossMm() < 0;
        return !otherToe && from <= to + reach(now) && to <= from + reach(before);
    }

    private static double reach(Indication indication) {
        return Objects.requireNonNullElse(indication.lengthMm(), 0.0)
                + Objects.requireNonNullElse(indication.uncertaintyMm(), 0.0);
    }
}

package io.beachmark.ndt.sync;

import io.beachmark.events.CrackCorrection;
import io.beachmark.events.CrackReading;
import io.beachmark.events.ReadingBatch;
import io.beachmark.mechanics.ndt.acceptance.Indication;
import io.beachmark.ndt.dossier.SpecimenFile;
import io.beachmark.results.inspections.Inspection;
import io.beachmark.results.inspections.InspectionRecord;
import io.beachmark.results.inspections.SpecimenTests;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a specimen's signed cracks into readings for one of its tests.
 *
 * <p>There is one batch for each signature that concerns the test, numbered in the order of the
 * log. So every replica and every replay makes the same batches, and each counts once.
 */
final class CrackBatches {
    static final String SOURCE = "ndt";

    private final String specimen;
    private final SpecimenTests tests;
    private final SpecimenTests.Run run;

    private CrackBatches(String specimen, SpecimenTests tests, SpecimenTests.Run run) {
        this.specimen = specimen;
        this.tests = tests;
        this.run = run;
    }

    static List<ReadingBatch> of(SpecimenFile file, SpecimenTests tests, SpecimenTests.Run run) {
        CrackBatches maker = new CrackBatches(file.specimen(), tests, run);
        List<ReadingBatch> batches = new ArrayList<>();
        for (SpecimenFile.Signing signing : file.signings()) {
            List<CrackReading> readings = maker.changes(signing);
            if (!readings.isEmpty()) {
                batches.add(
                        ReadingBatch.newBuilder()
                                .setSource(SOURCE)
                                .setSequence(batches.size())
                                .addAllCracks(readings)
                                .build());
            }
        }
        return batches;
    }

    /** A correction replaces each reading that it measures again, and withdraws the others. */
    private List<CrackReading> changes(SpecimenFile.Signing signing) {
        List<CrackReading> fresh = readings(signing.signed());
        if (signing.superseded() == null) {
            return fresh;
        }
        List<CrackReading> stale = readings(signing.superseded());
        CrackCorrection correction =
                CrackCorrection.newBuilder()
                        .setReason(
                                Objects.requireNonNull(
                                        signing.signed().inspection().correctionReason()))
                        .build();
        Stream<CrackReading> withdrawn =
                stale.stream()
                        .filter(reading -> !hasPlaceOf(fresh, reading))
                        .map(
                                reading ->
                                        reading.toBuilder()
                                                .clearLengthMm()
                                                .setCorrection(
                                                        correction.toBuilder().setWithdraw(true))
                                                .build());
        Stream<CrackReading> changed =
                fresh.stream()
                        .filter(reading -> !stale.contains(reading))
                        .map(
                                reading ->
                                        hasPlaceOf(stale, reading)
                                                ? reading.toBuilder()
                                                        .setCorrection(correction)
                                                        .build()
                                                : reading);
        return Stream.concat(withdrawn, changed).toList();
    }

    private static boolean hasPlaceOf(List<CrackReading> readings, CrackReading reading) {
        return readings.stream()
                .anyMatch(
                        other ->
                                other.getCycle() == reading.getCycle()
                                        && other.getCrack().equals(reading.getCrack()));
    }

    private List<CrackReading> readings(InspectionRecord record) {
        Inspection inspection = record.inspection();
        if (!inspection.specimen().equals(specimen)
                || !tests.at(inspection.cycle()).equals(Optional.of(run))) {
            return List.of();
        }
        List<CrackReading> readings = new ArrayList<>();
        for (InspectionRecord.FlawLink link : record.flaws()) {
            Indication crack = record.indicationOf(link);
            // A length that stands in for a height gets a name of its own, so the two never mix.
            boolean standsIn = inspection.crackReading() == null && crack.heightMm() == null;
            Double sizeMm = standsIn ? crack.lengthMm() : size(crack, inspection.crackReading());
            if (crack.mayBeCrack() && sizeMm != null) {
                readings.add(
                        CrackReading.newBuilder()
                                .setCycle(Math.max(0, inspection.cycle() - run.firstCycle()))
                                .setLengthMm(sizeMm)
                                .setCrack(link.flaw() + (standsIn ? "-length" : ""))
                                .setMethod(
                                        inspection.method().abbreviation().toLowerCase(Locale.ROOT))
                                .build());
            }
        }
        return readings;
    }

    private static @Nullable Double size(
            Indication crack, Inspection.@Nullable CrackMeasure measure) {
        Double lengthMm = crack.lengthMm();
        return switch (Objects.requireNonNullElse(measure, Inspection.CrackMeasure.HEIGHT)) {
            case HEIGHT -> crack.heightMm();
            case LENGTH -> lengthMm;
            case HALF_LENGTH -> lengthMm == null ? null : (Double) (lengthMm / 2);
            case NONE -> null;
        };
    }
}

package io.beachmark.ndt.register;

import io.beachmark.kit.http.ProblemException;
import io.beachmark.results.inspections.Inspection;
import io.beachmark.results.inspections.InspectionRecord;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;

/** The conditions on signing a draft. Dates are days in UTC, and the last day is still valid. */
final class Signatures {
    private Signatures() {}

    /** A correction needs only the calibration that its measurements were made under. */
    static void requireValid(InspectionRecord draft, Instant at) {
        Inspection inspection = draft.inspection();
        LocalDate today = LocalDate.ofInstant(at, ZoneOffset.UTC);
        LocalDate certified = inspection.inspector().certificateValidUntil();
        LocalDate calibrated = inspection.equipment().calibrationValidUntil();
        LocalDate neededOn =
                inspection.corrects() == null
                        ? today
                        : LocalDate.ofInstant(draft.inspectedAt(), ZoneOffset.UTC);
        if (certified.isBefore(today)) {
            throw new ProblemException(
                    409,
                    "The record cannot be signed: the inspector's certificate expired on "
                            + certified
                            + ".");
        } else if (calibrated.isBefore(neededOn)) {
            throw new ProblemException(
                    409,
                    "The record cannot be signed: the equipment's calibration expired on "
                            + calibrated
                            + ".");
        }
    }
}

package io.beachmark.results.inspections;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The instrument that was used. */
public record Equipment(
        @Describe("Instrument") String name,
        @Describe("Serial number") @Nullable String serial,
        @Describe("Calibrated on") @Nullable LocalDate calibratedOn,
        @Describe("Calibration valid until") LocalDate calibrationValidUntil) {
    public Equipment {
        Require.that(
                calibratedOn == null || !calibratedOn.isAfter(calibrationValidUntil),
                "calibratedOn",
                "must not be after calibrationValidUntil");
    }
}

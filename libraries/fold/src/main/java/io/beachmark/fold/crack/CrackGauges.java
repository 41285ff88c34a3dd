package io.beachmark.fold.crack;

import io.beachmark.events.ComplianceGauge;
import io.beachmark.events.CrackGrowthSetup;
import io.beachmark.events.CrackReading;
import io.beachmark.events.PotentialDropGauge;
import io.beachmark.events.Specimen;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.crack.Compliance;
import io.beachmark.mechanics.crack.PotentialDrop;
import io.beachmark.mechanics.crack.StandardSpecimen;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns what a reading measured into a crack length. */
final class CrackGauges {
    private static final String COMPLIANCE = "compliance";
    private static final String POTENTIAL_DROP = "potential-drop";

    private final @Nullable Compliance compliance;
    private final @Nullable PotentialDrop potentialDrop;
    private final double nominalModulusMpa;

    CrackGauges(CrackGrowthSetup setup, @Nullable StandardSpecimen specimen, Specimen material) {
        nominalModulusMpa = material.getYoungsModulusMpa();
        compliance =
                setup.hasCompliance()
                        ? InvalidInputException.at(
                                "compliance",
                                () -> compliance(setup.getCompliance(), needed(specimen)))
                        : null;
        potentialDrop =
                setup.hasPotentialDrop()
                        ? InvalidInputException.at(
                                "potentialDrop",
                                () -> potentialDrop(setup.getPotentialDrop(), needed(specimen)))
                        : null;
    }

    /** Returns the length, and refuses a reading that does not give exactly one. */
    double lengthMm(CrackReading reading) {
        long given =
                Stream.of(
                                reading.hasLengthMm(),
                                reading.hasComplianceMmPerKn(),
                                reading.hasPotentialVolts())
                        .filter(has -> has)
                        .count();
        Require.that(given > 0, "lengthMm", "is required");
        Require.that(
                given == 1,
                "",
                "must give only one of lengthMm, complianceMmPerKn and potentialVolts");
        if (reading.hasComplianceMmPerKn()) {
            if (compliance == null) {
                throw new InvalidInputException(
                        "complianceMmPerKn", "needs crackGrowth.compliance in the definition");
            }
            return compliance.lengthMm(reading.getComplianceMmPerKn());
        }
        if (reading.hasPotentialVolts()) {
            if (potentialDrop == null) {
                throw new InvalidInputException(
                        "potentialVolts", "needs crackGrowth.potentialDrop in the definition");
            }
            return potentialDrop.lengthMm(reading.getPotentialVolts());
        }
        return reading.getLengthMm();
    }

    static @Nullable String method(CrackReading reading) {
        if (reading.hasMethod()) {
            return reading.getMethod();
        }
        return reading.hasComplianceMmPerKn()
                ? COMPLIANCE
                : reading.hasPotentialVolts() ? POTENTIAL_DROP : null;
    }

    /** Returns what to beware of, given the longest crack. */
    List<Warning> warnings(double lengthMm) {
        List<Warning> warnings = new ArrayList<>();
        if (compliance != null) {
            warnings.addAll(compliance.warnings(nominalModulusMpa));
        }
        if (potentialDrop != null) {
            warnings.add(PotentialDrop.UNCONFIRMED);
            if (!potentialDrop.isInRange(lengthMm)) {
                warnings.add(
                        new Warning(
                                "crack-outside-gauge-range",
                                "The potential-drop polynomial holds from a/W = 0.24 to 0.7."));
            }
        }
        return warnings;
    }

    private Compliance compliance(ComplianceGauge gauge, StandardSpecimen specimen) {
        Require.that(nominalModulusMpa > 0, "", "needs specimen.youngsModulusMpa");
        Compliance.Position position =
                switch (gauge.getPosition()) {
                    case FRONT_FACE -> Compliance.Position.FRONT_FACE;
                    case LOAD_LINE -> Compliance.Position.LOAD_LINE;
                    case CRACK_MOUTH -> Compliance.Position.CRACK_MOUTH;
                    case CENTRE_LINE -> Compliance.Position.CENTRE_LINE;
                    case POSITION_UNSPECIFIED, UNRECOGNIZED ->
                            throw new InvalidInputException("position", "is required");
                };
        Require.that(
                gauge.hasReferenceLengthMm() == gauge.hasReferenceComplianceMmPerKn(),
                "referenceLengthMm",
                "and referenceComplianceMmPerKn must be given together");
        Compliance nominal = new Compliance(specimen, position, nominalModulusMpa);
        return gauge.hasReferenceLengthMm()
                ? nominal.calibrated(
                        gauge.getReferenceLengthMm(), gauge.getReferenceComplianceMmPerKn())
                : nominal;
    }

    private static PotentialDrop potentialDrop(
            PotentialDropGauge gauge, StandardSpecimen specimen) {
        return new PotentialDrop(
                specimen,
                gauge.getReferenceVolts(),
                gauge.hasReferenceLengthMm() ? gauge.getReferenceLengthMm() : null,
                gauge.hasProbeDistanceMm() ? gauge.getProbeDistanceMm() : null);
    }

    private static StandardSpecimen needed(@Nullable StandardSpecimen specimen) {
        if (specimen == null) {
            throw new InvalidInputException("", "needs a compact, middle-tension or bend geometry");
        }
        return specimen;
    }
}

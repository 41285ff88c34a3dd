package io.beachmark.results.inspections;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.ndt.Technique;
import io.beachmark.mechanics.ndt.acceptance.Indication;
import io.beachmark.mechanics.ndt.acceptance.Weld;
import io.beachmark.mechanics.ndt.hardness.Traverse;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an inspector states about one examination of one specimen. */
public record Inspection(
        @Describe(
                        value = "Specimen",
                        help = "Its mark, or the id of a test that names no specimen.")
                String specimen,
        @Describe("Method") Technique method,
        @Describe(
                        value = "Cycle count",
                        help = "All the cycles that the specimen has had: 0 before its test.")
                long cycle,
        @Describe(value = "Load held", unit = "kN") @Nullable Double loadHeldKn,
        @Describe(value = "Inspected at", help = "Without it, when it is first saved.")
                @Nullable Instant inspectedAt,
        @Describe("Weld") @Nullable Weld weld,
        @Describe("Inspector") Inspector inspector,
        @Describe("Equipment") Equipment equipment,
        @Describe("Settings") @Nullable Settings settings,
        @Describe("Procedure and conditions") @Nullable Conditions conditions,
        @Describe(value = "Indications", help = "None means that nothing was found.")
                @Nullable List<Indication> indications,
        @Describe(
                        value = "Detection limit",
                        unit = "mm",
                        help = "The depth of the largest flaw that could have been missed.")
                @Nullable Double detectionLimitMm,
        @Describe(value = "Detection study", help = "Its a90/95 is then the detection limit.")
                @Nullable String podStudy,
        @Describe(
                        value = "Crack reading",
                        help =
                                "What the test's crack curve gets. Without it, the height where measured, else the length.")
                @Nullable CrackMeasure crackReading,
        @Describe(
                        value = "Flaws removed",
                        help = "The names of flaws that have been ground out or repaired.")
                @Nullable List<String> removedFlaws,
        @Describe("Hardness traverse") @Nullable Traverse hardness,
        @Describe("Fracture surface") @Nullable Fractography fractography,
        @Describe("Notes") @Nullable String notes,
        @Describe(value = "Corrects", help = "The signed record that this one supersedes.")
                @Nullable String corrects,
        @Describe("Reason for the correction") @Nullable String correctionReason,
        @Describe("Simulated") boolean simulated) {
    private static final long MAX_CYCLE = 1L << 53;

    /** The size of a crack that counts as its length in the test. */
    public enum CrackMeasure {
        HEIGHT,
        LENGTH,
        /** As for a middle-tension specimen. */
        HALF_LENGTH,
        NONE
    }

    public Inspection {
        Require.that(cycle >= 0 && cycle <= MAX_CYCLE, "cycle", "must be from 0 to " + MAX_CYCLE);
        Require.that(
                (corrects == null) == (correctionReason == null),
                "correctionReason",
                "must be given with corrects, and only then");
        Require.that(
                (hardness != null) == (method == Technique.HARDNESS),
                "hardness",
                "must be given for the method hardness, and only then");
        Require.that(
                (fractography != null) == (method == Technique.FRACTOGRAPHY),
                "fractography",
                "must be given for the method fractography, and only then");
        boolean nothingFound = indications == null || indications.isEmpty();
        if (method.isNonDestructive()) {
            Require.present("weld", weld);
            Require.that(
                    !nothingFound || detectionLimitMm != null || podStudy != null,
                    "detectionLimitMm",
                    "is required when nothing was found, unless a detection study is named");
        } else {
            Require.that(nothingFound, "indications", "belong to a non-destructive method");
        }
        if (detectionLimitMm != null) {
            Require.between("detectionLimitMm", detectionLimitMm, 0.001, 1000);
            Require.that(
                    podStudy == null,
                    "detectionLimitMm",
                    "must be left out when a detection study gives it");
        }
    }

    /** Returns the indications, of which there may be none. */
    public List<Indication> found() {
        return indications == null ? List.of() : indications;
    }

    /** Returns the weld's mark, which is empty for a specimen's only weld. */
    public String weldMark() {
        return weld == null || weld.id() == null ? "" : weld.id();
    }
}

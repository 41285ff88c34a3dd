package io.beachmark.mechanics.ndt.flaw;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import org.jspecify.annotations.Nullable;

/** The section that holds a flaw. */
public record Plate(
        @Describe(value = "Thickness B", unit = "mm") double thicknessMm,
        @Describe(value = "Full width W", unit = "mm") double widthMm,
        @Describe(
                        value = "Attachment length L",
                        unit = "mm",
                        help =
                                "Toe to toe, over the attachment or cap. Leave it out for a flaw away from a toe.")
                @Nullable Double attachmentLengthMm,
        @Describe(value = "Pinned ends", help = "The ends give no bending restraint.")
                boolean pinned) {
    public Plate {
        Require.between("thicknessMm", thicknessMm, 0.01, 1e5);
        Require.between("widthMm", widthMm, 0.01, 1e6);
        Require.positiveIfGiven("attachmentLengthMm", attachmentLengthMm);
    }
}

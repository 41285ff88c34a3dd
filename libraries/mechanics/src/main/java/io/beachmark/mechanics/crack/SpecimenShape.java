package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;

/** A standard specimen as an input names it. */
public record SpecimenShape(
        @Describe(value = "Type", help = "Lengths in a middle-tension specimen are half lengths.")
                Type type,
        @Describe(value = "Width W", unit = "mm") double widthMm,
        @Describe(value = "Thickness B", unit = "mm") double thicknessMm) {

    /** The standard specimens. */
    public enum Type {
        COMPACT,
        MIDDLE_TENSION,
        BEND
    }

    public SpecimenShape {
        Require.positive("widthMm", widthMm);
        Require.positive("thicknessMm", thicknessMm);
    }

    public StandardSpecimen specimen() {
        return switch (type) {
            case COMPACT -> new CompactSpecimen(widthMm, thicknessMm);
            case MIDDLE_TENSION -> new MiddleTensionSpecimen(widthMm, thicknessMm);
            case BEND -> new BendSpecimen(widthMm, thicknessMm);
        };
    }
}

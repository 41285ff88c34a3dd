package io.beachmark.mechanics.ndt.acceptance;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.ndt.Joint;
import org.jspecify.annotations.Nullable;

/** The weld that is examined, and the quality level that it must meet. */
public record Weld(
        @Describe(value = "Weld", help = "Its mark, where a specimen has several.")
                @Nullable String id,
        @Describe("Joint") Joint joint,
        @Describe("Required quality level") QualityLevel qualityLevel,
        @Describe(value = "Plate thickness t", unit = "mm", help = "The thinner of the two.")
                double thicknessMm,
        @Describe(
                        value = "Weld thickness s or throat a",
                        unit = "mm",
                        help = "Without it, a butt weld is as thick as the plate.")
                @Nullable Double throatMm,
        @Describe(value = "Weld length", unit = "mm", help = "Needed to judge short imperfections.")
                @Nullable Double lengthMm,
        @Describe("Several layers") boolean multiLayer) {
    public Weld {
        Require.positive("thicknessMm", thicknessMm);
        Sizes.check("thicknessMm", thicknessMm);
        Sizes.check("throatMm", throatMm);
        Sizes.check("lengthMm", lengthMm);
    }
}

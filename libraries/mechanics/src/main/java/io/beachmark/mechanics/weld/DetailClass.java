package io.beachmark.mechanics.weld;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import org.jspecify.annotations.Nullable;

/** A detail class of a standard, and what corrects it for one joint. */
public record DetailClass(
        @Describe("Standard") WeldStandard standard,
        @Describe("Detail of the catalogue") @Nullable WeldDetail type,
        @Describe(value = "Class, in place of a detail", unit = "MPa") @Nullable Double classMpa,
        @Describe(value = "Kind of stress", help = "Without it, nominal.")
                @Nullable StressKind stressKind,
        @Describe("Loading") Loading loading,
        @Describe(value = "Attachment length", unit = "mm", help = "Toe to toe, along the stress.")
                @Nullable Double attachmentLengthMm,
        @Describe(value = "Plate thickness t", unit = "mm") @Nullable Double thicknessMm,
        @Describe(value = "Thickness exponent n", help = "Without it, the detail's own.")
                @Nullable Double thicknessExponent,
        @Describe(value = "Axial offset e", unit = "mm", help = "Of equal, unrestrained plates.")
                @Nullable Double offsetMm,
        @Describe(value = "Residual stress", help = "IIW only. Without it, as welded.")
                @Nullable ResidualStress residualStress,
        @Describe("Stress ratio R") @Nullable Double stressRatio,
        @Describe(value = "Assessment", help = "Eurocode only. Without it, γMf is 1.")
                @Nullable Assessment assessment,
        @Describe(value = "Yield strength fy", unit = "MPa") @Nullable Double yieldStrengthMpa) {

    public DetailClass {
        Require.that(
                (type == null) != (classMpa == null),
                "type",
                "or classMpa is required, but not both");
        Plausible.positiveIfGiven("classMpa", classMpa);
        Plausible.positiveIfGiven("attachmentLengthMm", attachmentLengthMm);
        Plausible.positiveIfGiven("thicknessMm", thicknessMm);
        Plausible.positiveIfGiven("yieldStrengthMpa", yieldStrengthMpa);
        Plausible.signedIfGiven("stressRatio", stressRatio);
        StressKind kind = stressKind == null ? StressKind.NOMINAL : stressKind;
        if (type != null) {
            Require.that(
                    type.stressKind() == kind,
                    "stressKind",
                    "is %s, but this detail's class is for %s stress"
                            .formatted(kind.word(), type.stressKind().word()));
        }
        if (thicknessExponent != null) {
            Require.between("thicknessExponent", thicknessExponent, 0, 1);
            Require.that(thicknessMm != null, "thicknessMm", "is required with its exponent");
        }
        if (offsetMm != null) {
            Require.between("offsetMm", offsetMm, 0, Require.present("thicknessMm", thicknessMm));
        }
        if (residualStress != null && residualStress != ResidualStress.AS_WELDED) {
            Require.that(
                    standard == WeldStandard.IIW, "residualStress", "earns credit only in IIW");
            Require.that(stressRatio != null, "stressRatio", "is required unless as welded");
        }
        Require.that(
                assessment == null || standard == WeldStandard.EUROCODE,
                "assessment",
                "is used only by the Eurocode");
    }

    /** Returns a detail of the catalogue without corrections, for its own kind of stress. */
    public static DetailClass of(WeldStandard standard, WeldDetail type, Loading loading) {
        return new DetailClass(
                standard,
                type,
                null,
                type.stressKind(),
                loading,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** Returns this class, for a plate of some thickness if it states none. */
    DetailClass orThickness(@Nullable Double plateMm) {
        return thicknessMm != null
                ? this
                : new DetailClass(
                        standard,
                        type,
                        classMpa,
                        stressKind,
                        loading,
                        attachmentLengthMm,
                        plateMm,
                        thicknessExponent,
                        offsetMm,
                        residualStress,
                        stressRatio,
                        assessment,
                        yieldStrengthMpa);
    }

    /** Returns IIW's class of the unwelded plate, with the same thickness and residual stress. */
    DetailClass parentMetal() {
        return new DetailClass(
                WeldStandard.IIW,
                WeldDetail.PARENT_METAL,
                null,
                null,
                loading,
                null,
                thicknessMm,
                null,
                null,
                residualStress,
                stressRatio,
                null,
                null);
    }

    StressKind kind() {
        return stressKind == null ? StressKind.NOMINAL : stressKind;
    }

    /** Decides what happens below the knee, and IIW's limit of the damage sum. */
    public enum Loading {
        CONSTANT_AMPLITUDE,
        SPECTRUM,
        /** A spectrum whose mean stress fluctuates strongly. */
        FLUCTUATING_MEAN
    }

    /** IIW's three cases for the mean stress factor. */
    public enum ResidualStress {
        AS_WELDED,
        /** Small, simple, thin-walled parts with short welds. */
        THIN_WALLED,
        STRESS_RELIEVED;

        /** Returns f(R). A ratio above 1 is wholly compressive, and is given no credit. */
        double factor(double ratio) {
            double from = Math.max(-1, ratio);
            return switch (this) {
                case AS_WELDED -> 1;
                case THIN_WALLED -> Math.max(1, 0.9 - 0.4 * from);
                case STRESS_RELIEVED -> Math.max(1, 1.2 - 0.4 * from);
            };
        }
    }

    /** The Eurocode's method of assessment and consequence of failure, which give γMf. */
    public enum Assessment {
        DAMAGE_TOLERANT_LOW_CONSEQUENCE(1),
        DAMAGE_TOLERANT_HIGH_CONSEQUENCE(1.15),
        SAFE_LIFE_LOW_CONSEQUENCE(1.15),
        SAFE_LIFE_HIGH_CONSEQUENCE(1.35);

        private final double partialFactor;

        Assessment(double partialFactor) {
            this.partialFactor = partialFactor;
        }

        double partialFactor() {
            return partialFactor;
        }
    }
}

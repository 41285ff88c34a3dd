package io.beachmark.mechanics.weld;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The elastic stress concentration at a weld toe, after Yung and Lawrence and after Ushirokawa and
 * Nakayama. A formula's value is absent where it does not cover the joint or lacks a dimension.
 */
public record ToeConcentration(
        @Describe("Kt after Lawrence, axial") @Nullable Double lawrenceAxial,
        @Describe("Kt after Lawrence, bending") @Nullable Double lawrenceBending,
        @Describe("Kt after Ushirokawa and Nakayama, axial") @Nullable Double ushirokawaNakayama,
        @Describe("Kt as entered") @Nullable Double entered,
        @Describe("Mean Kt under axial load") double meanAxial,
        List<Warning> warnings) {

    /** The joints that the formulas know. */
    public enum Joint {
        BUTT,
        /** With no unfused root, and for Ushirokawa and Nakayama no load in the attachment. */
        CRUCIFORM,
        TEE
    }

    /** The shape of the weld. */
    public record Shape(
            @Describe("Joint") Joint joint,
            @Describe(value = "Plate thickness t", unit = "mm") double thicknessMm,
            @Describe(value = "Toe radius ρ", unit = "mm") double toeRadiusMm,
            @Describe(value = "Flank angle θ", unit = "°") double flankAngleDegrees,
            @Describe(value = "Cap height, or leg up the attachment h", unit = "mm")
                    @Nullable Double heightMm,
            @Describe(value = "Cap width b, or leg along the plate hp", unit = "mm")
                    @Nullable Double widthMm,
            @Describe(value = "Attachment thickness tp", unit = "mm")
                    @Nullable Double attachmentThicknessMm,
            @Describe(
                            value = "Kt from elsewhere",
                            help = "Such as Yevdokimov's. It joins the mean.")
                    @Nullable Double enteredFactor) {
        public Shape {
            Plausible.positive("thicknessMm", thicknessMm);
            Plausible.positive("toeRadiusMm", toeRadiusMm);
            Require.that(
                    flankAngleDegrees > 0 && flankAngleDegrees < 90,
                    "flankAngleDegrees",
                    "must lie between 0 and 90");
            Plausible.positiveIfGiven("heightMm", heightMm);
            Plausible.positiveIfGiven("widthMm", widthMm);
            Plausible.positiveIfGiven("attachmentThicknessMm", attachmentThicknessMm);
            Require.betweenIfGiven("enteredFactor", enteredFactor, 1, 100);
            if (joint == Joint.TEE || heightMm != null || widthMm != null) {
                String reason = "is required by the formula of Ushirokawa and Nakayama";
                Require.that(heightMm != null, "heightMm", reason);
                Require.that(widthMm != null, "widthMm", reason);
                Require.that(
                        joint == Joint.BUTT || attachmentThicknessMm != null,
                        "attachmentThicknessMm",
                        reason);
            }
        }
    }

    public static ToeConcentration of(Shape input) {
        boolean butt = input.joint() == Joint.BUTT;
        Double axial = lawrence(input, butt ? 0.27 : 0.35, 1.0 / 4);
        Double bending = lawrence(input, butt ? 0.165 : 0.21, 1.0 / 6);
        Double ushirokawa = ushirokawaNakayama(input);
        WarningSet warningSet = new WarningSet();
        warningSet.unconfirmed("Each formula for the toe stress concentration");
        double mean =
                Stream.of(axial, ushirokawa, input.enteredFactor())
                        .filter(Objects::nonNull)
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElseThrow();
        return new ToeConcentration(
                axial, bending, ushirokawa, input.enteredFactor(), mean, warningSet.list());
    }

    /** {@code Kt = 1 + α · (tan θ)^exponent · √(t/ρ)}. */
    private static @Nullable Double lawrence(Shape input, double alpha, double exponent) {
        if (input.joint() == Joint.TEE) {
            return null;
        }
        double flank = Math.pow(Math.tan(Math.toRadians(input.flankAngleDegrees())), exponent);
        return 1 + alpha * flank * Math.sqrt(input.thicknessMm() / input.toeRadiusMm());
    }

    /** {@code Kt = 1 + C · f(θ) · [(h/ρ) / (2.8 W/t - 2)]^0.65}. */
    private static @Nullable Double ushirokawaNakayama(Shape input) {
        if (input.heightMm() == null || input.widthMm() == null) {
            return null;
        }
        double t = input.thicknessMm();
        double h = input.heightMm();
        double base =
                Objects.requireNonNullElse(input.attachmentThicknessMm(), 0.0)
                        + 2 * input.widthMm();
        double w =
                switch (input.joint()) {
                    case BUTT -> t + 2 * h + 0.6 * input.widthMm();
                    case CRUCIFORM -> t + 4 * h + 0.3 * base;
                    case TEE -> t + 2 * h + 0.3 * base;
                };
        double c =
                switch (input.joint()) {
                    case BUTT -> 2.0;
                    case CRUCIFORM -> 2.2;
                    case TEE -> 1.0;
                };
        double q = Math.sqrt(w / (2 * h));
        double flank =
                Math.expm1(-0.9 * Math.toRadians(input.flankAngleDegrees()) * q)
                        / Math.expm1(-0.45 * Math.PI * q);
        return 1 + c * flank * Math.pow(h / input.toeRadiusMm() / (2.8 * w / t - 2), 0.65);
    }
}

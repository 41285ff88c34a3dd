package io.beachmark.mechanics.weld;

import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.weld.DetailClass.ResidualStress;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The corrections of a class: it is multiplied by the first two and divided by the last two. */
public record ClassFactors(
        @Describe("Thickness factor (25/t)^n") double thickness,
        @Describe("Mean stress factor f(R)") double meanStress,
        @Describe("Misalignment factor km") double misalignment,
        @Describe("Partial factor γMf") double partial) {

    private static final double REFERENCE_THICKNESS_MM = 25;

    static ClassFactors of(
            DetailClass detail, DetailCatalogue.@Nullable Entry entry, WarningSet warningSet) {
        return new ClassFactors(
                thicknessFactor(detail, entry, warningSet),
                meanStressFactor(detail, warningSet),
                misalignmentFactor(detail, warningSet),
                partialFactor(detail, warningSet));
    }

    double appliedTo(double classMpa) {
        return classMpa * thickness * meanStress / (misalignment * partial);
    }

    private static double thicknessFactor(
            DetailClass detail, DetailCatalogue.@Nullable Entry entry, WarningSet warningSet) {
        Double thicknessMm = detail.thicknessMm();
        if (thicknessMm == null || thicknessMm <= REFERENCE_THICKNESS_MM) {
            return 1;
        }
        Double exponent = detail.thicknessExponent();
        if (exponent == null && entry == null) {
            warningSet.add(
                    "thickness-not-corrected",
                    "The plate is thicker than 25 mm, but no thicknessExponent is given.");
            return 1;
        }
        if (exponent == null) {
            exponent = Objects.requireNonNull(entry).thicknessExponent();
            if (exponent > 0
                    && (detail.standard() == WeldStandard.IIW
                            || detail.kind() != StressKind.NOMINAL)) {
                warningSet.unconfirmed("The thickness exponent of this detail");
            }
        }
        return Math.pow(REFERENCE_THICKNESS_MM / thicknessMm, exponent);
    }

    private static double meanStressFactor(DetailClass detail, WarningSet warningSet) {
        ResidualStress residual = detail.residualStress();
        if (residual == ResidualStress.THIN_WALLED) {
            warningSet.unconfirmed("The mean stress factor for thin-walled parts");
        }
        return residual == null
                ? 1
                : residual.factor(Objects.requireNonNullElse(detail.stressRatio(), 0.0));
    }

    private static double misalignmentFactor(DetailClass detail, WarningSet warningSet) {
        if (detail.offsetMm() == null) {
            return 1;
        }
        warningSet.unconfirmed("The misalignment factor 1 + 3e/t");
        return 1 + 3 * detail.offsetMm() / Objects.requireNonNull(detail.thicknessMm());
    }

    private static double partialFactor(DetailClass detail, WarningSet warningSet) {
        if (detail.assessment() == null) {
            return 1;
        }
        warningSet.unconfirmed("The partial factor γMf");
        return detail.assessment().partialFactor();
    }
}

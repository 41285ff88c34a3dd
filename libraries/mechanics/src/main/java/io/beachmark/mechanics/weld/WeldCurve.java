package io.beachmark.mechanics.weld;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.damage.DamageModel;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.damage.SnCurve.BelowKnee;
import io.beachmark.mechanics.damage.SnCurve.Measure;
import io.beachmark.mechanics.weld.DetailClass.Loading;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The design curve of a detail class in stress range, {@code N = 2e6 · (class / Δσ)^m} above the
 * knee, with all that went into it.
 *
 * <p>Sources: A. Hobbacher, <i>Recommendations for Fatigue Design of Welded Joints and
 * Components</i>, IIW-1823-07, and EN 1993-1-9:2005.
 */
public record WeldCurve(
        @Describe("Edition") String edition,
        @Describe("Number or table of the detail") @Nullable String reference,
        @Describe("Version of the catalogue") int catalogueVersion,
        @Describe("Kind of stress") StressKind stressKind,
        @Describe("Survival probability") double survivalProbability,
        @Describe(value = "Class", unit = "MPa") double classMpa,
        @Describe("Corrections") ClassFactors factors,
        @Describe(value = "Corrected class", unit = "MPa") double correctedClassMpa,
        @Describe("Slope m") double slope,
        @Describe("Cycles at the knee") double kneeCycles,
        @Describe(value = "Range at the knee", unit = "MPa") double kneeMpa,
        @Describe(value = "Slope below the knee", help = "Absent if nothing there does damage.")
                @Nullable Double secondSlope,
        @Describe(value = "Cut-off", unit = "MPa") @Nullable Double cutOffMpa,
        @Describe("Capped by the parent metal") boolean cappedByParentMetal,
        @Describe("Limit of the damage sum") double damageLimit,
        @Describe(value = "Largest nominal range allowed", unit = "MPa")
                @Nullable Double maxRangeMpa,
        List<Warning> warnings,
        @Describe(value = "Class of the thick plate that caps it", unit = "MPa")
                @Nullable Double thickPlateClassMpa) {

    static final double CLASS_CYCLES = 2e6;

    private static final double SURVIVAL = 0.95;
    private static final double CUT_OFF_CYCLES = 1e8;
    private static final double FLAT_SLOPE = 22;
    private static final double THINNEST_FOR_NOTCH_MM = 5;
    private static final double ROUND_OFF = 1e-12;

    private static final double PARENT_METAL_MPA = 160;

    private record Shape(double slope, double kneeCycles, @Nullable Double secondSlope) {}

    /** Makes a curve for a plate of up to 25 mm. */
    public WeldCurve(
            String edition,
            @Nullable String reference,
            int catalogueVersion,
            StressKind stressKind,
            double survivalProbability,
            double classMpa,
            ClassFactors factors,
            double correctedClassMpa,
            double slope,
            double kneeCycles,
            double kneeMpa,
            @Nullable Double secondSlope,
            @Nullable Double cutOffMpa,
            boolean cappedByParentMetal,
            double damageLimit,
            @Nullable Double maxRangeMpa,
            List<Warning> warnings) {
        this(
                edition,
                reference,
                catalogueVersion,
                stressKind,
                survivalProbability,
                classMpa,
                factors,
                correctedClassMpa,
                slope,
                kneeCycles,
                kneeMpa,
                secondSlope,
                cutOffMpa,
                cappedByParentMetal,
                damageLimit,
                maxRangeMpa,
                warnings,
                null);
    }

    public static WeldCurve of(DetailClass detail) {
        WarningSet warningSet = new WarningSet();
        DetailCatalogue.Entry entry = detail.type() == null ? null : entry(detail, warningSet);
        double classMpa =
                entry == null ? Objects.requireNonNull(detail.classMpa()) : entry.classMpa();
        ClassFactors factors = ClassFactors.of(detail, entry, warningSet);
        double corrected = factors.appliedTo(classMpa);
        boolean iiw = detail.standard() == WeldStandard.IIW;
        Shape shape = iiw ? iiwShape(detail, warningSet) : eurocodeShape(detail);
        double kneeMpa = corrected * Math.pow(CLASS_CYCLES / shape.kneeCycles(), 1 / shape.slope());
        Double cutOffMpa = null;
        if (!iiw && shape.secondSlope() != null) {
            cutOffMpa =
                    kneeMpa
                            * Math.pow(
                                    shape.kneeCycles() / CUT_OFF_CYCLES, 1 / shape.secondSlope());
        }
        StressKind kind = detail.kind();
        checkNotch(detail, warningSet);
        boolean capped = iiw && (kind == StressKind.NOMINAL || kind == StressKind.HOT_SPOT);
        return new WeldCurve(
                detail.standard().edition(),
                entry == null ? null : entry.reference(),
                DetailCatalogue.VERSION,
                kind,
                SURVIVAL,
                classMpa,
                factors,
                corrected,
                shape.slope(),
                shape.kneeCycles(),
                kneeMpa,
                shape.secondSlope(),
                cutOffMpa,
                capped,
                damageLimit(detail, warningSet),
                maxRangeMpa(detail),
                warningSet.list(),
                capped ? thickPlateClassMpa(detail) : null);
    }

    /** Returns the damage of single cycles, which knows nothing of {@link #harmlessBelowMpa}. */
    public DamageModel model() {
        BelowKnee rule = secondSlope == null ? BelowKnee.ORIGINAL : BelowKnee.SECOND_SLOPE;
        return DamageModel.bounded(
                new SnCurve(
                        Measure.RANGE,
                        correctedClassMpa,
                        CLASS_CYCLES,
                        slope,
                        kneeCycles,
                        rule,
                        secondSlope),
                cutOffMpa == null ? 0 : cutOffMpa * (1 - ROUND_OFF),
                cappedByParentMetal ? parentMetal() : null);
    }

    /** It caps only up to 1e7 cycles, since sources differ on where its knee lies. */
    private SnCurve parentMetal() {
        return new SnCurve(
                Measure.RANGE,
                Objects.requireNonNullElse(thickPlateClassMpa, PARENT_METAL_MPA),
                CLASS_CYCLES,
                5,
                1e7,
                BelowKnee.ORIGINAL,
                null);
    }

    /** Returns the parent metal's class where thickness lowers it. */
    private static @Nullable Double thickPlateClassMpa(DetailClass detail) {
        if (detail.type() == WeldDetail.PARENT_METAL) {
            return null;
        }
        double classMpa = of(detail.parentMetal()).correctedClassMpa();
        return classMpa < PARENT_METAL_MPA ? (Double) classMpa : null;
    }

    /** Returns the range below which a whole spectrum does no damage, or 0 if there is none. */
    public double harmlessBelowMpa() {
        return cutOffMpa == null ? 0 : kneeMpa * (1 - ROUND_OFF);
    }

    /** Returns the curve's own warnings, and those that loads with this largest range add. */
    public List<Warning> warningsUpTo(double largestRangeMpa) {
        WarningSet warningSet = new WarningSet();
        warningSet.addAll(warnings);
        if (maxRangeMpa != null && largestRangeMpa > maxRangeMpa) {
            warningSet.add(
                    "range-above-yield-limit",
                    "A nominal range exceeds 1.5 times the yield strength, where the curve ends.");
            warningSet.unconfirmed("The limit of 1.5 times the yield strength");
        }
        if (largestRangeMpa > 0 && largestRangeMpa < harmlessBelowMpa()) {
            warningSet.add(
                    "spectrum-below-knee",
                    "Every range lies below the knee, so the Eurocode counts no damage. One larger"
                            + " cycle would make all ranges above the cut-off count.");
            warningSet.unconfirmed("The rule that a spectrum below the knee does no damage");
        }
        return warningSet.list();
    }

    private static DetailCatalogue.Entry entry(DetailClass detail, WarningSet warningSet) {
        Double lengthMm = detail.attachmentLengthMm();
        Require.that(
                !lookUp(detail, null).isEmpty(),
                "type",
                "has no class in this catalogue for " + detail.standard().edition());
        List<DetailCatalogue.Entry> found = lookUp(detail, lengthMm);
        Require.that(!found.isEmpty(), "attachmentLengthMm", "is too long for this detail");
        Require.that(
                found.size() == 1, "attachmentLengthMm", "is required: the class depends on it");
        DetailCatalogue.Entry entry = found.get(0);
        if (!entry.confirmed()) {
            warningSet.unconfirmed(
                    "Class %s of %s (%s)"
                            .formatted(
                                    (int) entry.classMpa(),
                                    entry.standard().edition(),
                                    entry.reference()));
        }
        return entry;
    }

    private static List<DetailCatalogue.Entry> lookUp(
            DetailClass detail, @Nullable Double lengthMm) {
        return DetailCatalogue.of(
                        new DetailCatalogue.Input(detail.standard(), detail.type(), lengthMm))
                .entries();
    }

    private static Shape iiwShape(DetailClass detail, WarningSet warningSet) {
        boolean shear = detail.kind() == StressKind.NOMINAL_SHEAR;
        boolean parent = detail.type() == WeldDetail.PARENT_METAL;
        if (shear) {
            warningSet.unconfirmed("The shape of the IIW shear curve");
        }
        if (parent) {
            warningSet.unconfirmed(
                    "The knee of the parent metal curve, here the safer 1e8 and not 1e7,");
        }
        double slope = shear || parent ? 5 : 3;
        return new Shape(
                slope,
                shear || parent ? 1e8 : 1e7,
                detail.loading() == Loading.CONSTANT_AMPLITUDE ? FLAT_SLOPE : 2 * slope - 1);
    }

    private static Shape eurocodeShape(DetailClass detail) {
        if (detail.kind() == StressKind.NOMINAL_SHEAR) {
            return new Shape(5, CUT_OFF_CYCLES, null);
        }
        return detail.loading() == Loading.CONSTANT_AMPLITUDE
                ? new Shape(3, 5e6, null)
                : new Shape(3, 5e6, 5.0);
    }

    private static double damageLimit(DetailClass detail, WarningSet warningSet) {
        if (detail.loading() == Loading.CONSTANT_AMPLITUDE
                || detail.standard() != WeldStandard.IIW) {
            return 1;
        }
        warningSet.unconfirmed(
                "IIW's limit of the damage sum, 0.5 or 0.2 under a fluctuating mean,");
        return detail.loading() == Loading.SPECTRUM ? 0.5 : 0.2;
    }

    private static @Nullable Double maxRangeMpa(DetailClass detail) {
        Double yieldMpa = detail.yieldStrengthMpa();
        if (yieldMpa == null) {
            return null;
        }
        return switch (detail.kind()) {
            case NOMINAL -> 1.5 * yieldMpa;
            case NOMINAL_SHEAR -> 1.5 * yieldMpa / Math.sqrt(3);
            case HOT_SPOT, NOTCH -> null;
        };
    }

    private static void checkNotch(DetailClass detail, WarningSet warningSet) {
        Double thicknessMm = detail.thicknessMm();
        if (detail.kind() == StressKind.NOTCH
                && thicknessMm != null
                && thicknessMm < THINNEST_FOR_NOTCH_MM) {
            warningSet.add(
                    "plate-too-thin",
                    "The effective notch stress holds only from 5 mm of thickness.");
        }
    }
}

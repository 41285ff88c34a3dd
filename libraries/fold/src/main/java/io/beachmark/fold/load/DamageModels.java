package io.beachmark.fold.load;

import io.beachmark.events.Curve;
import io.beachmark.events.DamageSetup;
import io.beachmark.events.MeanStress;
import io.beachmark.events.Specimen;
import io.beachmark.fold.tracking.Numbers;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.damage.DamageModel;
import io.beachmark.mechanics.damage.MeanStressCorrection;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.weld.StressKind;
import io.beachmark.mechanics.weld.WeldCurve;
import org.jspecify.annotations.Nullable;

/** Reads the damage model of a definition, and puts it into words. */
final class DamageModels {
    private DamageModels() {}

    static SnCurve statedCurve(DamageSetup setup) {
        return InvalidInputException.at("damage.curve", () -> curve(setup.getCurve()));
    }

    static DamageModel of(SnCurve curve, DamageSetup setup, Specimen specimen) {
        if (!setup.hasMeanStress()) {
            return withStrength(new DamageModel(curve, null), specimen);
        }
        MeanStress stated = setup.getMeanStress();
        Double strengthMpa = strengthMpa(stated, specimen);
        MeanStressCorrection correction =
                InvalidInputException.at(
                        "damage.meanStress", () -> correction(stated, strengthMpa));
        return withStrength(new DamageModel(curve, correction), specimen);
    }

    /** An effective notch stress is elastic by convention, and may exceed any strength. */
    static DamageModel of(WeldCurve detail, Specimen specimen) {
        return detail.stressKind() == StressKind.NOTCH
                ? detail.model()
                : withStrength(detail.model(), specimen);
    }

    private static DamageModel withStrength(DamageModel model, Specimen specimen) {
        return specimen.hasTensileStrengthMpa()
                ? model.withTensileStrength(specimen.getTensileStrengthMpa())
                : model;
    }

    static String describe(DamageModel model) {
        return "Palmgren-Miner sum on "
                + describe(model.curve())
                + ", with "
                + describe(model.correction())
                + " mean stress correction";
    }

    private static String describe(SnCurve curve) {
        String line = "a line of slope " + Numbers.brief(curve.slope());
        SnCurve.BelowKnee rule = curve.belowKnee();
        if (rule == null) {
            return line;
        }
        String below =
                switch (rule) {
                    case ORIGINAL -> "no damage";
                    case EXTENDED_LINE -> "the line extended";
                    case HAIBACH -> "Haibach's slope 2m - 1";
                    case SECOND_SLOPE -> "a second slope";
                };
        String kneeMpa = Numbers.brief(curve.kneeStressMpa().orElseThrow());
        return line + " and " + below + " below the knee at " + kneeMpa + " MPa";
    }

    private static String describe(@Nullable MeanStressCorrection correction) {
        if (correction == null) {
            return "no";
        }
        return switch (correction.method()) {
            case GOODMAN -> "the Goodman";
            case GERBER -> "the Gerber";
            case SODERBERG -> "the Soderberg";
            case MORROW -> "the Morrow";
            case SMITH_WATSON_TOPPER -> "the Smith-Watson-Topper";
            case WALKER -> "the Walker";
            case FKM -> "the unconfirmed FKM";
        };
    }

    private static SnCurve curve(Curve curve) {
        Require.that(curve.getMeasureValue() != 0, "measure", "is required");
        return new SnCurve(
                SnCurve.Measure.valueOf(curve.getMeasure().name()),
                curve.getStressMpa(),
                curve.getCycles(),
                curve.getSlope(),
                stated(curve.hasKneeCycles(), curve.getKneeCycles()),
                curve.getBelowKneeValue() == 0
                        ? null
                        : SnCurve.BelowKnee.valueOf(curve.getBelowKnee().name()),
                stated(curve.hasSecondSlope(), curve.getSecondSlope()));
    }

    private static MeanStressCorrection correction(MeanStress setup, @Nullable Double strengthMpa) {
        Require.that(setup.getMethodValue() != 0, "method", "is required");
        return new MeanStressCorrection(
                MeanStressCorrection.Method.valueOf(setup.getMethod().name()),
                strengthMpa,
                stated(setup.hasExponent(), setup.getExponent()),
                stated(setup.hasSensitivity(), setup.getSensitivity()));
    }

    private static @Nullable Double strengthMpa(MeanStress setup, Specimen specimen) {
        if (setup.hasStrengthMpa()) {
            return setup.getStrengthMpa();
        }
        String reason = "or damage.meanStress.strengthMpa is required by the mean stress method";
        MeanStress.Method method = setup.getMethod();
        if (method == MeanStress.Method.GOODMAN || method == MeanStress.Method.GERBER) {
            Require.that(specimen.hasTensileStrengthMpa(), "specimen.tensileStrengthMpa", reason);
            return specimen.getTensileStrengthMpa();
        }
        if (method == MeanStress.Method.SODERBERG) {
            Require.that(specimen.hasYieldStrengthMpa(), "specimen.yieldStrengthMpa", reason);
            return specimen.getYieldStrengthMpa();
        }
        return null;
    }

    static @Nullable Double stated(boolean present, double value) {
        return present ? value : null;
    }
}

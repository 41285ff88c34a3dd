package io.beachmark.fold.load;

import static io.beachmark.fold.load.DamageModels.stated;

import com.google.protobuf.ProtocolMessageEnum;
import io.beachmark.events.DetailSetup;
import io.beachmark.events.Specimen;
import io.beachmark.fold.tracking.Numbers;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.weld.DetailClass;
import io.beachmark.mechanics.weld.StressKind;
import io.beachmark.mechanics.weld.WeldCurve;
import io.beachmark.mechanics.weld.WeldDetail;
import io.beachmark.mechanics.weld.WeldStandard;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the detail class of a definition, and puts its curve into words. */
final class DetailCurves {
    private DetailCurves() {}

    static WeldCurve of(DetailSetup setup, Specimen specimen) {
        Double yieldMpa = stated(specimen.hasYieldStrengthMpa(), specimen.getYieldStrengthMpa());
        Plausible.positiveIfGiven("specimen.yieldStrengthMpa", yieldMpa);
        return InvalidInputException.at(
                "damage.detail", () -> WeldCurve.of(detail(setup, yieldMpa)));
    }

    static String describe(WeldCurve curve) {
        String corrected =
                curve.correctedClassMpa() == curve.classMpa()
                        ? ""
                        : ", corrected to " + Numbers.brief(curve.correctedClassMpa()) + " MPa";
        return "Palmgren-Miner sum on class %s of %s%s, for 95 %% survival"
                .formatted(Numbers.brief(curve.classMpa()), curve.edition(), corrected);
    }

    private static DetailClass detail(DetailSetup setup, @Nullable Double yieldMpa) {
        return new DetailClass(
                Require.present("standard", choice(setup.getStandard(), WeldStandard.class)),
                choice(setup.getType(), WeldDetail.class),
                stated(setup.hasClassMpa(), setup.getClassMpa()),
                choice(setup.getStressKind(), StressKind.class),
                Objects.requireNonNullElse(
                        choice(setup.getLoading(), DetailClass.Loading.class),
                        DetailClass.Loading.SPECTRUM),
                stated(setup.hasAttachmentLengthMm(), setup.getAttachmentLengthMm()),
                stated(setup.hasThicknessMm(), setup.getThicknessMm()),
                stated(setup.hasThicknessExponent(), setup.getThicknessExponent()),
                stated(setup.hasOffsetMm(), setup.getOffsetMm()),
                choice(setup.getResidualStress(), DetailClass.ResidualStress.class),
                stated(setup.hasStressRatio(), setup.getStressRatio()),
                choice(setup.getAssessment(), DetailClass.Assessment.class),
                yieldMpa);
    }

    private static <E extends Enum<E>> @Nullable E choice(
            ProtocolMessageEnum chosen, Class<E> type) {
        return chosen.getNumber() == 0
                ? null
                : Enum.valueOf(type, chosen.getValueDescriptor().getName());
    }
}

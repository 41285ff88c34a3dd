package io.beachmark.fold.crack;

import io.beachmark.events.CrackGrowthSetup;
import io.beachmark.events.FitRange;
import io.beachmark.events.Geometry;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.fold.tracking.Numbers;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.crack.BendSpecimen;
import io.beachmark.mechanics.crack.CompactSpecimen;
import io.beachmark.mechanics.crack.ForceCycle;
import io.beachmark.mechanics.crack.MiddleTensionSpecimen;
import io.beachmark.mechanics.crack.StandardSpecimen;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a test's definition says about its crack, checked and ready to use. */
public final class CrackPlan {
    /** A broken specimen may measure a little more than its nominal width. */
    private static final double WIDTH_TOLERANCE = 1.01;

    private final CrackGrowthSetup setup;
    private final @Nullable StandardSpecimen specimen;
    private final @Nullable Loading loading;

    private CrackPlan(CrackGrowthSetup setup, @Nullable Double yieldStrengthMpa) {
        this.setup = setup;
        specimen =
                setup.hasGeometry()
                        ? InvalidInputException.at("geometry", () -> specimen(setup.getGeometry()))
                        : null;
        ForceCycle force =
                setup.hasMaxForceKn() && setup.hasStressRatio()
                        ? new ForceCycle(setup.getMaxForceKn(), setup.getStressRatio())
                        : null;
        loading =
                specimen == null || force == null
                        ? null
                        : new Loading(specimen, force, yieldStrengthMpa);
    }

    /**
     * Reads a definition, which need not mention cracks.
     *
     * @throws InvalidInputException naming the field that cannot be used
     */
    public static CrackPlan of(TestDefinition definition) {
        Double yieldStrengthMpa =
                definition.getSpecimen().hasYieldStrengthMpa()
                        ? definition.getSpecimen().getYieldStrengthMpa()
                        : null;
        return InvalidInputException.at(
                "crackGrowth",
                () -> new CrackPlan(definition.getCrackGrowth(), yieldStrengthMpa).checked());
    }

    /**
     * Refuses a batch with a crack that the specimen has no room for.
     *
     * @throws InvalidInputException naming the reading
     */
    public void check(ReadingBatch batch) {
        for (int i = 0; i < batch.getCracksCount(); i++) {
            Require.that(
                    batch.getCracks(i).hasLengthMm(), "cracks[" + i + "].lengthMm", "is required");
            double lengthMm = batch.getCracks(i).getLengthMm();
            if (isBroken(lengthMm / WIDTH_TOLERANCE)) {
                throw tooLong("cracks[" + i + "].lengthMm", lengthMm);
            }
        }
    }

    /** Returns what gives ΔK, if the definition has both geometry and load. */
    @Nullable Loading loading() {
        return loading;
    }

    /** Returns the fields that ΔK needs and the definition lacks. */
    List<String> missingForDeltaK() {
        List<String> missing = new ArrayList<>();
        if (!setup.hasGeometry()) {
            missing.add("crackGrowth.geometry");
        }
        if (!setup.hasMaxForceKn()) {
            missing.add("crackGrowth.maxForceKn");
        }
        if (!setup.hasStressRatio()) {
            missing.add("crackGrowth.stressRatio");
        }
        return missing;
    }

    @Nullable Double criticalLengthMm() {
        return setup.hasCriticalLengthMm() ? setup.getCriticalLengthMm() : null;
    }

    /** Returns the critical length, or else the one that breaks the specimen, or else infinity. */
    double failureLengthMm() {
        return setup.hasCriticalLengthMm() ? setup.getCriticalLengthMm() : brokenLengthMm();
    }

    boolean isBroken(double lengthMm) {
        return lengthMm >= brokenLengthMm();
    }

    /** Returns the stated accuracy of a reading, or 0. */
    double readingAccuracyMm() {
        return setup.getReadingAccuracyMm();
    }

    boolean isInFitRange(double deltaKMpaSqrtM) {
        FitRange range = setup.getFitRange();
        return deltaKMpaSqrtM >= range.getMinDeltaKMpaSqrtM()
                && (!range.hasMaxDeltaKMpaSqrtM()
                        || deltaKMpaSqrtM <= range.getMaxDeltaKMpaSqrtM());
    }

    private CrackPlan checked() {
        ForceCycle.requireStressRatio(setup.getStressRatio());
        if (failureLengthMm() > brokenLengthMm()) {
            throw tooLong("criticalLengthMm", failureLengthMm());
        }
        FitRange range = setup.getFitRange();
        Require.that(
                !range.hasMaxDeltaKMpaSqrtM()
                        || range.getMaxDeltaKMpaSqrtM() > range.getMinDeltaKMpaSqrtM(),
                "fitRange.maxDeltaKMpaSqrtM",
                "must be above minDeltaKMpaSqrtM");
        return this;
    }

    private double brokenLengthMm() {
        return specimen == null ? Double.POSITIVE_INFINITY : specimen.brokenLengthMm();
    }

    private InvalidInputException tooLong(String field, double lengthMm) {
        String limit =
                specimen instanceof MiddleTensionSpecimen
                        ? "half the specimen's width (middle-tension lengths are half lengths)"
                        : "the specimen's width";
        return new InvalidInputException(
                field,
                "must be at most %s mm, %s, but was %s"
                        .formatted(Numbers.brief(brokenLengthMm()), limit, lengthMm));
    }

    private static StandardSpecimen specimen(Geometry geometry) {
        double widthMm = geometry.getWidthMm();
        double thicknessMm = geometry.getThicknessMm();
        return switch (geometry.getType()) {
            case COMPACT -> new CompactSpecimen(widthMm, thicknessMm);
            case MIDDLE_TENSION -> new MiddleTensionSpecimen(widthMm, thicknessMm);
            case BEND -> new BendSpecimen(widthMm, thicknessMm);
            case BAR -> throw new InvalidInputException("type", "must be a standard specimen");
            case TYPE_UNSPECIFIED, UNRECOGNIZED ->
                    throw new InvalidInputException("type", "is required");
        };
    }
}

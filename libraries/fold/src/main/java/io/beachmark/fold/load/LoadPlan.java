package io.beachmark.fold.load;

import io.beachmark.events.DamageSetup;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Samples;
import io.beachmark.events.TestDefinition;
import io.beachmark.fold.tracking.TrackedTest;
import io.beachmark.fold.tracking.TrackerPlan;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.counting.ResidueRule;
import io.beachmark.mechanics.damage.DamageModel;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.hypotheses.HypothesisCurves;
import io.beachmark.mechanics.weld.WeldCurve;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a definition says about counting and damage, checked and ready for use. Immutable. */
public final class LoadPlan implements TrackerPlan<LoadTracker.State> {
    private static final int MAX_THRESHOLDS = 32;

    private final DamageSetup setup;
    private final LoadUnits units;
    private final @Nullable DamageModel model;
    private final @Nullable WeldCurve detail;
    private final @Nullable HypothesisPlan hypotheses;
    private final List<Double> thresholds;

    private LoadPlan(TestDefinition definition) {
        setup = definition.getDamage();
        units = new LoadUnits(definition.getSpecimen(), setup);
        HypothesisCurves stated = HypothesisPlan.statedCurves(setup.getHypotheses());
        checkChoiceOfCurve(setup, stated != null);
        Require.that(
                setup.getThresholdsCount() <= MAX_THRESHOLDS,
                "damage.thresholds",
                "must hold at most " + MAX_THRESHOLDS + " values");
        if (setup.hasClassWidthMpa()) {
            Require.between("damage.classWidthMpa", setup.getClassWidthMpa(), 1e-30, 1e30);
        }
        SnCurve curve = setup.hasCurve() ? DamageModels.statedCurve(setup) : null;
        detail =
                setup.hasDetail()
                        ? DetailCurves.of(setup.getDetail(), definition.getSpecimen())
                        : null;
        hypotheses = hypothesesOf(setup, stated, curve);
        if (curve == null && stated != null) {
            curve = HypothesisPlan.measuredCurve(stated);
        }
        if (detail != null) {
            model = DamageModels.of(detail, definition.getSpecimen());
        } else {
            model = curve == null ? null : DamageModels.of(curve, setup, definition.getSpecimen());
        }
        thresholds =
                setup.getThresholdsCount() == 0
                        ? List.of(detail == null ? 1.0 : detail.damageLimit())
                        : setup.getThresholdsList().stream().distinct().sorted().toList();
    }

    /** Reads a definition, or throws an {@link InvalidInputException} with the field's path. */
    public static LoadPlan of(TestDefinition definition) {
        return new LoadPlan(definition);
    }

    /**
     * Refuses a batch whose loads must become stress but cannot.
     *
     * <p>A plan does not know earlier batches. So if the definition names no channel, the first one
     * of each batch has to be countable.
     */
    @Override
    public void check(ReadingBatch batch) {
        if (!needsStress()) {
            return;
        }
        for (int i = 0; i < batch.getSamplesCount(); i++) {
            Samples samples = batch.getSamples(i);
            String counted =
                    setup.hasChannel() ? setup.getChannel() : batch.getSamples(0).getChannel();
            if (samples.getChannel().equals(counted) && !becomesStress(samples.getUnit())) {
                throw new InvalidInputException(
                        "samples[" + i + "].unit",
                        "\"%s\" cannot be turned into stress: the definition needs %s%s"
                                .formatted(
                                        samples.getUnit(),
                                        LoadUnits.missingFor(samples.getUnit()),
                                        setup.hasChannel()
                                                ? ""
                                                : "; or name another channel in damage.channel"));
            }
        }
        if (model != null && !becomesStress(PeakLoads.UNIT)) {
            for (int i = 0; i < batch.getPeaksCount(); i++) {
                if (PeakLoads.hasForces(batch.getPeaks(i))) {
                    throw new InvalidInputException(
                            "peaks[" + i + "].maxForceKn",
                            "cannot be turned into stress: the definition needs "
                                    + LoadUnits.missingFor(PeakLoads.UNIT));
                }
            }
        }
    }

    @Override
    public LoadTracker start(LoadTracker.@Nullable State saved, TrackedTest test) {
        return new LoadTracker(this, saved);
    }

    /** Returns the unit in which a test is counted whose first load has the given one. */
    String countedUnit(String unit) {
        return needsStress() ? LoadUnits.STRESS : units.countedUnit(unit);
    }

    LoadUnits units() {
        return units;
    }

    @Nullable String channel() {
        return setup.hasChannel() ? setup.getChannel() : null;
    }

    @Nullable DamageModel model() {
        return model;
    }

    @Nullable WeldCurve detail() {
        return detail;
    }

    @Nullable HypothesisPlan hypotheses() {
        return hypotheses;
    }

    /** Returns the damage thresholds in rising order. */
    List<Double> thresholds() {
        return thresholds;
    }

    double hysteresisMpa() {
        return setup.getHysteresisMpa();
    }

    @Nullable Double classWidthMpa() {
        return setup.hasClassWidthMpa() ? setup.getClassWidthMpa() : null;
    }

    ResidueRule residueRule() {
        return setup.getResidueRule() == DamageSetup.ResidueRule.REPEATED_BLOCK
                ? ResidueRule.REPEATED_BLOCK
                : ResidueRule.HALF_CYCLES;
    }

    private static void checkChoiceOfCurve(DamageSetup setup, boolean hasHypothesisCurves) {
        Require.that(
                !setup.hasDetail() || !setup.hasCurve(),
                "damage.detail",
                "takes the place of a curve: give only one");
        Require.that(
                !setup.hasDetail() || !setup.hasMeanStress(),
                "damage.meanStress",
                "does not suit a detail class, which has residual stress built in: use detail.residualStress");
        Require.that(
                !setup.hasHypotheses() || hasHypothesisCurves || setup.hasCurve(),
                "damage.hypotheses",
                "needs classical, twoSlope, singleLine or damage.curve");
        Require.that(
                setup.hasCurve()
                        || setup.hasDetail()
                        || hasHypothesisCurves
                        || (!setup.hasMeanStress() && setup.getThresholdsCount() == 0),
                "damage.curve",
                "is required for a mean stress correction or damage thresholds");
    }

    private static @Nullable HypothesisPlan hypothesesOf(
            DamageSetup setup, @Nullable HypothesisCurves stated, @Nullable SnCurve curve) {
        if (stated != null) {
            return HypothesisPlan.of(setup.getHypotheses(), stated);
        }
        // Haibach's slope 2m - 1 does not exist for a flatter line.
        if (curve != null
                && (setup.hasHypotheses() || (curve.kneeCycles() != null && curve.slope() > 0.5))) {
            return HypothesisPlan.of(
                    setup.getHypotheses(),
                    InvalidInputException.at("damage.curve", () -> HypothesisCurves.of(curve)));
        }
        return null;
    }

    private boolean needsStress() {
        return model != null || hysteresisMpa() > 0 || setup.hasClassWidthMpa();
    }

    private boolean becomesStress(String unit) {
        return units.factor(unit, LoadUnits.STRESS).isPresent();
    }
}

package io.beachmark.fold.crack;

import io.beachmark.events.CrackGrowthSetup;
import io.beachmark.events.CrackReading;
import io.beachmark.events.Digests;
import io.beachmark.events.FitRange;
import io.beachmark.events.ForecastSetup;
import io.beachmark.events.LoadStep;
import io.beachmark.events.ParisConstants;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Specimen;
import io.beachmark.events.TestDefinition;
import io.beachmark.fold.tracking.Numbers;
import io.beachmark.fold.tracking.TrackedTest;
import io.beachmark.fold.tracking.TrackerPlan;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.crack.ForceCycle;
import io.beachmark.mechanics.crack.MiddleTensionSpecimen;
import io.beachmark.mechanics.crack.ParisLaw;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** What a test's definition says about its cracks, checked and ready to use. */
public final class CrackPlan implements TrackerPlan<CrackTracker.State> {
    /** A broken specimen may measure a little more than its nominal width. */
    private static final double WIDTH_TOLERANCE = 1.01;

    private final CrackGrowthSetup setup;
    private final Specimen material;
    private final CrackedSpecimen body;
    private final CrackGauges gauges;
    private final @Nullable ParisLaw given;

    private CrackPlan(TestDefinition definition) {
        setup = definition.getCrackGrowth();
        material = definition.getSpecimen();
        body = CrackedSpecimen.of(setup, material);
        gauges = new CrackGauges(setup, body.standard(), material);
        given = setup.getForecast().hasParis() ? given(setup.getForecast().getParis(), body) : null;
    }

    /**
     * Reads a definition, which need not mention cracks.
     *
     * @throws InvalidInputException naming the field that cannot be used
     */
    public static CrackPlan of(TestDefinition definition) {
        return InvalidInputException.at("crackGrowth", () -> new CrackPlan(definition).checked());
    }

    /**
     * Refuses a batch with a crack reading or a load step that does not suit the specimen.
     *
     * @throws InvalidInputException naming it
     */
    @Override
    public void check(ReadingBatch batch) {
        for (int i = 0; i < batch.getCracksCount(); i++) {
            try {
                check(batch.getCracks(i));
            } catch (InvalidInputException e) {
                throw e.under("cracks[" + i + "]");
            }
        }
        for (int i = 0; i < batch.getLoadStepsCount(); i++) {
            try {
                check(batch.getLoadSteps(i));
            } catch (InvalidInputException e) {
                throw e.under("loadSteps[" + i + "]");
            }
        }
    }

    @Override
    public CrackTracker start(CrackTracker.@Nullable State saved, TrackedTest test) {
        return new CrackTracker(this, saved);
    }

    CrackedSpecimen body() {
        return body;
    }

    CrackGauges gauges() {
        return gauges;
    }

    Specimen material() {
        return material;
    }

    ForecastSetup forecast() {
        return setup.getForecast();
    }

    @Nullable ParisLaw givenConstants() {
        return given;
    }

    /** Returns a key that is equal for definitions of one geometry under one load. */
    String conditions() {
        CrackGrowthSetup mechanical =
                CrackGrowthSetup.newBuilder()
                        .setGeometry(setup.getGeometry())
                        .setMaxForceKn(body.load().max())
                        .setStressRatio(setup.getStressRatio())
                        .setHeadAngleDeg(setup.getHeadAngleDeg())
                        .addAllDrivingForceTable(setup.getDrivingForceTableList())
                        .build();
        return Digests.id(HexFormat.of().formatHex(mechanical.toByteArray()));
    }

    @Nullable Double criticalLengthMm() {
        return setup.hasCriticalLengthMm() ? setup.getCriticalLengthMm() : null;
    }

    /** Returns the critical length, or else the one that breaks the specimen, or else infinity. */
    double failureLengthMm() {
        return setup.hasCriticalLengthMm() ? setup.getCriticalLengthMm() : body.brokenLengthMm();
    }

    boolean isBroken(double lengthMm) {
        return lengthMm >= body.brokenLengthMm();
    }

    boolean hasInitiationLength() {
        return setup.hasInitiationLengthMm();
    }

    /** Tells whether a crack has started. That of a standard specimen is there before the test. */
    boolean isInitiated(double lengthMm) {
        return hasInitiationLength()
                ? lengthMm >= setup.getInitiationLengthMm()
                : lengthMm > 0 && body.standard() == null;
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

    private void check(CrackReading reading) {
        if (reading.getCorrection().getWithdraw()) {
            Require.that(
                    !reading.hasLengthMm()
                            && !reading.hasComplianceMmPerKn()
                            && !reading.hasPotentialVolts(),
                    "correction.withdraw",
                    "must not come with a new length");
        } else if (isBroken(gauges.lengthMm(reading) / WIDTH_TOLERANCE)) {
            throw tooLong("lengthMm", reading.getLengthMm());
        }
    }

    private void check(LoadStep step) {
        Require.that(
                step.hasMaxForceKn() || step.hasMaxMomentNm() || step.hasStressRatio(),
                "",
                "must change the load");
        // A test without a crack has no load in its definition, and declares steps for its
        // criteria.
        boolean hasNoLoad = setup.equals(CrackGrowthSetup.getDefaultInstance());
        String reason = "must be in the definition's crackGrowth too, as the load at the start";
        Require.that(
                hasNoLoad || !step.hasMaxForceKn() || setup.hasMaxForceKn(), "maxForceKn", reason);
        Require.that(
                hasNoLoad || !step.hasMaxMomentNm() || setup.hasMaxMomentNm(),
                "maxMomentNm",
                reason);
        Require.that(
                hasNoLoad || !step.hasStressRatio() || setup.hasStressRatio(),
                "stressRatio",
                reason);
        ForceCycle.requireStressRatio(step.getStressRatio());
    }

    private CrackPlan checked() {
        if (failureLengthMm() > body.brokenLengthMm()) {
            throw tooLong("criticalLengthMm", failureLengthMm());
        }
        FitRange range = setup.getFitRange();
        Require.that(
                !range.hasMaxDeltaKMpaSqrtM()
                        || range.getMaxDeltaKMpaSqrtM() > range.getMinDeltaKMpaSqrtM(),
                "fitRange.maxDeltaKMpaSqrtM",
                "must be above minDeltaKMpaSqrtM");
        Require.that(
                !setup.hasForecast() || Double.isFinite(failureLengthMm()),
                "forecast",
                "needs criticalLengthMm or a geometry");
        Require.that(
                !forecast().hasToughnessMpaSqrtM()
                        || body.drivingForce() instanceof DrivingForce.OfSpecimen,
                "forecast.toughnessMpaSqrtM",
                "needs a standard specimen and its load");
        return this;
    }

    private InvalidInputException tooLong(String field, double lengthMm) {
        String limit =
                body.standard() instanceof MiddleTensionSpecimen
                        ? "half the specimen's width (middle-tension lengths are half lengths)"
                        : body.bar() == null
                                ? "the specimen's width"
                                : "the bar's thickness less its notch";
        return new InvalidInputException(
                field,
                "must be at most %s mm, %s, but was %s"
                        .formatted(Numbers.brief(body.brokenLengthMm()), limit, lengthMm));
    }

    private static ParisLaw given(ParisConstants constants, CrackedSpecimen body) {
        boolean inDeltaJ =
                body.drivingForce() instanceof DrivingForce.OfTable drivingForce
                        && drivingForce.table().givesDeltaJ();
        Require.that(
                body.missing().isEmpty() && !inDeltaJ,
                "forecast.paris",
                "needs a geometry and load, or a table, that gives ΔK");
        Require.between("forecast.paris.m", constants.getM(), 0.1, 20);
        return new ParisLaw(
                Math.pow(
                        10,
                        Require.between("forecast.paris.log10C", constants.getLog10C(), -40, 0)),
                constants.getM());
    }
}

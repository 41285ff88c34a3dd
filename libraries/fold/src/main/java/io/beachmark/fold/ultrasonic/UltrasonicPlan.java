package io.beachmark.fold.ultrasonic;

import io.beachmark.events.Limits;
import io.beachmark.events.Pulse;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.StressCalibration;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.UltrasonicSetup;
import io.beachmark.fold.tracking.TrackedTest;
import io.beachmark.fold.tracking.TrackerPlan;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import org.jspecify.annotations.Nullable;

/** What a definition says about pulses, checked and with its defaults filled in. Immutable. */
public final class UltrasonicPlan implements TrackerPlan<UltrasonicTracker.State> {
    private static final double USUAL_FREQUENCY_HZ = 20_000;
    private static final double USUAL_WINDOW_HZ = 500;
    private static final double USUAL_MAX_C = 40;
    private static final double USUAL_MIN_C = 5;
    private static final double COOLING_STEP_C = 5;
    private static final double USUAL_OVERSHOOT_PERCENT = 5;
    private static final long USUAL_FINAL_SPIKE_CYCLES = 200_000;

    /** Keeps every count within 64 bits for billions of pulses. */
    private static final long MOST_CYCLES = 1_000_000_000;

    private static final double LARGEST_UM = 10_000;
    private static final double SMALLEST_UM = 1e-3;
    private static final double ABSOLUTE_ZERO_C = -273.15;

    private final TestDefinition definition;
    private final UltrasonicSetup setup;

    private UltrasonicPlan(TestDefinition stated) {
        setup = stated.getUltrasonic();
        definition =
                stated.hasUltrasonic()
                        ? stated.toBuilder().setLimits(limitsOrUsual(stated)).build()
                        : stated;
    }

    /** Reads a definition, or throws an {@link InvalidInputException} with the field's path. */
    public static UltrasonicPlan of(TestDefinition definition) {
        UltrasonicPlan plan = new UltrasonicPlan(definition);
        if (plan.isDefined()) {
            plan.checkSetup();
        }
        return plan;
    }

    /** Refuses pulses that cannot become stress, or that no rig can give. */
    @Override
    public void check(ReadingBatch batch) {
        Require.that(
                isDefined() || batch.getPulsesCount() == 0,
                "pulses",
                "cannot be turned into stress: the definition needs ultrasonic.calibration");
        for (int i = 0; i < batch.getPulsesCount(); i++) {
            try {
                checkPulse(batch.getPulses(i));
            } catch (InvalidInputException e) {
                throw e.under("pulses[" + i + "]");
            }
        }
    }

    @Override
    public TestDefinition withDefaults(TestDefinition stated) {
        return withLimits();
    }

    @Override
    public UltrasonicTracker start(UltrasonicTracker.@Nullable State saved, TrackedTest test) {
        return new UltrasonicTracker(this, saved);
    }

    /** Returns the definition, with the usual limits of an ultrasonic test where it has none. */
    public TestDefinition withLimits() {
        return definition;
    }

    boolean isDefined() {
        return definition.hasUltrasonic();
    }

    StressCalibration calibration() {
        return setup.getCalibration();
    }

    Limits limits() {
        return definition.getLimits();
    }

    double stressMpa(double amplitudeUm) {
        return calibration().getStressFactorMpaPerMm() * amplitudeUm / 1000;
    }

    long rampCycles(Pulse pulse) {
        return pulse.hasRampCycles() ? pulse.getRampCycles() : setup.getRampCycles();
    }

    long runOutCycles() {
        return definition.hasRunOutCycles() ? definition.getRunOutCycles() : Long.MAX_VALUE;
    }

    double overshootPercent() {
        return setup.hasOvershootPercent() ? setup.getOvershootPercent() : USUAL_OVERSHOOT_PERCENT;
    }

    double pauseC() {
        return setup.hasPauseTemperatureC()
                ? setup.getPauseTemperatureC()
                : limits().getMaxTemperatureC() - COOLING_STEP_C;
    }

    double resumeC() {
        return setup.hasResumeTemperatureC()
                ? setup.getResumeTemperatureC()
                : pauseC() - COOLING_STEP_C;
    }

    double minC() {
        return setup.hasMinTemperatureC() ? setup.getMinTemperatureC() : USUAL_MIN_C;
    }

    long finalSpikeCycles() {
        return setup.hasFinalSpikeCycles() ? setup.getFinalSpikeCycles() : USUAL_FINAL_SPIKE_CYCLES;
    }

    private void checkSetup() {
        StressCalibration calibration = calibration();
        Require.between(
                "ultrasonic.calibration.stressFactorMpaPerMm",
                calibration.getStressFactorMpaPerMm(),
                1,
                1e7);
        Require.that(
                !calibration.hasMaxAmplitudeUm()
                        || calibration.getMaxAmplitudeUm() > calibration.getMinAmplitudeUm(),
                "ultrasonic.calibration.maxAmplitudeUm",
                "must be above minAmplitudeUm");
        Require.that(
                setup.getRampCycles() <= MOST_CYCLES,
                "ultrasonic.rampCycles",
                "must be at most 1e9");
        Require.that(
                !setup.hasFrequencyHz()
                        || (setup.getFrequencyHz() > USUAL_WINDOW_HZ
                                && setup.getFrequencyHz() <= 1e7),
                "ultrasonic.frequencyHz",
                "must be above 500 and at most 1e7");
        Require.that(
                pauseC() <= limits().getMaxTemperatureC(),
                "ultrasonic.pauseTemperatureC",
                "must not be above limits.maxTemperatureC, which is 40 unless given");
        Require.that(
                resumeC() <= pauseC(),
                "ultrasonic.resumeTemperatureC",
                "must not be above the pause temperature");
    }

    private static void checkPulse(Pulse pulse) {
        Require.that(pulse.getCycles() <= MOST_CYCLES, "cycles", "must be at most 1e9");
        Require.that(pulse.getRampCycles() <= MOST_CYCLES, "rampCycles", "must be at most 1e9");
        Require.between("amplitudeUm", pulse.getAmplitudeUm(), 0, LARGEST_UM);
        Require.between("peakAmplitudeUm", pulse.getPeakAmplitudeUm(), 0, LARGEST_UM);
        if (pulse.hasSetAmplitudeUm()) {
            Require.between("setAmplitudeUm", pulse.getSetAmplitudeUm(), SMALLEST_UM, LARGEST_UM);
        }
        Require.that(
                pulse.getTemperatureC() >= ABSOLUTE_ZERO_C,
                "temperatureC",
                "is below absolute zero");
    }

    private static Limits limitsOrUsual(TestDefinition stated) {
        Limits.Builder limits = stated.getLimits().toBuilder();
        if (!limits.hasMaxTemperatureC()) {
            limits.setMaxTemperatureC(USUAL_MAX_C);
        }
        if (!limits.hasMinFrequencyHz() && !limits.hasMaxFrequencyHz()) {
            UltrasonicSetup setup = stated.getUltrasonic();
            double hertz = setup.hasFrequencyHz() ? setup.getFrequencyHz() : USUAL_FREQUENCY_HZ;
            limits.setMinFrequencyHz(hertz - USUAL_WINDOW_HZ)
                    .setMaxFrequencyHz(hertz + USUAL_WINDOW_HZ);
        }
        return limits.build();
    }
}

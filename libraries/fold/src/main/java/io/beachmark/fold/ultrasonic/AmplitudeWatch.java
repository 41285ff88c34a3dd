package io.beachmark.fold.ultrasonic;

import static io.beachmark.fold.tracking.Numbers.brief;
import static io.beachmark.fold.tracking.Numbers.count;

import io.beachmark.events.AlertRaised.Severity;
import io.beachmark.events.AlertType;
import io.beachmark.events.Pulse;
import io.beachmark.events.StressCalibration;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Findings.Evidence;
import io.beachmark.fold.tracking.Findings.Finding;
import io.beachmark.mechanics.Warning;
import io.beachmark.results.UltrasonicResult.Overshoot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Flags pulses that overshoot, and pulses for which the calibration does not hold. */
final class AmplitudeWatch {
    private static final String OVERSHOOT = "amplitude-overshoot";
    private static final double SMALLEST_UM = 1e-3;

    /** An episode of overshooting ends after so many sound pulses in a row. */
    private static final int SOUND_PULSES = 1000;

    record State(
            @Nullable Overshoot overshoot,
            long uncalibrated,
            long inelastic,
            @Nullable Integer soundPulses) {}

    private final UltrasonicPlan plan;
    private @Nullable Overshoot overshoot;
    private long uncalibrated;
    private long inelastic;
    private int soundPulses;

    AmplitudeWatch(UltrasonicPlan plan, @Nullable State saved) {
        this.plan = plan;
        if (saved != null) {
            overshoot = saved.overshoot();
            uncalibrated = saved.uncalibrated();
            inelastic = saved.inelastic();
            soundPulses = Objects.requireNonNullElse(saved.soundPulses(), 0);
        }
    }

    void apply(Pulse pulse, long firstCycle, Findings findings) {
        double amplitudeUm = pulse.getAmplitudeUm();
        StressCalibration calibration = plan.calibration();
        if (amplitudeUm < calibration.getMinAmplitudeUm()
                || (calibration.hasMaxAmplitudeUm()
                        && amplitudeUm > calibration.getMaxAmplitudeUm())) {
            uncalibrated++;
        }
        if (calibration.hasProportionalLimitMpa()
                && plan.stressMpa(amplitudeUm) > calibration.getProportionalLimitMpa()) {
            inelastic++;
        }
        double setUm = pulse.hasSetAmplitudeUm() ? pulse.getSetAmplitudeUm() : amplitudeUm;
        double percent = 100 * (Math.max(amplitudeUm, pulse.getPeakAmplitudeUm()) - setUm) / setUm;
        if (setUm >= SMALLEST_UM && percent > plan.overshootPercent()) {
            flag(percent, firstCycle, findings);
        } else if (overshoot != null
                && soundPulses < SOUND_PULSES
                && ++soundPulses == SOUND_PULSES) {
            findings.clear(AlertType.AMPLITUDE_OVERSHOOT, "");
        }
    }

    @Nullable Overshoot overshoot() {
        return overshoot;
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (overshoot != null) {
            warnings.add(
                    new Warning(
                            OVERSHOOT,
                            "Pulses that overshot their amplitude: %s, by up to %s %%. The damage leaves their peaks out."
                                    .formatted(
                                            count(overshoot.pulses()),
                                            brief(overshoot.largestPercent()))));
        }
        if (uncalibrated > 0) {
            warnings.add(
                    new Warning(
                            "outside-calibration",
                            "Pulses outside the calibrated amplitudes: "
                                    + count(uncalibrated)
                                    + "."));
        }
        if (inelastic > 0) {
            warnings.add(
                    new Warning(
                            "above-proportional-limit",
                            "Pulses above the proportional limit, where the calibration overstates the stress: "
                                    + count(inelastic)
                                    + "."));
        }
        return warnings;
    }

    State state() {
        return new State(overshoot, uncalibrated, inelastic, soundPulses);
    }

    private void flag(double percent, long cycle, Findings findings) {
        soundPulses = 0;
        overshoot =
                overshoot == null
                        ? new Overshoot(1, percent, cycle)
                        : new Overshoot(
                                overshoot.pulses() + 1,
                                Math.max(overshoot.largestPercent(), percent),
                                overshoot.firstCycle());

        findings.raise(
                AlertType.AMPLITUDE_OVERSHOOT,
                "",
                Severity.WARNING,
                Finding.at(
                        cycle,
                        "A pulse overshot its amplitude by " + brief(percent) + " %.",
                        new Evidence("overshootPercent", percent),
                        new Evidence("allowedPercent", plan.overshootPercent())));
    }
}

package io.beachmark.results;

import io.beachmark.events.Limits;
import io.beachmark.events.StressCalibration;
import java.util.Map;

/**
 * What a rig should do next. It is advice and no safety interlock: it lags behind the readings.
 *
 * @param reason a stable name for programs, such as {@code too-hot} or {@code run-out}
 * @param applied the last batch of each source that it rests on; a rig compares this with what it
 *     has sent
 * @param cycle the cycle that the test has reached
 */
public record RigAdvice(
        Action action,
        String reason,
        String message,
        Map<String, Long> applied,
        long cycle,
        int revision) {

    /** The three answers. */
    public enum Action {
        CONTINUE,
        PAUSE_TO_COOL,
        STOP
    }

    public static RigAdvice of(TestResult result) {
        TestResult.Ending ending = result.ending();
        if (ending != null) {
            String reason =
                    switch (result.state()) {
                        case FAILED -> "specimen-failed";
                        case RUN_OUT -> "run-out";
                        default -> "aborted";
                    };
            return on(result, Action.STOP, reason, ending.message());
        }
        if (result.definition().hasRunOutCycles()
                && result.lastCycle() >= result.definition().getRunOutCycles()) {
            return on(result, Action.STOP, "run-out", "The test has reached its planned cycles.");
        }
        UltrasonicResult ultrasonic = result.ultrasonic();
        if (ultrasonic != null && isBeyondCalibration(ultrasonic)) {
            return on(
                    result,
                    Action.STOP,
                    "above-proportional-limit",
                    "The latest pulse lies above the proportional limit, where the calibration ends.");
        }
        if (ultrasonic == null ? isTooHot(result) : ultrasonic.cooling()) {
            return on(
                    result,
                    Action.PAUSE_TO_COOL,
                    "too-hot",
                    "The specimen must cool. Keep sending its temperature.");
        }
        return on(
                result,
                Action.CONTINUE,
                "within-limits",
                "No reading calls for a pause or a stop.");
    }

    private static boolean isBeyondCalibration(UltrasonicResult ultrasonic) {
        StressCalibration calibration = ultrasonic.calibration();
        return ultrasonic.latest() != null
                && calibration.hasProportionalLimitMpa()
                && ultrasonic.latest().stressMpa() > calibration.getProportionalLimitMpa();
    }

    private static boolean isTooHot(TestResult result) {
        Limits limits = result.definition().getLimits();
        Double celsius = result.condition() == null ? null : result.condition().temperatureC();
        return celsius != null
                && limits.hasMaxTemperatureC()
                && celsius > limits.getMaxTemperatureC();
    }

    private static RigAdvice on(TestResult result, Action action, String reason, String message) {
        return new RigAdvice(
                action, reason, message, result.applied(), result.lastCycle(), result.revision());
    }
}

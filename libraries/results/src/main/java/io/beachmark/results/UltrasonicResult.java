package io.beachmark.results;

import io.beachmark.events.Limits;
import io.beachmark.events.StressCalibration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the pulses of an ultrasonic test amount to.
 *
 * @param calibration what turned displacement into stress, with its version
 * @param limits those in force, the usual ones of an ultrasonic test included
 * @param pulses those that are part of the life
 * @param cycles their cycles at full amplitude
 * @param rampCycles the cycles of their ramps, which are not part of the life
 * @param breakOpenCycles the cycles that only broke the specimen open
 * @param latest absent before the first pulse
 * @param cooling the specimen has passed the pause temperature and is not yet back at the resume
 *     temperature
 * @param midTestExcursions how often it was too hot other than just before it failed
 * @param excursions the latest times that it was too hot
 */
public record UltrasonicResult(
        StressCalibration calibration,
        Limits limits,
        long pulses,
        long cycles,
        long rampCycles,
        long breakOpenCycles,
        double pauseSeconds,
        @Nullable Level latest,
        @Nullable Overshoot overshoot,
        boolean cooling,
        double resumeTemperatureC,
        long midTestExcursions,
        List<Excursion> excursions) {

    /** A pulse's displacement and the stress that follows from it. */
    public record Level(double amplitudeUm, double stressMpa, @Nullable Long step) {}

    /** The pulses that peaked too far above their set amplitude. */
    public record Overshoot(long pulses, double largestPercent, long firstCycle) {}

    /** A stretch above the temperature limit, from its first hot reading to its last. */
    public record Excursion(Kind kind, long fromCycle, long toCycle, double peakTemperatureC) {}

    /** What an excursion means. */
    public enum Kind {
        /** It may have changed the life. */
        MID_TEST,
        /** The heat of the growing crack, just before failure. */
        FINAL_SPIKE,
        /** It is still going on, and could be either. */
        UNDECIDED
    }
}

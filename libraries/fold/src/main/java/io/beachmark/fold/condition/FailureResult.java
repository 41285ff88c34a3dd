package io.beachmark.fold.condition;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a test's load is watched for failure, and what has been found.
 *
 * @param watching the criteria that the readings so far allow, by the causes that they give
 * @param control what the rig keeps constant, under the automatic criterion
 * @param loadUnit the unit of the loads in the evidence; stiffness is in that unit per mm
 * @param criterion the criterion that ended the test
 * @param evidence the measured values and the limit behind that
 * @param peakDropLives the lives at each drop of the tensile peak that has been reached
 * @param withdrawn how many failures later readings have contradicted
 */
public record FailureResult(
        Phase phase,
        List<String> watching,
        @Nullable Control control,
        @Nullable String loadUnit,
        @Nullable String criterion,
        Map<String, Double> evidence,
        List<PeakDropLife> peakDropLives,
        long withdrawn) {

    /** What the watch is doing. */
    public enum Phase {
        /** No reading has come that a criterion can use. */
        WAITING,
        /** The load is not steady, so only separation would be found. */
        SETTLING,
        WATCHING,
        /** The rig idles or ramps. */
        PAUSED,
        /** The latest readings look like failure, and the next ones or the rig's silence decide. */
        CONFIRMING,
        ENDED
    }

    /** What the rig keeps constant. */
    public enum Control {
        /** Neither force nor displacement has changed enough to tell, or one is not logged. */
        UNKNOWN,
        FORCE,
        DISPLACEMENT_OR_STRAIN
    }

    /** The first cycle at which the tensile peak lay so far below its stable trend. */
    public record PeakDropLife(double dropPercent, long cycle) {}
}

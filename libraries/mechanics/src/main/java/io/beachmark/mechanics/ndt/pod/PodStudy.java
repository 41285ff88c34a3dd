package io.beachmark.mechanics.ndt.pod;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Flaws of known size, and what an inspection technique made of each. */
public record PodStudy(
        @Describe("Method") Method method,
        @Describe("Flaws") List<Point> points,
        @Describe(value = "Size is", help = "Whether a flaw's size is its depth or its length.")
                @Nullable SizeMeasure sizeMeasure,
        @Describe(
                        value = "Decision threshold âdec",
                        help = "The signal from which a flaw is called. Signal response needs it.")
                @Nullable Double decisionThreshold,
        @Describe(
                        value = "Noise floor",
                        help = "A signal at or below it is known only to be no higher.")
                @Nullable Double noiseFloor,
        @Describe(
                        value = "Saturation",
                        help = "A signal at or above it is known only to be no lower.")
                @Nullable Double saturation,
        @Describe(value = "False calls", help = "Calls made on sites that hold no flaw.")
                @Nullable Proportion falseCalls) {
    private static final int MAX_POINTS = 10_000;

    /** What was recorded for each flaw. */
    public enum Method {
        HIT_MISS,
        SIGNAL_RESPONSE
    }

    /** The dimension that a size stands for. */
    public enum SizeMeasure {
        DEPTH,
        LENGTH
    }

    /** One flaw. */
    public record Point(
            @Describe(value = "Size a", unit = "mm") double sizeMm,
            @Describe(value = "Found", help = "For hit/miss.") @Nullable Boolean hit,
            @Describe(
                            value = "Signal â",
                            help = "For signal response, in any unit that is linear in amplitude.")
                    @Nullable Double signal) {
        public Point {
            Require.positive("sizeMm", sizeMm);
            if (signal != null) {
                Require.nonNegative("signal", signal);
            }
        }
    }

    public PodStudy {
        Require.that(
                points.size() >= 3 && points.size() <= MAX_POINTS,
                "points",
                "must number from 3 to " + MAX_POINTS);
        Require.positiveIfGiven("decisionThreshold", decisionThreshold);
        Require.positiveIfGiven("noiseFloor", noiseFloor);
        if (saturation != null) {
            Require.positive("saturation", saturation);
            Require.that(
                    noiseFloor == null || saturation > noiseFloor,
                    "saturation",
                    "must be above noiseFloor");
        }
    }
}

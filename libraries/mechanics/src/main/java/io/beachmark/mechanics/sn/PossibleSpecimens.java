package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.Require;
import java.util.List;
import java.util.function.Function;

/**
 * Refuses specimens that cannot exist, which mostly means a wrong unit. The calculators check this
 * and the fits do not, because stored campaigns must still open.
 */
public final class PossibleSpecimens {
    /** Above the stress range that the strongest fibres bear. */
    public static final double MOST_STRESS_MPA = 20_000;

    /** The first peak is reached after a quarter of a cycle. */
    private static final double LEAST_CYCLES = 0.25;

    private static final double LEVEL_WIDTH = 0.1;

    private PossibleSpecimens() {}

    /** Returns a method that checks its input's points first. */
    static <I, O> Function<I, O> checking(
            Function<I, List<SnPoint>> points, Function<I, O> method) {
        return input -> {
            List<SnPoint> all = points.apply(input);
            for (int i = 0; i < all.size(); i++) {
                checkStress("points[" + i + "]", all.get(i).stressMpa());
                Require.that(
                        all.get(i).cycles() >= LEAST_CYCLES,
                        "points[" + i + "].cycles",
                        "must be a quarter of a cycle or more: give cycles, not thousands or millions");
            }
            return method.apply(input);
        };
    }

    /** For a method that reads a limit from the levels, which therefore cannot be mere labels. */
    static List<SnPoint> atTheirLevels(List<SnPoint> points) {
        for (int i = 0; i < points.size(); i++) {
            SnPoint point = points.get(i);
            Require.that(
                    Math.abs(point.level() / point.stressMpa() - 1) <= LEVEL_WIDTH,
                    "points[" + i + "].levelMpa",
                    "must be within 10 % of the specimen's stress");
        }
        return points;
    }

    static Staircase.Input trials(Staircase.Input input) {
        for (int i = 0; i < input.trials().size(); i++) {
            checkStress("trials[" + i + "]", input.trials().get(i).stressMpa());
        }
        return input;
    }

    private static void checkStress(String path, double stressMpa) {
        Require.that(
                stressMpa <= MOST_STRESS_MPA,
                path + ".stressMpa",
                "must be at most 20000 MPa, which no material bears: check the unit");
    }
}

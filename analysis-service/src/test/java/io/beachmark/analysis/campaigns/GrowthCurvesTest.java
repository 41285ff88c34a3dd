package io.beachmark.analysis.campaigns;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.beachmark.results.CrackCharts;
import io.beachmark.results.CrackCharts.Reading;
import io.beachmark.results.Series;
import java.util.List;
import org.junit.jupiter.api.Test;

class GrowthCurvesTest {
    @Test
    void onlyTheLongestCrackIsDrawnWithoutItsFlaggedReadings() {
        List<Reading> readings =
                List.of(
                        reading(1, 2.0, "left"),
                        reading(1, 1.0, "right"),
                        reading(2, 2.5, "left"),
                        reading(2, 4.0, "right"),
                        reading(3, 0.5, "right", "shrinks"));
        Series curve =
                GrowthCurves.of(
                                "t",
                                new CrackCharts(
                                        readings, List.of(), List.of(), List.of(), List.of()))
                        .lengthMm();
        assertArrayEquals(new double[] {1, 4}, curve.values());
    }

    private static Reading reading(long cycle, double lengthMm, String crack, String... flags) {
        return new Reading(cycle, lengthMm, crack, null, null, List.of(flags));
    }
}

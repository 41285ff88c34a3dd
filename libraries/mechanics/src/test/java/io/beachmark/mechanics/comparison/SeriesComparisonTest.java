package io.beachmark.mechanics.comparison;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.mechanics.InvalidInputException;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeriesComparisonTest {
    @Test
    void aGroupThatBreaksTheOrderIsCountedAndAOneOffIsOnlyCompared() {
        FactorEffect finish =
                compare(
                                series("ground", "air", 400),
                                series("raw", "air", 100),
                                series("peened", "air", 900),
                                series("ground", "brine", 50),
                                series("raw", "brine", 52))
                        .factors()
                        .get(0);

        assertEquals(
                List.of("ground", "raw"),
                finish.ordering().stream().map(FactorEffect.Level::level).toList());
        assertEquals(
                100 * Math.sqrt(100.0 * 52 / (400 * 50)),
                finish.ordering().get(1).percentOfLongest(),
                1e-9);
        assertEquals(1, finish.groupsInOrder());
        assertEquals(2, finish.groups());
        assertEquals(
                new FactorEffect.Difference(
                        "ground air", "ground", "raw air", "raw", 300, 75, 300, false),
                finish.differences().get(2));
        assertTrue(finish.differences().get(3).withinScatter());
    }

    @Test
    void seriesThatDifferInTwoFactorsSayNothingOfEither() {
        SeriesComparison result = compare(series("ground", "air", 400), series("raw", "brine", 52));
        assertEquals(List.of(), result.factors());
        assertEquals("not-comparable", result.warnings().get(0).code());
    }

    @Test
    void twoSeriesWithTheSameLevelsAreRefused() {
        assertEquals(
                "series[1].factors",
                assertThrows(
                                InvalidInputException.class,
                                () -> compare(series("raw", "air", 1), series("raw", "air", 2)))
                        .field());
    }

    private static SeriesComparison compare(TestSeries... series) {
        return SeriesComparison.of(new SeriesComparison.Input(List.of(series)));
    }

    private static TestSeries series(String finish, String medium, double life) {
        return new TestSeries(
                finish + " " + medium,
                List.of(
                        new TestSeries.Factor("finish", finish),
                        new TestSeries.Factor("medium", medium)),
                null,
                life,
                5.0);
    }
}

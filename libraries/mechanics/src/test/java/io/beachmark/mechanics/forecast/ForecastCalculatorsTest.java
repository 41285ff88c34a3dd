package io.beachmark.mechanics.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.crack.CrackPoint;
import io.beachmark.mechanics.crack.ForceCycle;
import io.beachmark.mechanics.crack.SpecimenShape;
import io.beachmark.mechanics.forecast.ForecastCalculators.Input;
import io.beachmark.mechanics.forecast.ForecastCalculators.Output;
import io.beachmark.mechanics.forecast.ForecastCalculators.SiblingReading;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forecast near fast fracture and on uneven growth, and what it says of itself. */
class ForecastCalculatorsTest {
    private static final SpecimenShape COMPACT =
            new SpecimenShape(SpecimenShape.Type.COMPACT, 50, 12.5);
    private static final ForceCycle LOAD = new ForceCycle(6, 0.1);

    /** Forman's law with C 7e-9, m 2.7 and Kc 30, by quadrature. It breaks at 30.29 mm. */
    private static final List<CrackPoint> FORMAN =
            everyTwoMm(0, 6209, 10_541, 13_494, 15_427, 16_610, 17_253);

    private static final int CYCLES_LEFT = 310;

    @ParameterizedTest
    @CsvSource({"30.29,", "30.29, 30", "45, 30"})
    void fastFractureIsForeseenWithOrWithoutItsToughness(double criticalMm, Double toughness) {
        Output output = forecast(FORMAN, criticalMm, toughness);
        CycleRange left = output.remainingCycles();
        assertEquals(CYCLES_LEFT, (double) left.median(), 0.1 * CYCLES_LEFT);
        assertThat((long) CYCLES_LEFT).isBetween(left.low(), left.high());
        assertThat(output.warnings()).extracting(Warning::code).contains("forecast-accelerating");
    }

    @Test
    void toughnessEndsTheForecastUnlessTheCrackHasPassedIt() {
        Output early = forecast(FORMAN, 45, 30.0);
        assertEquals(30.29, early.band().get(early.band().size() - 1).lengthMm(), 0.03);
        assertThat(early.warnings())
                .extracting(Warning::code)
                .contains("forecast-ends-at-toughness");

        Output passed = forecast(FORMAN, 30.29, 15.0);
        assertThat(passed.remainingCycles())
                .isEqualTo(forecast(FORMAN, 30.29, null).remainingCycles());
        assertThat(passed.warnings())
                .extracting(Warning::code)
                .contains("forecast-toughness-passed");
    }

    @Test
    void unevenGrowthWidensTheIntervalAndIsNamed() {
        Output even =
                forecast(everyTwoMm(0, 7300, 12_700, 16_700, 19_600, 21_700, 23_200), 35, null);
        Output uneven =
                forecast(everyTwoMm(0, 2500, 14_000, 15_200, 21_000, 21_600, 25_000), 35, null);
        assertThat(ratio(uneven)).isGreaterThan(1.5 * ratio(even));
        assertThat(uneven.warnings())
                .filteredOn(each -> each.code().equals("forecast-unsure"))
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("grown unevenly", "No finished test");
        assertThat(even.warnings()).noneMatch(each -> each.message().contains("unevenly"));
    }

    @Test
    void siblingLongerThanItsSpecimenIsRefusedAndOneWithoutGrowthIsNamed() {
        assertThatThrownBy(() -> withSibling(60))
                .hasMessageContaining("siblings[0].lengthMm must lie within the specimen");
        assertThat(ForecastCalculators.forecast(withSibling(20)).warnings())
                .extracting(Warning::code)
                .contains("siblings-left-out");
    }

    private static Input withSibling(double lengthMm) {
        return new Input(
                FORMAN,
                30,
                COMPACT,
                LOAD,
                null,
                null,
                List.of(new SiblingReading("a", 0, lengthMm, null)));
    }

    private static double ratio(Output output) {
        return (double) output.remainingCycles().high() / output.remainingCycles().low();
    }

    private static Output forecast(List<CrackPoint> readings, double criticalMm, Double toughness) {
        return ForecastCalculators.forecast(
                new Input(readings, criticalMm, COMPACT, LOAD, null, null, null, toughness));
    }

    private static List<CrackPoint> everyTwoMm(long... cycles) {
        return IntStream.range(0, cycles.length)
                .mapToObj(i -> new CrackPoint(cycles[i], 15 + 2 * i))
                .toList();
    }
}

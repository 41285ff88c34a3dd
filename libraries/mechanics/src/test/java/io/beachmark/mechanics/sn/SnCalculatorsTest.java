package io.beachmark.mechanics.sn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.calculator.Calculation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the calculators refuse or warn of, beyond the fits themselves. */
class SnCalculatorsTest {
    @ParameterizedTest
    @CsvSource({
        "'4e8: 5e4; 3e8: 2e5; 2e8: 9e5', points[0].stressMpa",
        "'400: 0.05; 300: 0.2; 200: 0.9', points[0].cycles"
    })
    void pascalsAndMegacyclesAreRefused(String lives, String field) {
        SnFit.Input input =
                new SnFit.Input(SnFit.Method.LEAST_SQUARES, Specimens.parse(lives), null, null);
        assertEquals(
                field,
                assertThrows(InvalidInputException.class, () -> run("sn-fits", input)).field());
    }

    @ParameterizedTest
    @EnumSource(EnduranceLimit.Method.class)
    void withoutRunOutsThereIsALineButNoLimit(EnduranceLimit.Method method) {
        // A factor of two either side of N = 1e12 / S³.
        EnduranceLimit fit =
                (EnduranceLimit)
                        run(
                                "endurance-limits",
                                new EnduranceLimit.Input(
                                        method,
                                        Specimens.parse("100: 5e5 2e6; 200: 62500 250000")));
        assertEquals(3, fit.slope(), 1e-9);
        assertEquals(fit.lifeScatter(), Math.pow(fit.strengthScatter(), 3), 1e-9);
        assertEquals(0, fit.enduranceLimitMpa());
        assertEquals(List.of("limit-not-shown"), Specimens.codes(fit.warnings()));
    }

    @ParameterizedTest
    @EnumSource(names = {"PROBIT", "LIKELIHOOD", "FULL_LIKELIHOOD"})
    void oneMixedLevelGivesTheElementaryEstimate(EnduranceLimit.Method method) {
        EnduranceLimit fit =
                (EnduranceLimit)
                        run(
                                "endurance-limits",
                                new EnduranceLimit.Input(
                                        method,
                                        Specimens.parse("400: 5e4 8e4; 340: 3e5 5e5; 300: 1e6 R")));
        assertEquals(320, fit.enduranceLimitMpa());
        assertEquals(EnduranceLimit.Method.ELEMENTARY, fit.method());
        assertEquals(List.of("elementary-instead"), Specimens.codes(fit.warnings()));
    }

    @Test
    void aLimitAboveALevelThatMostlyFailedSaysSo() {
        EnduranceLimit fit =
                EnduranceLimit.of(
                        new EnduranceLimit.Input(
                                EnduranceLimit.Method.ELEMENTARY,
                                Specimens.parse("400: 5e4 8e4; 340: 3e5 5e5; 300: 1e6 2e6 3e6 R")));
        assertTrue(
                fit.warnings()
                        .get(0)
                        .message()
                        .contains("at 300 MPa, 3 of 4 specimens failed below"));
    }

    @Test
    void aClassFromSteepParentMetalMissesItsPointsAndExceedsEveryWeld() {
        List<SnPoint> points =
                Specimens.parse("1200: 5e4 8e4; 1080: 1.3e5 2e5; 960: 4e5 6e5; 870: 9e5 1.5e6");
        assertEquals(
                List.of("unconfirmed", "misses-points", "above-parent-metal"),
                Specimens.codes(
                        CharacteristicCurve.of(
                                        new CharacteristicCurve.Input(
                                                points, null, null, false, false))
                                .warnings()));
    }

    @Test
    void aFittedSlopeThatIsCarriedFarSaysThatTheToleranceLimitIsLower() {
        List<SnPoint> points =
                Specimens.parse("200: 21e3 34e3 25e3 30e3 40e3; 120: 110e3 190e3 90e3 150e3 130e3");
        assertTrue(
                Specimens.codes(
                                CharacteristicCurve.of(
                                                new CharacteristicCurve.Input(
                                                        points,
                                                        ToleranceFactor.EXACT,
                                                        null,
                                                        true,
                                                        false))
                                        .warnings())
                        .contains("above-tolerance-limit"));
    }

    @Test
    void aStaircaseWithNoStrengthIsRefused() {
        Staircase.Input input =
                new Staircase.Input(
                        List.of(new Staircase.Trial(5, true), new Staircase.Trial(5, false)),
                        20.0,
                        false);
        assertEquals(
                "stepMpa",
                assertThrows(InvalidInputException.class, () -> run("staircases", input)).field());
    }

    private static Record run(String name, Record input) {
        return Calculation.of(
                        SnCalculators.ALL.stream()
                                .filter(it -> it.name().equals(name))
                                .findFirst()
                                .orElseThrow(),
                        input)
                .output();
    }
}

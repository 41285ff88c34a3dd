package io.beachmark.mechanics.sn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.mechanics.damage.SnCurve;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EarlyRunOutsTest {
    private static final String BASE =
            "420: 4e4 6e4; 380: 1e5 1.5e5; 340: 3e5 5e5; 300: 1.2e6 R; 280: R R";

    @Test
    void aSpecimenTakenOutEarlyLeavesTheElementaryLimitAndIsNamed() {
        EnduranceLimit limit = limit(EnduranceLimit.Method.ELEMENTARY, BASE + "; 380: >30000");
        assertEquals(320, limit.enduranceLimitMpa());
        assertTrue(
                limit.warnings().get(0).message().contains("specimen 11 (380 MPa, 30,000 cycles)"));
    }

    /** Before its siblings failed, after them, alone on its level, and after every failure. */
    @ParameterizedTest
    @ValueSource(
            strings = {"360: >3e4", "360: >3e5", "340: >1e5", "290: >1e6", "320: >3e6", "450: >10"})
    void noMethodIsMovedByOne(String early) {
        String more = Specimens.STEEL + "; " + early;
        for (EnduranceLimit.Method method : EnduranceLimit.Method.values()) {
            assertEquals(
                    limit(method, Specimens.STEEL).enduranceLimitMpa(),
                    limit(method, more).enduranceLimitMpa());
            assertEquals("early-run-out", limit(method, more).warnings().get(0).code());
        }
        assertEquals(
                new FatigueLimitModel(Specimens.parse(Specimens.STEEL))
                        .curve(SnCurve.Measure.RANGE)
                        .stressMpa(),
                new FatigueLimitModel(Specimens.parse(more))
                        .curve(SnCurve.Measure.RANGE)
                        .stressMpa());
    }

    @Test
    void oneDoesNotTipACloseChoiceTowardsALimit() {
        String close = "400: 5e4 8e4; 360: 1.3e5 2e5; 320: 4e5 6e5; 250: R R";
        for (String lives : List.of(close, close + "; 250: >5e6")) {
            assertEquals(
                    CurveSelection.Shape.LINE,
                    CurveSelectionTest.recommended(Specimens.parse(lives)).shape());
        }
    }

    @Test
    void theRandomLimitIsNotMoved() {
        String lives =
                "420: 31e3 44e3 58e3; 360: 88e3 127e3 190e3; 310: 350e3 560e3 1050e3; 280: 1.1e6 2.9e6 7.4e6; 260: 3.8e6 R R";
        RandomLimitFit more =
                RandomLimitFit.of(
                        new RandomLimitFit.Input(Specimens.parse(lives + "; 280: >3e6"), null));
        assertEquals(
                RandomLimitFit.of(new RandomLimitFit.Input(Specimens.parse(lives), null))
                        .medianLimitMpa(),
                more.medianLimitMpa());
        assertEquals("early-run-out", more.warnings().get(0).code());
    }

    @Test
    void aStaircaseRepeatsTheLevel() {
        List<Staircase.Trial> trials =
                Specimens.parse("300: 2e6; 280: R; 300: 1e6; 280: R; 300: >5e4").stream()
                        .map(p -> new Staircase.Trial(p.stressMpa(), p.runOut(), p.cycles()))
                        .toList();
        Staircase stairs = Staircase.of(new Staircase.Input(trials, null, false));
        assertEquals(290, stairs.meanMpa());
        assertEquals(300, stairs.nextStressMpa());
        assertTrue(stairs.warnings().get(0).message().contains("specimen 5 "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"290: 1.2e7", "250: >1e8", "270: >9.5e6"})
    void runOutsAtThePlannedLifeCountThoughAnotherSpecimenRanLonger(String other) {
        assertEquals(
                List.of(),
                new EarlyRunOuts(Specimens.parse(Specimens.STEEL + "; " + other)).warnings());
    }

    @Test
    void anOnlyRunOutThatIsEarlyShowsNoLimit() {
        List<SnPoint> points = Specimens.parse(Specimens.WELDS + "; 100: >2e6");
        EnduranceLimit limit =
                EnduranceLimit.orSimpler(
                        new EnduranceLimit.Input(EnduranceLimit.Method.ELEMENTARY, points));
        assertEquals(
                List.of("limit-not-shown", "early-run-out"), Specimens.codes(limit.warnings()));
    }

    private static EnduranceLimit limit(EnduranceLimit.Method method, String lives) {
        return EnduranceLimit.of(new EnduranceLimit.Input(method, Specimens.parse(lives)));
    }
}

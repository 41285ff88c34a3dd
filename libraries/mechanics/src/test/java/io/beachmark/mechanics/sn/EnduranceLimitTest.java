package io.beachmark.mechanics.sn;

import static io.beachmark.mechanics.sn.EnduranceLimit.Method.LIKELIHOOD;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.beachmark.mechanics.InvalidInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EnduranceLimitTest {
    private static final String LOWER = "320: 4e5 6e5; 290: 9e5 1.5e6 R; 270: 2e6 R R; 250: R R";
    private static final String BASE = "400: 5e4 8e4; 360: 1.3e5 2e5; " + LOWER;

    @ParameterizedTest
    @CsvSource({
        "ELEMENTARY, 9.8804, 362.50, 417772, 6.7797, 1.2137",
        "PROBIT, 9.8804, 339.31, 802898, 6.7797, 1.2031",
        "LIKELIHOOD, 9.8804, 333.57, 950207, 6.7797, 1.1713",
        "FULL_LIKELIHOOD, 6.6627, 333.57, 455450, 5.2173, 1.1713"
    })
    void equalsPyLife(
            EnduranceLimit.Method method, double k, double sd, double nd, double tn, double ts) {
        EnduranceLimit fit =
                EnduranceLimit.of(new EnduranceLimit.Input(method, Specimens.pyLife()));
        assertArrayEquals(
                new double[] {1, 1, 1, 1, 1},
                new double[] {
                    fit.slope() / k,
                    fit.enduranceLimitMpa() / sd,
                    fit.kneeCycles() / nd,
                    fit.lifeScatter() / tn,
                    fit.strengthScatter() / ts
                },
                1e-4);
    }

    @Test
    void aSmallSetEqualsPyLife() {
        assertEquals(9.1793, fit(LIKELIHOOD, BASE).slope(), 1e-4);
        assertEquals(280.124, fit(LIKELIHOOD, BASE).enduranceLimitMpa(), 1e-3);
    }

    @ParameterizedTest
    @EnumSource(EnduranceLimit.Method.class)
    void aRunOutFarBelowTheLimitChangesNothing(EnduranceLimit.Method method) {
        assertEquals(fit(method, BASE), fit(method, BASE + "; 50: R"));
    }

    @Test
    void aLateFailureOnAMixedLevelLeavesTheSlope() {
        assertEquals(9.1793, fit(LIKELIHOOD, BASE + "; 290: 9e6").slope(), 1e-4);
    }

    @Test
    void tooFewLevelsGiveTheLimitButNoSlope() {
        EnduranceLimit fit = fit(LIKELIHOOD, LOWER);
        assertNull(fit.slope());
        assertEquals(List.of("no-finite-life-slope"), Specimens.codes(fit.warnings()));
        assertEquals(280.1, fit.enduranceLimitMpa(), 0.1);
    }

    @Test
    void outcomesThatDoNotOverlapShowNoScatter() {
        assertThrows(
                InvalidInputException.class,
                () -> fit(LIKELIHOOD, "400: 5e4 8e4; 300: 1e6 R; 250: R"));
    }

    private static EnduranceLimit fit(EnduranceLimit.Method method, String lives) {
        return EnduranceLimit.of(new EnduranceLimit.Input(method, Specimens.parse(lives)));
    }
}

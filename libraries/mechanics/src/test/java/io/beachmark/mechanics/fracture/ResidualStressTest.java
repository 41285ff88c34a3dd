package io.beachmark.mechanics.fracture;

import static io.beachmark.mechanics.fracture.Printed.assertPrinted;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.beachmark.mechanics.InvalidInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResidualStressTest {
    @ParameterizedTest
    @CsvSource({
        "10, 70.898, false",
        "30, 101.147, false",
        "60, 18.510, false",
        "100, -35.199, true"
    })
    void trapezoidMatchesItsClosedForm(double size, String intensity, boolean closed) {
        var trapezoid = new ResidualIntensity.Trapezoid(400, 20, 40, 50);

        var result =
                ResidualIntensity.of(
                        new ResidualIntensity.Input(size, null, null, trapezoid, null));

        assertPrinted(intensity, result.residualMpaSqrtM());
        assertEquals(closed, result.closed());
    }

    @Test
    void uniformStressActsAsAppliedStress() {
        var wide = measured(null, 0, 100, 100);
        var narrow = measured(200.0, 0, 100, 100);

        assertEquals(100 * Math.sqrt(Math.PI * 0.03), wide.residualMpaSqrtM(), 1e-9);
        assertPrinted("31.923", narrow.residualMpaSqrtM());
        assertPrinted("31.923", narrow.appliedMpaSqrtM());
        assertPrinted("63.85", narrow.totalMpaSqrtM());
    }

    @Test
    void bendingStressGivesHalfItsTipValue() {
        assertEquals(
                50 * Math.sqrt(Math.PI * 0.03),
                measured(null, -30, -100, 100).residualMpaSqrtM(),
                1e-9);
    }

    @Test
    void profileMustCoverTheCrack() {
        assertEquals(
                "profile",
                assertThrows(InvalidInputException.class, () -> measured(null, -10, 1, 1)).field());
    }

    @Test
    void bandAtYieldBalancesTheCompression() {
        var result =
                WeldResidualStress.of(
                        new WeldResidualStress.Input(10_000, 500, 10, 355, 210_000, 12e-6, 5.2));
        double area = result.yieldedAreaMm2();

        assertPrinted("419.0", area);
        assertPrinted("32.47", result.compressionMpa());
        assertPrinted("32.47", 355 * area / (5000 - area));
    }

    private static ResidualIntensity measured(
            Double width, double from, double left, double right) {
        var profile =
                List.of(
                        new ResidualIntensity.Point(from, left),
                        new ResidualIntensity.Point(30, right));
        return ResidualIntensity.of(new ResidualIntensity.Input(30, width, 100.0, null, profile));
    }
}

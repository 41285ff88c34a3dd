package io.beachmark.mechanics.sn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Expected values are those of design-curves.R. */
class LifeScatterTest {
    private static final List<LifeScatter.Observation> LIVES =
            Specimens.parse("1: 3e6 4.5e6 5e6 7e6 9e6 R R").stream()
                    .map(p -> new LifeScatter.Observation("", p.cycles(), p.runOut()))
                    .toList();

    @Test
    void stoppedSpecimensCountAsLivingLonger() {
        LifeScatter fit = LifeScatter.of(LIVES);
        assertEquals(7025747.8, fit.medianCycles(), 1);
        assertEquals(0.2450029, fit.log10Scatter(), 1e-6);
        assertEquals(2.1655918, fit.weibullShape(), 1e-6);
        assertEquals(8736523.8, fit.weibullScaleCycles(), 1);
        assertEquals(1375559.2, LifeScatter.designCycles(LIVES, Reliability.USUAL), 10);
        assertNull(fit.meanCycles());
    }

    @Test
    void aStoppedSpecimenSpreadsItsRankOverTheLaterFailures() {
        List<LifeScatter.Observation> lives =
                List.of(
                        new LifeScatter.Observation("", 10, false),
                        new LifeScatter.Observation("", 20, true),
                        new LifeScatter.Observation("", 30, false));
        // The last failure is second or third of three.
        assertEquals((2.5 - 0.3) / 3.4, LifeScatter.ranks(lives).get(1).failed(), 1e-12);
    }
}

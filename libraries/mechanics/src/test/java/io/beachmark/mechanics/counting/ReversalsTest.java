package io.beachmark.mechanics.counting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class ReversalsTest {
    @Test
    void higherPeaksAndLowerValleysReachFurther() {
        double[] rising = {
            -Double.MAX_VALUE, -1, -Double.MIN_VALUE, 0, 1, Math.nextUp(1.0), Double.MAX_VALUE
        };
        for (int i = 1; i < rising.length; i++) {
            assertTrue(Reversals.reach(rising[i], 1) > Reversals.reach(rising[i - 1], 1));
            assertTrue(Reversals.reach(rising[i], -1) < Reversals.reach(rising[i - 1], -1));
        }
    }

    @Test
    void bothZerosReachEquallyFar() {
        assertEquals(Reversals.reach(0.0, 1), Reversals.reach(-0.0, 1));
    }
}

package io.beachmark.mechanics.ndt.hardness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.beachmark.mechanics.ndt.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HardnessResultTest {
    @Test
    void hardnessFromTheDiagonal() {
        assertThat(new Indent(null, 0, Indent.Zone.HAZ, null, null, 0.225).hardness(10))
                .isCloseTo(366.3, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({
        "0.18, 0.5, 1.6, 0.8, 0.7, 2.0, 0.1, 0.9000, 0.5000, 0.4067",
        "0.10, 0.8, 1.8, 0.35, 0.6, 2.3, , 0.7433, 0.4150, 0.3125"
    })
    void carbonEquivalentsOfS960AndItsWire(
            double c,
            Double si,
            Double mn,
            Double cr,
            Double mo,
            Double ni,
            Double v,
            double cev,
            double cet,
            double pcm) {
        Composition.CarbonEquivalents result =
                new Composition(c, si, mn, cr, mo, ni, v, null, null).carbonEquivalents();

        assertThat(new double[] {result.cev(), result.cet(), result.pcm()})
                .containsExactly(new double[] {cev, cet, pcm}, within(5e-5));
    }

    @ParameterizedTest(name = "HV{0}, group {1}, heat treated {2}, agreed {3}: {5}")
    @CsvSource({
        "10, 1, false, , 380, ACCEPTED", "10, 1.2, true, , 320, REJECTED",
                "10, 3, false, , 450, ACCEPTED", "10, 9.1, false, , 350, REJECTED",
        "10, 3, false, 370, 370, REJECTED", "10, 6, false, , , NOT_ASSESSED",
                "10, 11, false, , , NOT_ASSESSED", "0.1, 3, false, , , NOT_ASSESSED"
    })
    void theLargestSingleValueIsJudged(
            double load,
            String group,
            boolean treated,
            Double agreed,
            Double limit,
            Verdict verdict) {
        List<Indent> indents =
                List.of(
                        indent(Indent.Zone.PARENT, 300),
                        indent(Indent.Zone.HAZ, 330),
                        indent(Indent.Zone.HAZ, 380),
                        indent(Indent.Zone.WELD, 362));

        HardnessResult result =
                HardnessResult.of(
                        new Traverse(load, group, treated, agreed, indents, null),
                        HardnessLimit.STANDARD);

        assertThat(result.verdict()).isEqualTo(verdict);
        assertThat(result.limitHv()).isEqualTo(limit);
        assertThat(result.zones())
                .extracting(HardnessResult.ZoneStatistics::meanHv)
                .containsExactly(300.0, 355.0, 362.0);
        assertThat(result.zones().get(1).standardDeviationHv())
                .isCloseTo(50 / Math.sqrt(2), within(1e-9));
    }

    @Test
    void aTraverseThatMissesAZoneIsNoPass() {
        Traverse traverse =
                new Traverse(10, "1", false, null, List.of(indent(Indent.Zone.PARENT, 190)), null);

        assertThat(HardnessResult.of(traverse, HardnessLimit.STANDARD).verdict())
                .isEqualTo(Verdict.NOT_ASSESSED);
    }

    private static Indent indent(Indent.Zone zone, double hv) {
        return new Indent(null, 0, zone, null, hv, null);
    }
}

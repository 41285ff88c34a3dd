package io.beachmark.fold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.beachmark.events.AlertEvent;
import io.beachmark.mechanics.Warning;
import io.beachmark.results.CrackCharts;
import io.beachmark.results.CrackGrowthResult;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestState;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Crack readings as labs take them, through the whole analysis. */
class LabReadingsTest {
    private static final String COMPACT =
            "`geometry`:{`type`:`compact`,`widthMm`:50,`thicknessMm`:12.5},`maxForceKn`:10,`stressRatio`:0.1";
    private static final String BAR =
            "`specimen`:{`youngsModulusMpa`:210000},`crackGrowth`:{`maxMomentNm`:9.192,`stressRatio`:-1,"
                    + "`geometry`:{`type`:`bar`,`widthMm`:4,`thicknessMm`:6";

    @Test
    void correctionUndoesAFalseFailureAndLeavesATrail() {
        Rig rig =
                new Rig("`crackGrowth`:{`criticalLengthMm`:30}")
                        .send(0, cracks("0,10", "1000,11", "2000,122"));
        assertThat(rig.result().state()).isEqualTo(TestState.FAILED);
        rig.send(
                "manual",
                0,
                "`cracks`:[{`cycle`:2000,`lengthMm`:12.2,`correction`:{`reason`:`typing error`}}]");
        assertThat(rig.result().state()).isEqualTo(TestState.RUNNING);
        assertThat(rig.result().crackGrowth().lengthMm()).isEqualTo(12.2);
        assertThat(rig.alerts()).extracting(AlertEvent::hasCleared).containsExactly(false, true);
        assertThat(rig.charts().timeline())
                .extracting(TestCharts.Entry::message)
                .contains(
                        "The reading of the crack at cycle 2,000, 122 mm, was replaced by 12.2 mm at cycle 2,000. Reason from manual: typing error",
                        "The reading that meant failure was corrected.");
        assertThat(rig.charts().crack().readings())
                .filteredOn(r -> r.flags().contains("superseded"))
                .hasSize(1);
        assertThat(rig.send(1, cracks("9000,31")).result().ending().cycle()).isEqualTo(9000);
    }

    @Test
    void failureThatStillStandsIsNotAnnouncedAgain() {
        Rig rig =
                new Rig("`crackGrowth`:{`criticalLengthMm`:30}").send(0, cracks("0,10", "1000,32"));
        rig.send(1, "`cracks`:[{`cycle`:1000,`lengthMm`:31,`correction`:{`reason`:`read again`}}]");
        rig.end("`outcome`:`failure`,`cycle`:1500");
        rig.send(
                2,
                "`cracks`:[{`cycle`:1000,`correction`:{`reason`:`other specimen`,`withdraw`:true}}]");
        assertThat(rig.alerts()).hasSize(1);
        assertThat(rig.result().ending().cycle()).isEqualTo(1500);
    }

    @Test
    void wrongCycleIsCorrectedToo() {
        Rig rig = new Rig("").send(0, cracks("0,10", "10000,11"));
        rig.send(
                1,
                "`cracks`:[{`cycle`:1000,`lengthMm`:11,`correction`:{`reason`:`a zero too many`,`cycle`:10000}}]");
        assertThat(rig.result().lastCycle()).isEqualTo(1000);
        assertEquals(1e-6, rig.result().crackGrowth().metresPerCycle(), 1e-15);
    }

    @Test
    void facesAreAveragedAndTheLongestCrackLeads() {
        Rig rig = new Rig("`crackGrowth`:{`initiationLengthMm`:0.1}");
        rig.send(
                0,
                cracks(
                        "1000,0.05,top,front",
                        "2000,1,top,front",
                        "2000,2,top,back",
                        "3000,0.2,bottom,front",
                        "3000,1.5,top,front"));
        CrackGrowthResult result = rig.result().crackGrowth();
        assertThat(result.cracks())
                .extracting(CrackGrowthResult.Crack::name)
                .containsExactly("top", "bottom");
        assertEquals(
                2, result.lengthMm(), 1e-12); // the back is taken to have grown as the front did
        assertThat(result.initiationCycle()).isEqualTo(2000);
        assertThat(rig.raisedTypes()).containsExactly("crack-initiated", "crack-initiated");
        rig.send(1, cracks("3000,3.5,top,back", "1500,0.4,top,back"));
        assertEquals(2.5, rig.result().crackGrowth().lengthMm(), 1e-12);
        assertThat(rig.result().crackGrowth().initiationCycle()).isEqualTo(1500);
        assertThat(rig.raised()).hasSize(2);
    }

    @Test
    void loadStepChangesDeltaKFromItsCycleOn() {
        Rig rig =
                new Rig("`crackGrowth`:{" + COMPACT + "}")
                        .send(0, cracks("0,22", "1000,23", "2000,24", "3000,25"));
        assertEquals(31.1016, rig.result().crackGrowth().deltaKMpaSqrtM(), 1e-4);
        rig.send(1, "`loadSteps`:[{`cycle`:1500,`maxForceKn`:5}]");
        assertEquals(31.1016 / 2, rig.result().crackGrowth().deltaKMpaSqrtM(), 1e-4);
        assertThat(rig.charts().crack().secant())
                .extracting(rate -> String.join("", rate.flags()))
                .containsExactly("", "load-changes", "");
    }

    @Test
    void gaugesGiveLengths() {
        Rig rig =
                new Rig(
                        "`specimen`:{`youngsModulusMpa`:200000},`crackGrowth`:{"
                                + COMPACT
                                + ",`compliance`:{`position`:`front-face`},`potentialDrop`:{`referenceVolts`:0.002}}");
        rig.send(
                0,
                "`cracks`:[{`cycle`:1,`complianceMmPerKn`:0.02},{`cycle`:2,`potentialVolts`:0.003}]");
        List<CrackCharts.Reading> readings = rig.charts().crack().readings();
        assertEquals(50 * 0.47911, readings.get(0).lengthMm(), 1e-3);
        assertEquals(50 * 0.50971, readings.get(1).lengthMm(), 1e-3);
        assertThat(readings)
                .extracting(CrackCharts.Reading::method)
                .containsExactly("compliance", "potential-drop");
    }

    @Test
    void barGivesTheDowlingBegleyFit() {
        // 9.192 N·m on 4 × 6 mm is a range of 766 MPa.
        Rig rig =
                new Rig(BAR + "}}")
                        .send(
                                0,
                                cracks(
                                        "10000,0.10",
                                        "11000,0.22",
                                        "12000,0.41",
                                        "13000,0.70",
                                        "14000,1.15",
                                        "15000,1.85"));
        assertEquals(0.0016262, rig.charts().crack().secant().get(0).deltaJMpaM(), 1e-7);
        assertEquals(0.72984, rig.result().crackGrowth().dowlingBegley().m(), 1e-5);
        assertEquals(1.26513e-5, rig.result().crackGrowth().dowlingBegley().c(), 1e-10);
        assertThat(rig.result().crackGrowth().initiationCycle()).isEqualTo(10_000);
        assertThat(rig.result().warnings())
                .extracting(Warning::code)
                .containsExactly("elastic-only", "forecast-unsure");
    }

    @Test
    void weldedBarUnderTorsionGivesBothModes() {
        Rig rig =
                new Rig(
                        BAR
                                + ",`weld`:{`heightMm`:3,`widthMm`:3}},`headAngleDeg`:45,`plasticity`:{`hardeningExponent`:0.2,"
                                + "`stressRangeMpa`:766,`plasticStrainRange`:0.002,`shearStressRangeMpa`:400,`plasticShearStrainRange`:0.003}}");
        CrackGrowthResult result = rig.send(0, cracks("5000,1")).result().crackGrowth();
        assertEquals(25.938, result.mixedMode().modeThreeDeltaKMpaSqrtM(), 1e-3);
        assertEquals(43.507, result.deltaKMpaSqrtM(), 1e-3);
        assertEquals(0.036724, result.deltaJMpaM(), 1e-6);
    }

    @Test
    void tableOfDeltaJNeverGivesParisConstants() {
        Rig rig =
                new Rig(
                        "`crackGrowth`:{`drivingForceTable`:[{`lengthMm`:1,`deltaJMpaM`:0.01},{`lengthMm`:5,`deltaJMpaM`:0.05}]}");
        CrackGrowthResult result =
                rig.send(0, cracks("0,1", "1000,1.5", "2000,2.25", "3000,3.375"))
                        .result()
                        .crackGrowth();
        assertEquals(0.03375, result.deltaJMpaM(), 1e-12);
        assertEquals(1, result.dowlingBegley().m(), 1e-9);
        assertThat(result.paris()).isNull();
        assertThat(rig.send(1, cracks("4000,6")).result().crackGrowth().deltaJMpaM()).isNull();
    }

    @Test
    void slowRatesGiveTheThreshold() {
        Rig rig =
                new Rig(
                        "`crackGrowth`:{`drivingForceTable`:[{`lengthMm`:1,`deltaKMpaSqrtM`:3},{`lengthMm`:9,`deltaKMpaSqrtM`:3}]}");
        rig.send(
                0,
                cracks(
                        "0,2",
                        "1000000,2.9",
                        "2000000,3.5",
                        "3000000,3.9",
                        "4000000,4.15",
                        "5000000,4.3"));
        assertEquals(3, rig.result().crackGrowth().threshold().deltaKMpaSqrtM(), 1e-9);
    }

    /** Writes readings given as cycle and length, and perhaps crack and face. */
    static String cracks(String... readings) {
        return Arrays.stream(readings)
                .map(reading -> reading.split(",", -1))
                .map(
                        parts ->
                                "{`cycle`:%s,`lengthMm`:%s%s}"
                                        .formatted(
                                                parts[0],
                                                parts[1],
                                                parts.length == 2
                                                        ? ""
                                                        : ",`crack`:`%s`,`face`:`%s`"
                                                                .formatted(parts[2], parts[3])))
                .collect(Collectors.joining(",", "`cracks`:[", "]"));
    }
}

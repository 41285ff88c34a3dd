package io.beachmark.fold.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.mechanics.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadPlanTest {
    private static final String CURVE = "'curve':{" + Rig.LINE + "}";

    @ParameterizedTest(name = "1 {0} is {1} MPa")
    @CsvSource({
        "MPa, 1",
        "N/mm², 1",
        "Pa, 1e-6",
        "kPa, 1e-3",
        "GPa, 1000",
        "ksi, 6.894757",
        "psi, 0.006894757",
        "N, 0.02",
        "kN, 20",
        "kgf, 0.196133",
        "daN, 0.2",
        "kN/mm2, 1000",
        "lbf, 0.08896443",
        "kip, 88.96443",
        "N·m, 2.5",
        "kNm, 2500",
        "N mm, 0.0025",
        "lbf·ft, 3.389545",
        "µm/m, 0.2",
        "μm/m, 0.2",
        "microstrain, 0.2",
        "%, 2000",
        "mm/mm, 200000",
        "V, 12.5"
    })
    void unitsBecomeStress(String unit, double mpa) {
        Rig rig =
                new Rig(
                        "'specimen':{'areaMm2':50,'sectionModulusMm3':400,'youngsModulusMpa':2e5},"
                                + "'damage':{'stressFactor':{'unit':'V','mpaPerUnit':-12.5}}");

        rig.samples(unit, 0, 1);

        assertEquals("MPa", rig.tracker.counting().unit());
        assertEquals(mpa, rig.tracker.counting().largestRange(), mpa * 1e-6);
    }

    @Test
    void aStatedFactorGoesBeforeTheAreaForAllUnitsOfItsKind() {
        Rig rig =
                new Rig(
                        "'specimen':{'areaMm2':50},"
                                + "'damage':{'stressFactor':{'unit':'kN','mpaPerUnit':7}}");

        assertEquals(14, rig.samples("N", 0, 2000).tracker.counting().largestRange(), 1e-12);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'curve':{LINE,'belowKnee':'haibach'} | damage.curve.kneeCycles",
                "'curve':{LINE,'kneeCycles':1e7} | damage.curve.belowKnee",
                "'curve':{LINE,'kneeCycles':1e7,'belowKnee':'second-slope'} | damage.curve.secondSlope",
                "'curve':{LINE},'meanStress':{'method':'goodman'} | specimen.tensileStrengthMpa",
                "'curve':{LINE},'meanStress':{'method':'soderberg'} | specimen.yieldStrengthMpa",
                "'curve':{LINE},'meanStress':{'method':'morrow'} | damage.meanStress.strengthMpa",
                "'curve':{LINE},'meanStress':{'method':'walker','exponent':2} | damage.meanStress.exponent",
                "'curve':{LINE},'meanStress':{'method':'fkm'} | damage.meanStress.sensitivity",
                "'thresholds':[0.5] | damage.curve",
                "'stressFactor':{'unit':'V','mpaPerUnit':0} | damage.stressFactor.mpaPerUnit"
            })
    void aBadDefinitionIsRefusedByItsField(String damage, String field) {
        String definition = "'damage':{" + damage.replace("LINE", Rig.LINE) + "}";

        assertEquals(
                field,
                assertThrows(InvalidInputException.class, () -> new Rig(definition)).field());
    }

    @ParameterizedTest(name = "{0} needs {1}")
    @CsvSource({
        "kN, specimen.areaMm2",
        "Nm, specimen.sectionModulusMm3",
        "%, specimen.youngsModulusMpa",
        "mPa, damage.stressFactor"
    })
    void aChannelThatCannotBecomeStressIsRefused(String unit, String needed) {
        Rig rig = new Rig("'damage':{'channel':'load'," + CURVE + "}");
        String batch =
                "'samples':[{'channel':'other','unit':'mm'},{'channel':'load','unit':'%s'}]"
                        .formatted(unit);

        InvalidInputException refusal =
                assertThrows(InvalidInputException.class, () -> rig.send(batch));

        assertEquals("samples[1].unit", refusal.field());
        assertTrue(refusal.reason().contains(needed), refusal.reason());
    }

    @Test
    void withACurvePeakForcesNeedAnArea() {
        Rig rig = new Rig("'damage':{" + CURVE + "}");
        String batch = "'peaks':[{'cycle':1},{'cycle':2,'maxForceKn':2,'minForceKn':1}]";

        assertEquals(
                "peaks[1].maxForceKn",
                assertThrows(InvalidInputException.class, () -> rig.send(batch)).field());
    }
}

package io.beachmark.mechanics.sn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.beachmark.mechanics.InvalidInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CharacteristicCurveTest {
    private static final List<SnPoint> WELDS =
            Specimens.parse(
                    "200: 210e3 340e3; 160: 450e3 720e3; 140: 610e3 1050e3; 120: 1100e3 1900e3; 100: 1750e3 3100e3; 70: 2e7 R");

    @ParameterizedTest
    @CsvSource({
        "3, 5.427, , 3.152",
        "5, 3.581, , 2.463",
        "10, 2.713, 2.165, 2.104",
        "20, 2.314, 2.013, 1.932",
        "50, 2.035, 1.878, 1.811",
        "100, 1.911, 1.810, 1.758"
    })
    void factors(int n, double iiw2008, @Nullable Double iiw2016, double exact) {
        assertEquals(iiw2008, ToleranceFactor.IIW_2008.of(n), 6e-4);
        assertEquals(exact, ToleranceFactor.EXACT.of(n), 6e-4);
        if (iiw2016 != null) {
            assertEquals(iiw2016, ToleranceFactor.IIW_2016.of(n), 6e-4);
        }
    }

    @ParameterizedTest
    @CsvSource({"IIW_2008, 81.12", "IIW_2016, 85.41", "EXACT, 85.91"})
    void tenFailuresGiveClass80(ToleranceFactor factor, double characteristic) {
        CharacteristicCurve curve =
                CharacteristicCurve.of(
                        new CharacteristicCurve.Input(WELDS, factor, null, false, false));
        assertEquals(12.36081, curve.meanLog10C(), 1e-5);
        assertEquals(0.12251, curve.sdLog10C(), 1e-5);
        assertEquals(104.69, curve.meanRangeMpa(), 0.005);
        assertEquals(characteristic, curve.characteristicRangeMpa(), 0.005);
        assertEquals(80, curve.fatClass());
        assertEquals(
                List.of("unconfirmed", "specimens-left-out"), Specimens.codes(curve.warnings()));
    }

    @Test
    void lowResidualStressLowersTheClass() {
        assertEquals(
                63,
                CharacteristicCurve.of(
                                new CharacteristicCurve.Input(WELDS, null, null, false, true))
                        .fatClass());
    }

    @Test
    void fewFailuresCannotGiveTheirOwnSlope() {
        CharacteristicCurve.Input input =
                new CharacteristicCurve.Input(WELDS.subList(0, 6), null, null, true, false);
        assertEquals(
                "fitSlope",
                assertThrows(InvalidInputException.class, () -> CharacteristicCurve.of(input))
                        .field());
    }
}

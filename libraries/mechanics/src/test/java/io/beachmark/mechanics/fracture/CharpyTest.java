package io.beachmark.mechanics.fracture;

import static io.beachmark.mechanics.fracture.Printed.assertPrinted;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.beachmark.mechanics.InvalidInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CharpyTest {
    /** An impulse of 5 N·s up to 1 ms, and 1 N·s more by 1.2 ms. */
    private static final List<CharpyEnergy.Sample> TRACE =
            List.of(
                    new CharpyEnergy.Sample(0, 0),
                    new CharpyEnergy.Sample(1, 10),
                    new CharpyEnergy.Sample(1.2, 0));

    @Test
    void energySplitsAndEqualsTheLossOfKineticEnergy() {
        var steel = new Elasticity(210_000, 0.3);

        CharpyEnergy result =
                CharpyEnergy.of(new CharpyEnergy.Input(5.5, 20, 50, 1, null, steel, TRACE));

        assertPrinted("26.875", result.initiationJ());
        assertPrinted("5.225", result.propagationJ());
        assertEquals(20 * (5.5 * 5.5 - 5.2 * 5.2) / 2, result.totalJ(), 1e-12);
        assertPrinted("64.20", result.impactStrengthJPerCm2());
        assertPrinted("52.25", result.indicativeEnergyKjPerM2());
        // √(210000 / 0.91 × 0.05225)
        assertPrinted("109.81", result.indicativeIntensityMpaSqrtM());
    }

    @Test
    void splitsMayLieBetweenSamples() {
        CharpyEnergy result =
                CharpyEnergy.of(new CharpyEnergy.Input(5.5, 20, 50, 0.5, 1.0, null, TRACE));

        assertEquals(1.25 * (5.5 - 1.25 / 40), result.initiationJ(), 1e-12);
        assertPrinted("5.225", result.shearLipJ());
    }

    @Test
    void impulseBeyondTheHammersMomentumIsRefused() {
        var input = new CharpyEnergy.Input(5.5, 1, 50, 1, null, null, TRACE);

        assertEquals(
                "trace",
                assertThrows(InvalidInputException.class, () -> CharpyEnergy.of(input)).field());
    }

    @ParameterizedTest
    @CsvSource({"standard Charpy V, 127.8, 21.25, 207.6", "layered type C, 36.7, 5.39, 254.2"})
    void transitionOf18G2A(String type, String mean, String deviation, String kelvin) {
        CharpyTransition result = transition(type, 35);

        assertPrinted(mean, result.means().get(4).meanJPerCm2());
        assertPrinted(deviation, result.means().get(4).deviationJPerCm2());
        // The book puts 0 °C at 273 K.
        assertPrinted(kelvin, result.transitionTemperatureC() + 273);
    }

    @Test
    void transitionIsNeverExtrapolated() {
        assertEquals(CharpyTransition.State.ALWAYS_MET, transition("layered type C", 10).state());
        assertEquals(CharpyTransition.State.NOT_MET, transition("layered type C", 50).state());
        assertEquals(List.of("several-crossings"), Printed.codes(dipping().warnings()));
    }

    @ParameterizedTest
    @CsvSource({
        "18G2A, 120.1, 108.6, 110.7",
        "14HNMBCu, 141.1, 130.9, 133.4",
        "40H, 130.1, 119.4, 122.7",
        "45, 103.8, 99.8, 101.7"
    })
    void meansOfDynamicToughness(String steel, String plain, String layered, String notched) {
        assertPrinted(plain, meanDynamicToughness(steel, "A"));
        assertPrinted(layered, meanDynamicToughness(steel, "B"));
        assertPrinted(notched, meanDynamicToughness(steel, "C"));
    }

    private static double meanDynamicToughness(String steel, String type) {
        var rows =
                Printed.table("dynamic-toughness").stream()
                        .filter(row -> row.text("steel").equals(steel))
                        .filter(row -> row.text("specimen_type").equals(type))
                        .toList();
        return Summary.of(rows, row -> Math.sqrt(0.1) * row.number("K_printed_daN_per_mm1.5"))
                .mean();
    }

    private static CharpyTransition dipping() {
        var specimens =
                List.of(
                        new CharpyTransition.Specimen(-40, 40),
                        new CharpyTransition.Specimen(0, 30),
                        new CharpyTransition.Specimen(20, 50));
        return CharpyTransition.of(new CharpyTransition.Input(35, specimens));
    }

    private static CharpyTransition transition(String type, double level) {
        var specimens =
                Printed.table("charpy-18G2A").stream()
                        .filter(row -> row.text("specimen_type").equals(type))
                        .map(
                                row ->
                                        new CharpyTransition.Specimen(
                                                row.number("temperature_C"),
                                                row.number("KCV_J_per_cm2")))
                        .toList();
        return CharpyTransition.of(new CharpyTransition.Input(level, specimens));
    }
}

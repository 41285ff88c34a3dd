package io.beachmark.mechanics.fracture;

import static io.beachmark.mechanics.fracture.Printed.assertPrinted;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.beachmark.mechanics.InvalidInputException;
import org.junit.jupiter.api.Test;

class InterfaceCrackTest {
    private static final Elasticity ALUMINIUM = new Elasticity(69_000, 0.3);
    private static final Elasticity EPOXY = new Elasticity(3100, 0.35);

    @Test
    void rigidBaseGivesThePrintedConstants() {
        assertPrinted("0.0935", of(StressState.PLANE_STRAIN, ALUMINIUM, null).oscillationIndex());
        assertPrinted("0.1163", of(StressState.PLANE_STRESS, ALUMINIUM, null).oscillationIndex());
        assertPrinted(
                "1.37e-6", of(StressState.PLANE_STRESS, ALUMINIUM, null).oscillationZoneRatio());
    }

    @Test
    void epoxyOnAluminium() {
        InterfaceCrack result = of(StressState.PLANE_STRAIN, EPOXY, ALUMINIUM);

        assertPrinted("0.06711", result.oscillationIndex());
        assertPrinted("1.2646", result.intensityMpaSqrtM());
        assertPrinted("226.64", result.energyJPerM2());
        assertPrinted("7.65", result.phaseDegrees());
        assertPrinted("226.64", of(StressState.PLANE_STRAIN, ALUMINIUM, EPOXY).energyJPerM2());
    }

    @Test
    void equalMaterialsGiveAnOrdinaryCrack() {
        InterfaceCrack result = of(StressState.PLANE_STRAIN, ALUMINIUM, ALUMINIUM);

        assertEquals(0, result.oscillationIndex());
        assertPrinted("20.716", result.energyJPerM2());
    }

    @Test
    void everyComputedFactorIsReturned() {
        for (Printed.Row row : Printed.table("computed-crack-factors")) {
            NearInterfaceCrack.Case position =
                    switch (row.text("geometry") + " " + row.text("face_load")) {
                        case "near_stiffer_material pressure" ->
                                NearInterfaceCrack.Case.NEAR_STIFFER;
                        case "near_softer_material pressure" -> NearInterfaceCrack.Case.NEAR_SOFTER;
                        case "near_free_surface pressure" -> NearInterfaceCrack.Case.NEAR_SURFACE;
                        case "centre_of_layer pressure" -> NearInterfaceCrack.Case.LAYER_OPENED;
                        default -> NearInterfaceCrack.Case.LAYER_SHEARED;
                    };
            NearInterfaceCrack result = near(position, row.number("h_over_a"));

            assertEquals(row.number("KI_over_K0"), result.openingFactor(), 1e-12);
            assertEquals(row.number("abs_KII_over_K0"), result.slidingFactor(), 1e-12);
        }
    }

    @Test
    void factorsAreInterpolatedInTheLogarithmAndNeverExtrapolated() {
        var surface = NearInterfaceCrack.Case.NEAR_SURFACE;

        assertEquals((1.511 + 1.163) / 2, near(surface, Math.sqrt(2)).openingFactor(), 1e-12);
        assertThrows(InvalidInputException.class, () -> near(surface, 0.19));
        assertThrows(InvalidInputException.class, () -> near(surface, 4.1));
    }

    private static NearInterfaceCrack near(NearInterfaceCrack.Case position, double ratio) {
        return NearInterfaceCrack.of(new NearInterfaceCrack.Input(position, 10, 3, 3 * ratio));
    }

    private static InterfaceCrack of(StressState state, Elasticity first, Elasticity second) {
        return InterfaceCrack.of(new InterfaceCrack.Input(10, 0, 5, state, first, second));
    }
}

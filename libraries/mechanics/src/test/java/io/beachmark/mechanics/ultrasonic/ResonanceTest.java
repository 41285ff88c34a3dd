package io.beachmark.mechanics.ultrasonic;

import static io.beachmark.mechanics.ultrasonic.UltrasonicCalculators.HOURGLASS;
import static io.beachmark.mechanics.ultrasonic.UltrasonicCalculators.S355;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Warning;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Swacha's specimen. Where a printed number does not follow from its formula, the formula holds.
 */
class ResonanceTest {
    private static final HourglassResonance.Limits LIMITS =
            new HourglassResonance.Limits(370.01, 6, 24);

    @Test
    void straightBar() {
        BarResonance bar = BarResonance.of(new BarResonance.Input(S355, 20_000, 10));
        assertEquals(5078.79, bar.soundSpeedMPerS(), 0.005);
        assertEquals(126.97, bar.lengthMm(), 0.005);
        assertEquals(201_710 * 24.7428 * 10e-6, bar.stressMpa(), 1e-3);
    }

    @Test
    void closedForm() {
        HourglassResonance.ClosedForm form = design(HOURGLASS, 10).closedForm();
        assertEquals(24.7428, form.waveNumberPerM(), 5e-5);
        assertEquals(93.6910, form.taperPerM(), 5e-5);
        assertEquals(90.3648, form.psiPerM(), 5e-5);
        assertEquals(1.09002, form.phi(), 5e-6);
        assertEquals(198.68, form.stressMpa(), 0.005);
        assertEquals(9.60, form.resonantEndLengthMm(), 0.005);
    }

    @Test
    void atTheResonantLengthTheModeIsSmoothWhereWaistAndEndMeet() {
        CoshMode mode = CoshMode.of(new Hourglass(3, 10, 20, null), S355.waveNumberPerMm(20_000));
        assertEquals(mode.displacement(20), mode.displacement(20 + 1e-9), 1e-9);
        assertEquals(mode.strainPerMm(20), mode.strainPerMm(20 + 1e-9), 1e-9);
    }

    @Test
    void machinedArc() {
        HourglassResonance design = design(HOURGLASS, 10);
        assertEquals(58.89, design.arcRadiusMm(), 0.005);
        assertEquals(20_051, design.frequencyHz(), 0.5);
        assertEquals(211.7, design.stressMpa(), 0.05);
        assertEquals(15_417, design.acceptance().minFactorMpaPerMm(), 0.5);
        assertEquals(30_834, design.acceptance().maxFactorMpaPerMm(), 0.5);
        assertTrue(design.acceptance().accepted());
    }

    @Test
    void namesWhyADesignFails() {
        HourglassResonance design = design(new Hourglass(3, 10, 20, 14.0), 24);
        assertFalse(design.acceptance().accepted());
        assertTrue(
                codes(design.warnings())
                        .containsAll(
                                List.of("outside-frequency-window", "above-proportional-limit")));
        assertThrows(InvalidInputException.class, () -> design(new Hourglass(9, 10, 60, null), 10));
    }

    @Test
    void criticalVolume() {
        CriticalVolume volume =
                CriticalVolume.of(new CriticalVolume.Input(HOURGLASS, null, 2000.0));
        assertEquals(44.6, volume.volumeMm3(), 0.05);
        assertTrue(codes(volume.warnings()).contains("volumes-differ"));
    }

    @ParameterizedTest
    @CsvSource({"19900, 0.1061, 5e-5, 1.688e-6", "19950, 0.079, 5e-4, 1.261e-6"})
    void damping(double measuredHz, double ratio, double tolerance, double beta) {
        RayleighDamping damping =
                RayleighDamping.of(new RayleighDamping.Input(20_013, measuredHz, 0.1));
        assertEquals(ratio, damping.ratio(), tolerance);
        assertEquals(beta, damping.betaSeconds(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"false, 14.31, 58.59", "true, 6.36, 26.04"})
    void amplitudesOfTheStack(boolean reversed, double minUm, double maxUm) {
        List<RigCalibration.Point> points =
                List.of(
                        new RigCalibration.Point(24, 9.7),
                        new RigCalibration.Point(6, 2.5),
                        new RigCalibration.Point(15, 6.1));
        RigCalibration rig =
                RigCalibration.of(new RigCalibration.Input(5.3, 21.7, 1.5, reversed, 1.8, points));
        assertEquals(minUm, rig.minAmplitudeUm(), 1e-9);
        assertEquals(maxUm, rig.maxAmplitudeUm(), 1e-9);
        assertEquals(0.4, rig.line().voltsPerUm(), 1e-12);
        assertEquals(0.1, rig.line().offsetV(), 1e-12);
    }

    @Test
    void durationOfARunOut() {
        PulsedDuration fast =
                PulsedDuration.of(
                        new PulsedDuration.Input(10_000_000_000L, 20_000, 20_000, 1, null));
        assertEquals(5.8, fast.continuousDays(), 0.05);
        assertEquals(500_000, fast.pulses());
        assertEquals(500_000 * 2.05 / 86_400, fast.pulsedDays(), 1e-12);
        PulsedDuration slow =
                PulsedDuration.of(new PulsedDuration.Input(10_000_000_000L, 20, 20_000, 0, null));
        assertEquals(15.9, slow.continuousDays() / 365, 0.05);
    }

    static List<String> codes(List<Warning> warnings) {
        return warnings.stream().map(Warning::code).toList();
    }

    private static HourglassResonance design(Hourglass specimen, double amplitudeUm) {
        return HourglassResonance.of(
                new HourglassResonance.Input(
                        S355, specimen, 20_000, amplitudeUm, null, LIMITS, null));
    }
}

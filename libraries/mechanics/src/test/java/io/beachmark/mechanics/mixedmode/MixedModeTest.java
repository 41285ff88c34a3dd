package io.beachmark.mechanics.mixedmode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.beachmark.mechanics.Warning;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked by hand from the formulas of Lewandowski's thesis. */
class MixedModeTest {
    private static final FilletWeld WELD = new FilletWeld(3, 3, true);
    private static final Plasticity PLASTIC = new Plasticity(0.2, 766, 0.002, 400, 0.003);

    @ParameterizedTest
    @CsvSource({
        "0.01, 1.1217, 1.7725, 1.0000, 2.3339",
        "0.10, 1.1584, 1.7798, 1.0041, 1.3488",
        "0.20, 1.2084, 1.8026, 1.0170, 1.1436",
        "0.30, 1.2712, 1.8431, 1.0398, 1.0383",
        "0.50, 1.4586, 2.0000, 1.1284, 0.9194"
    })
    void factorsFollowTheCrack(double x, double one, double printed, double three, double weld) {
        assertEquals(one, bar(WELD, false).modeOneFactor(6 * x), 1e-4);
        assertEquals(printed, bar(WELD, true).modeThreeFactor(6 * x), 1e-4);
        assertEquals(three, bar(WELD, false).modeThreeFactor(6 * x), 1e-4);
        assertEquals(weld, bar(WELD, false).weldFactor(6 * x), 1e-4);
        assertEquals(
                Math.max(1, weld), bar(new FilletWeld(3, 3, false), false).weldFactor(6 * x), 1e-4);
    }

    @Test
    void factorsHaveTheirLimits() {
        assertEquals(1.1180, bar(null, false).modeOneFactor(1e-9), 1e-4);
        assertEquals(1, bar(WELD, false).weldFactor(6 * 0.3514), 1e-4);
        assertThatThrownBy(() -> bar(null, false).modeOneFactor(6))
                .hasMessageStartingWith("lengthMm must be below 6");
    }

    @ParameterizedTest
    @CsvSource({
        "0, false, false, 51.114, 0, 0.011321, 0.026575, 51.114",
        "0, true, false, 61.047, 0, 0.016149, 0.034367, 61.047",
        "45, false, false, 25.557, 21.718, 0.005750, 0.029631, 36.427",
        "45, true, false, 30.524, 25.938, 0.008202, 0.036724, 43.507",
        "45, true, true, 30.524, 45.975, 0.017122, 0.067712, 62.859"
    })
    void drivingForcesMatch(
            double angle,
            boolean welded,
            boolean printed,
            double one,
            double three,
            double elastic,
            double total,
            double equivalent) {
        Bar bar = bar(welded ? WELD : null, printed);
        MixedMode forces = new BarSetup(bar, angle, 210_000.0, 0.3, PLASTIC).at(766, 1);
        assertEquals(one, forces.modeOneDeltaKMpaSqrtM(), 1e-3);
        assertEquals(three, forces.modeThreeDeltaKMpaSqrtM(), 1e-3);
        assertEquals(equivalent, forces.deltaKMpaSqrtM(), 1e-3);
        assertEquals(total, forces.deltaJMpaM(), 1e-6);
        assertEquals(
                elastic,
                new BarSetup(bar, angle, 210_000.0, 0.3, null).at(766, 1).deltaJMpaM(),
                1e-6);
    }

    @Test
    void notchEntersTheRootOnlyIfAskedTo() {
        assertEquals(51.114, notched(true).at(766, 0.25).deltaKMpaSqrtM(), 1e-3);
        assertEquals(51.114 / 2, notched(false).at(766, 0.25).deltaKMpaSqrtM(), 1e-3);
    }

    @Test
    void tableIsComparedAndInterpolated() {
        List<DrivingForceTable.Row> rows =
                List.of(
                        new DrivingForceTable.Row(1, 50.0, null),
                        new DrivingForceTable.Row(4, 100.0, null));
        assertEquals(75, new DrivingForceTable(rows).valueAt(2.25), 1e-9);
        var setup = new BarSetup(bar(null, false), 0, 210_000.0, 0.3, null);
        var result =
                MixedModeCalculators.bar(new MixedModeCalculators.BarInput(setup, 766, 4, rows));
        assertEquals(2.228, result.differences().get(0).percentOfTable(), 2e-3);
        assertThat(result.warnings())
                .extracting(Warning::code)
                .containsExactly("outside-geometry-range", "elastic-only");
    }

    @Test
    void threeModesAddUp() {
        var steel = new Elasticity(210_000, 0.3);
        var mode = new MixedModeCalculators.Mode(766, null, null);
        var shear = new MixedModeCalculators.Mode(766, null, 0.002);
        var all =
                MixedModeCalculators.modes(
                        new MixedModeCalculators.ModesInput(
                                1, steel, mode, shear, mode, null, 0.25));
        assertEquals(42.934 * Math.sqrt(2 + 1 / 0.7), all.deltaKMpaSqrtM(), 1e-3);
        assertEquals(
                42.934 * 42.934 * (0.91 + 0.91 + 1.3) / 210_000
                        + Math.PI * 766 * 0.002 / 0.5 * 0.001,
                all.deltaJMpaM(),
                1e-6);
        var plate =
                MixedModeCalculators.modes(
                        new MixedModeCalculators.ModesInput(1, steel, mode, null, null, 2.0, null));
        assertEquals(1.1613, plate.modes().get(0).geometryFactor(), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.2082", "1.5, 0.2310", "2, 0.2459", "3, 0.2672"})
    void torsionFactorIsSaintVenants(double ratio, double factor) {
        assertEquals(factor, new Bar(ratio, 1, null, null, false, false).torsionFactor(), 1e-4);
    }

    @Test
    void momentsGiveNominalStresses() {
        var bending =
                StressCalculators.stresses(
                        new StressCalculators.BarLoad(4, 6, 9.2, 0, 0, null, 357.0, 0.2));
        assertEquals(383.3, bending.bending().amplitudeMpa(), 0.05);
        assertEquals(767, bending.bending().maxMpa(), 0.5);
        assertEquals(18.4, bending.maxMomentNm(), 1e-9);
        assertEquals(46, bending.leverForceN(), 1e-9);
        assertThat(bending.warnings()).extracting(Warning::code).containsExactly("pseudo-elastic");
        var both =
                StressCalculators.stresses(
                        new StressCalculators.BarLoad(4, 6, 9.2, -1, 45, null, null, null));
        assertEquals(6.505, both.torsionAmplitudeNm(), 1e-3);
        assertEquals(271.1, both.bending().amplitudeMpa(), 0.05);
        assertEquals(293.4, both.shear().amplitudeMpa(), 0.1);
        var square =
                StressCalculators.stresses(
                        new StressCalculators.BarLoad(4, 6, 9.2, -1, 45, 0.208, null, null));
        assertEquals(325.8, square.shear().amplitudeMpa(), 0.05);
    }

    @ParameterizedTest
    @CsvSource({
        "1000, 1.0000, 1.38, 528.5",
        "10000, 1.1447, 1.56, 597.5",
        "100000, 1.3104, 1, 383"
    })
    void notchFactorFallsWithLife(long cycles, double factor, double elastic, double peakMpa) {
        var fatigue = new StressCalculators.FatigueStrengths(300, 200, cycles);
        var result =
                StressCalculators.concentration(
                        new StressCalculators.Notch(383, elastic, null, fatigue));
        assertEquals(factor, result.notchFactorAtLife(), 1e-4);
        assertEquals(peakMpa, result.elasticPeakMpa(), 0.05);
    }

    @Test
    void neubersRuleGivesTheElasticFactor() {
        var local = new StressCalculators.Local(300, 0.006, 0.001);
        assertEquals(
                3,
                StressCalculators.concentration(new StressCalculators.Notch(200, null, local, null))
                        .elasticFactor(),
                1e-12);
    }

    private static BarSetup notched(boolean counts) {
        return new BarSetup(new Bar(4, 6, 0.75, null, false, counts), 0, null, 0.3, null);
    }

    private static Bar bar(FilletWeld weld, boolean printed) {
        return new Bar(4, 6, null, weld, printed, false);
    }
}

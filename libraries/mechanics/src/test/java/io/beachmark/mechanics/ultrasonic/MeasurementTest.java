package io.beachmark.mechanics.ultrasonic;

import static io.beachmark.mechanics.ultrasonic.ResonanceTest.codes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.mechanics.calculator.Calculators;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Swacha's measurements, and simulated traces whose true values are known. */
class MeasurementTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/swacha/stress_verification.csv", numLinesToSkip = 1)
    void errorOfEachGaugeLevel(ArgumentsAccessor row) {
        GaugeCheck.CheckedLevel level =
                check(List.of(new GaugeCheck.Level(row.getDouble(3), row.getDouble(4))), null)
                        .levels()
                        .get(0);
        assertEquals(row.getDouble(5), level.measuredStressMpa(), 0.01);
        assertEquals(row.getDouble(7), level.errorPercent(), 0.01);
    }

    @Test
    void theUndampedCalibrationIsTwoPerCentHigh() {
        double[] strains = {1019.81, 1067.67, 1120.16, 1160.3, 1196.64, 1263.02, 1298.52, 1361.93};
        GaugeCheck check =
                check(
                        IntStream.range(0, 8)
                                .mapToObj(i -> new GaugeCheck.Level(210 + 10 * i, strains[i]))
                                .toList(),
                        null);
        assertEquals(2.34, check.meanErrorPercent(), 0.005);
        assertEquals(0.59, check.errorDeviationPercent(), 0.005);
        assertEquals(0.043, check.averagingLossPercent(), 0.0005);
        assertFalse(check.withinTolerance());
    }

    @ParameterizedTest
    @CsvSource({"44.7894, 1.56", "94.9813, 2.57"})
    void onePerCentOfStressIsMuchInLife(double slope, double factor) {
        assertEquals(
                factor,
                check(List.of(new GaugeCheck.Level(201.71, 990)), slope).lifeFactor(),
                0.005);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/swacha/strain_amplifier_design.csv", numLinesToSkip = 1)
    void outputOfTheBridge(double gain, double strain, double volts) {
        assertEquals(
                volts,
                StrainChain.of(new StrainChain.Input(1.75, 1.5, gain, strain, null, null, null))
                        .outputV(),
                0.005);
    }

    @Test
    void shuntCalibration() {
        StrainChain chain =
                StrainChain.of(
                        new StrainChain.Input(
                                1.75,
                                1.5,
                                1000,
                                null,
                                1.0,
                                new StrainChain.Shunt(120, 120_000, 0.369),
                                null));
        assertEquals(570.86, chain.shunt().simulatedUmPerM(), 0.005);
        assertEquals(562.29, chain.shunt().indicatedUmPerM(), 0.005);
        assertEquals(1547.0, chain.strainUmPerM(), 0.05);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/swacha/strain_chain_validation.csv", numLinesToSkip = 1)
    void validationAgainstAForce(ArgumentsAccessor row) {
        StrainChain.Validation bar =
                new StrainChain.Validation(row.getDouble(0), 4, 203_257, row.getDouble(4));
        StrainChain.ValidationResult result =
                StrainChain.of(new StrainChain.Input(1.75, 1.5, 1000, null, null, null, bar))
                        .validation();
        // The published strains are round numbers, up to 0.15 % from what the forces give.
        assertEquals(1, result.expectedUmPerM() / row.getDouble(1), 0.0015);
        assertEquals(row.getDouble(5), Math.abs(result.errorPercent()), 0.15);
    }

    @ParameterizedTest
    @CsvSource({"160000, 0, 1e-6", "100000, 0.1, 0.01", "50000, 0.1, 0.01"})
    void recoversASineUnderNoise(double rateHz, double noise, double tolerance) {
        Random random = new Random(3);
        List<Double> values = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            values.add(
                    0.2
                            + 0.66 * Math.sin(2 * Math.PI * 19_937 * i / rateHz + 2.5)
                            + noise * random.nextGaussian());
        }
        SineFit fit = SineFit.of(new SineFit.Input(rateHz, values));
        assertEquals(0.66, fit.amplitude(), tolerance);
        assertEquals(0.2, fit.offset(), tolerance);
        assertEquals(2.5, fit.phaseRadians(), 4 * tolerance);
        assertEquals(19_937, fit.frequencyHz(), 100 * tolerance);
        assertEquals(rateHz < 80_000, codes(fit.warnings()).contains("few-samples-per-cycle"));
    }

    @Test
    void density() {
        BarDensity density =
                BarDensity.of(
                        (BarDensity.Input) Calculators.named("densities").orElseThrow().example());
        assertEquals(7820.4, density.densityKgPerM3(), 0.05);
        assertEquals(3.5, density.uncertaintyKgPerM3(), 0.05);
        assertFalse(density.confirmed());
    }

    @Test
    void tensileMeansLeaveOutAnImpossibleYield() {
        TensileMeans means =
                TensileMeans.of(
                        (TensileMeans.Input)
                                Calculators.named("tensile-means").orElseThrow().example());
        assertEquals(201_710, means.youngsModulusMpa(), 0.5);
        assertEquals(0.274, means.poissonsRatio(), 5e-4);
        assertEquals(370.0, means.proportionalLimitMpa(), 0.05);
        assertEquals(519.9, means.tensileStrengthMpa(), 0.05);
        assertEquals((364.3 + 380.2) / 2, means.lowerYieldMpa(), 1e-9);
        assertEquals(List.of("impossible-yield"), codes(means.warnings()));
    }

    @Test
    void findsTheLinearPartOfATensileTest() {
        List<ElasticModulus.Point> points = new ArrayList<>();
        for (int stress = 20; stress <= 450; stress += 10) {
            double strain = 5.0 * stress + 30.0 * Math.max(0, stress - 370);
            points.add(new ElasticModulus.Point(stress, strain, -0.28 * strain));
        }
        ElasticModulus modulus = ElasticModulus.of(new ElasticModulus.Input(points, null));
        assertEquals(200_000, modulus.youngsModulusMpa(), 1e-6);
        assertEquals(0.28, modulus.poissonsRatio(), 1e-12);
        assertEquals(370, modulus.proportionalLimitMpa());
        assertTrue(modulus.warnings().isEmpty());
    }

    private static GaugeCheck check(List<GaugeCheck.Level> levels, Double slope) {
        return GaugeCheck.of(
                new GaugeCheck.Input(
                        21_040, 201_710, levels, slope, new GaugeCheck.Averaging(210.40, 210.31)));
    }
}

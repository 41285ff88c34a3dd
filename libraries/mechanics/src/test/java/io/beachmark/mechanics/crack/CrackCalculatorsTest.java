package io.beachmark.mechanics.crack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Calculators;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are worked by hand from the formulas of ASTM E647. */
class CrackCalculatorsTest {
    private static final SpecimenShape COMPACT = SpecimenCalculators.COMPACT;
    private static final SpecimenShape PANEL =
            new SpecimenShape(SpecimenShape.Type.MIDDLE_TENSION, 100, 5);

    @ParameterizedTest
    @CsvSource({
        "COMPACT, FRONT_FACE, 50, 0.47911",
        "COMPACT, LOAD_LINE, 50, 0.55808",
        "BEND, CRACK_MOUTH, 50, 0.55880",
        "MIDDLE_TENSION, CENTRE_LINE, 1, 0.43490"
    })
    void complianceGivesTheCrackedShare(
            SpecimenShape.Type type, Compliance.Position position, double z, double share) {
        StandardSpecimen specimen = new SpecimenShape(type, 50, 10).specimen();
        Compliance gauge = new Compliance(specimen, position, 200_000);
        assertEquals(share, gauge.lengthMm(z / 2000) / specimen.brokenLengthMm(), 1e-5);
        assertEquals(
                200_000,
                gauge.calibrated(share * specimen.brokenLengthMm(), z / 2000).youngsModulusMpa(),
                20);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 0.5, 0.6})
    void loadLineComplianceAgreesWithTheEnergyReleaseRate(double alpha) {
        StandardSpecimen specimen = new CompactSpecimen(1, 1);
        Compliance gauge = new Compliance(specimen, Compliance.Position.LOAD_LINE, 1);
        double slope =
                (gauge.calibrated(alpha + 1e-4, 1000).youngsModulusMpa()
                                - gauge.calibrated(alpha - 1e-4, 1000).youngsModulusMpa())
                        / 2e-4;
        double f = specimen.stressIntensityMpaSqrtM(0.001, alpha) * Math.sqrt(1000);
        assertEquals(1, slope / (2 * f * f), 0.01); // two separate polynomial fits
    }

    @Test
    void calibrationThatMovesTheModulusIsWarnedOf() {
        var result =
                SpecimenCalculators.fromCompliance(
                        new SpecimenCalculators.ComplianceInput(
                                COMPACT,
                                Compliance.Position.FRONT_FACE,
                                200_000,
                                0.025,
                                23.9555,
                                0.025));
        assertEquals(23.9555, result.lengthMm(), 1e-6);
        assertEquals(160_000, result.effectiveModulusMpa(), 20);
        assertThat(result.warnings()).extracting(Warning::code).containsExactly("modulus-moved");
    }

    @Test
    void potentialDropGivesTheLength() {
        PotentialDrop johnson = new PotentialDrop(PANEL.specimen(), 2, 10.0, 5.0);
        assertEquals(10, johnson.lengthMm(2), 1e-9);
        assertEquals(15.5764, johnson.lengthMm(3), 1e-4);
        assertEquals(
                15.5764,
                new PotentialDrop(new BendSpecimen(50, 5), 2, 10.0, 5.0).lengthMm(3),
                1e-4);
        assertThatThrownBy(() -> johnson.lengthMm(0.1))
                .hasMessageStartingWith("potentialVolts gives no length");
        PotentialDrop leads = new PotentialDrop(COMPACT.specimen(), 2, null, null);
        assertEquals(0.24104, leads.lengthMm(2) / 50, 1e-5);
        assertEquals(0.50971, leads.lengthMm(3) / 50, 1e-5);
    }

    @Test
    void thresholdIsReadOffTheSlowRatesAlone() {
        List<ParisFit.Point> points =
                List.of(
                        new ParisFit.Point(9, 2e-8),
                        new ParisFit.Point(4.10, 9e-10),
                        new ParisFit.Point(3.85, 6e-10),
                        new ParisFit.Point(3.66, 4e-10),
                        new ParisFit.Point(3.42, 2.5e-10),
                        new ParisFit.Point(3.21, 1.5e-10));
        assertEquals(3.0286, Threshold.of(points).orElseThrow().deltaKMpaSqrtM(), 1e-4);
        assertThat(Threshold.of(points.subList(0, 5))).isEmpty();
    }

    @Test
    void tableGivesItsRates() {
        var example =
                (RatesCalculator.RatesInput)
                        Calculators.named("crack-growth-rates").orElseThrow().example();
        RatesCalculator.Rates result = RatesCalculator.rates(example);
        assertEquals(7.14286e-8, result.rates().get(3).metresPerCycle(), 1e-13);
        assertEquals(10.7235, result.rates().get(3).deltaKMpaSqrtM(), 1e-4);
        assertThat(result.paris().pointCount()).isEqualTo(8);
    }

    @Test
    void everyBrokenRuleIsNamed() {
        var result =
                SpecimenCalculators.intensity(
                        new SpecimenCalculators.IntensityInput(
                                COMPACT,
                                new ForceCycle(10, 0.1),
                                30,
                                355.0,
                                3.2,
                                null,
                                12.0,
                                new SpecimenCalculators.Precrack(1.2, 1, 60)));
        assertThat(result.warnings())
                .extracting(Warning::code)
                .containsExactly(
                        "ligament-yields",
                        "crack-faces-differ",
                        "crack-deviates",
                        "precrack-short",
                        "precrack-overload",
                        "unconfirmed");
        assertThat(CrackValidity.halves(PANEL.specimen(), 2.5)).isEmpty();
        assertThat(CrackValidity.halves(PANEL.specimen(), -2.6)).isPresent();
    }

    @Test
    void sheddingFollowsItsGradient() {
        var plan =
                ThresholdCalculators.shedding(
                        new ThresholdCalculators.SheddingInput(
                                COMPACT, 0.1, 25, 31.1016, 25, -0.08, 1));
        assertEquals(10, plan.steps().get(0).maxForceKn(), 1e-4);
        assertEquals(31.1016 * Math.exp(-0.24), plan.steps().get(3).deltaKMpaSqrtM(), 1e-9);
        assertThat(plan.steps()).hasSize(4);
        assertThat(plan.warnings())
                .extracting(Warning::code)
                .containsExactly("unconfirmed", "steps-large");
    }
}

package io.beachmark.mechanics.ndt.flaw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.beachmark.mechanics.ndt.NdtCalculators;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values were worked apart from this code, and hold to their last digit. */
class FlawAssessmentTest {
    private static final AssessmentBasis BASIS = NdtCalculators.WORKED_CASE.basis();
    private static final Steel S355 = BASIS.steel();
    private static final double ROOT_1000 = Math.sqrt(1000);

    @ParameterizedTest(name = "a = {0}, c = {1}, {2}")
    @CsvSource({
        "1e-4, 1e-4, DEEPEST, 0.6625, 0.6625",
        "1e-4, 1e-4, SURFACE, 0.7288, 0.7288",
        "6, 4, DEEPEST, 0.5195, 0.2751",
        "6, 4, SURFACE, 0.7132, 0.6383"
    })
    void newmanRajuFactors(double a, double c, CrackFront point, double mm, double mb) {
        StressIntensity k =
                StressIntensity.at(
                        point, new SurfaceFlaw(a, 2 * c), new Plate(20, 200, null, false));

        assertThat(k.mm()).isCloseTo(mm, within(1e-4));
        assertThat(k.mb()).isCloseTo(mb, within(1e-4));
        assertThat(k.mkm()).isEqualTo(1);
    }

    @Test
    void aLongAttachmentTakesTheCappedToeFactor() {
        StressIntensity k =
                StressIntensity.at(
                        CrackFront.DEEPEST,
                        new SurfaceFlaw(1, 10),
                        new Plate(20, 200, 100.0, false));

        assertThat(k.mkm()).isCloseTo(0.615 * Math.pow(0.05, -0.31), within(1e-12));
        assertThat(k.mkb()).isCloseTo(0.68 * Math.pow(0.05, -0.19), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.93674", "0.8, 0.78287", "1.0, 0.56128", "1.1, 0.34905", "1.22, 0"})
    void assessmentLineOfS355(double lr, double kr) {
        assertThat(new AssessmentCurve(S355).allowedKr(lr)).isCloseTo(kr, within(1e-5));
    }

    @Test
    void constantsOfTheLine() {
        AssessmentCurve s960 = new AssessmentCurve(new Steel(982, 1100, 196_429, 100, false));

        assertThat(new AssessmentCurve(S355).mu()).isCloseTo(0.59155, within(1e-5));
        assertThat(new AssessmentCurve(S355).hardening()).isCloseTo(0.09118, within(1e-5));
        assertThat(new AssessmentCurve(S355).maxLr()).isCloseTo(1.21831, within(1e-5));
        assertThat(new AssessmentCurve(new Steel(355, 510, 210_000, 100, true)).allowedKr(1))
                .isCloseTo(0.25532, within(1e-5));
        assertThat(s960.allowedKr(1)).isCloseTo(0.71288, within(1e-5));
        assertThat(s960.maxLr()).isCloseTo(1.06008, within(1e-5));
    }

    @Test
    void workedCaseIsAcceptable() {
        FlawAssessment result = FlawAssessment.of(NdtCalculators.WORKED_CASE);
        Fracture fracture = result.fracture();

        assertThat(result.state()).isEqualTo(FlawAssessment.State.ACCEPTABLE);
        assertThat(
                        new double[] {
                            fracture.widthFactor(),
                            fracture.lr(),
                            fracture.allowedKr(),
                            fracture.kr()
                        })
                .containsExactly(new double[] {1.0009, 0.4771, 0.9429, 0.6398}, within(1e-4));
        assertThat(fracture.referenceStressMpa()).isCloseTo(169.36, within(0.01));
        assertPoint(
                fracture.deepest(),
                new double[] {1.0318, 0.8421, 1.1695, 1, 0.0838, 0.6398},
                20.043,
                35.559);
        assertPoint(
                fracture.surface(),
                new double[] {0.6261, 0.5911, 2.5933, 2.0509, 0.0490, 0.5367},
                27.199,
                21.577);
    }

    @Test
    void pinnedEndsRaiseTheReferenceStress() {
        AssessmentBasis pinned =
                new AssessmentBasis(
                        new Plate(20, 200, 30.0, true), S355, BASIS.stresses(), null, null);

        assertThat(Fracture.of(new SurfaceFlaw(3, 20), pinned).referenceStressMpa())
                .isCloseTo(178.47, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"3, 10, 152752, 6.257, 20.778, 76400", "1, 5, 402898, 6.294, 20.590, 201400"})
    void growsToTheAssessmentLine(
            double a, double c, long cycles, double finalA, double finalC, long interval) {
        RemainingLife life = FlawAssessment.of(new SurfaceFlaw(a, 2 * c), BASIS).life();

        assertThat(life.end()).isEqualTo(RemainingLife.End.ASSESSMENT_LINE);
        assertThat(life.reason()).contains("deepest");
        assertThat(life.cycles()).isCloseTo(cycles, withinPercentage(0.01));
        assertThat(life.intervalCycles()).isCloseTo(interval, within(100L));
        assertThat(life.finalFlaw().depthMm()).isCloseTo(finalA, within(0.001));
        assertThat(life.finalFlaw().halfLengthMm()).isCloseTo(finalC, within(0.002));
    }

    @Test
    void workedCaseOnItsWay() {
        RemainingLife life = FlawAssessment.of(NdtCalculators.WORKED_CASE).life();
        SurfaceFlaw grown = FlawAssessment.grow(new SurfaceFlaw(3, 20), BASIS, 50_000);

        assertThat(life.cycles()).isEqualTo(152_752);
        assertThat(life.deepestDeltaKMpaSqrtM() * ROOT_1000).isCloseTo(296.63, within(0.01));
        assertThat(life.surfaceDeltaKMpaSqrtM() * ROOT_1000).isCloseTo(399.12, within(0.01));
        assertThat(grown.depthMm()).isCloseTo(3.765, within(0.001));
        assertThat(grown.halfLengthMm()).isCloseTo(12.073, within(0.001));
        assertThat(GrowthLaw.STEEL_IN_AIR.c()).isCloseTo(1.6475e-11, within(1e-15));
        assertThat(GrowthLaw.STEEL_IN_AIR.thresholdMpaSqrtM()).isCloseTo(1.99, within(0.01));
    }

    @Test
    void integratorMatchesTheClosedFormForAConstantShapeFactor() {
        FlawGrowth growth =
                new FlawGrowth(
                        (point, flaw) ->
                                GrowthLaw.STEEL_IN_AIR.mmPerCycle(
                                        1.12 * 80 * Math.sqrt(Math.PI * flaw.depthMm() / 1000)));

        List<FlawGrowth.State> path =
                growth.path(new SurfaceFlaw(1, 10), state -> state.depthMm() >= 10);

        assertThat(path.get(path.size() - 1).cycles()).isCloseTo(655_322, within(1.0));
    }

    @Test
    void whatGivesNoLifeIsAState() {
        Stresses gentle = new Stresses(150, null, null, null, 2.0, null, null);
        RemainingLife resting =
                FlawAssessment.of(
                                new SurfaceFlaw(1, 10),
                                new AssessmentBasis(BASIS.plate(), S355, gentle, null, null))
                        .life();

        assertThat(resting.end()).isEqualTo(RemainingLife.End.NO_GROWTH);
        assertThat(resting.cycles()).isNull();
        assertThat(FlawAssessment.of(new SurfaceFlaw(8, 60), BASIS).state())
                .isEqualTo(FlawAssessment.State.UNACCEPTABLE);
        assertThat(FlawAssessment.of(new SurfaceFlaw(17, 60), BASIS).state())
                .isEqualTo(FlawAssessment.State.OUTSIDE_MODEL);
    }

    @Test
    void aToughPlateEndsAtALimitOfTheFormulas() {
        AssessmentBasis tough =
                new AssessmentBasis(
                        BASIS.plate(),
                        new Steel(355, 510, 210_000, 900, false),
                        new Stresses(80, null, 0.0, null, 80.0, null, null),
                        null,
                        null);

        RemainingLife life = FlawAssessment.of(new SurfaceFlaw(3, 20), tough).life();

        assertThat(life.end()).isEqualTo(RemainingLife.End.VALIDITY_LIMIT);
        assertThat(life.finalFlaw().depthMm()).isCloseTo(16, within(1e-6));
    }

    @Test
    void surfaceFlawsMergeAtHalfTheGreaterDepth() {
        assertThat(merged(new PlanarFlaw(0, 10, 2, 0), new PlanarFlaw(11.5, 12, 3, 0)))
                .containsExactly(new SurfaceFlaw(3, 23.5));
        assertThat(merged(new PlanarFlaw(0, 10, 2, 0), new PlanarFlaw(11.6, 12, 3, 0))).hasSize(2);
    }

    @Test
    void otherPairsMergeByTheirOwnRules() {
        assertThat(merged(new PlanarFlaw(0, 40, 11, 0), new PlanarFlaw(52, 40, 12, 0)))
                .as("both deep")
                .hasSize(1);
        assertThat(merged(new PlanarFlaw(0, 4, 2, 0), new PlanarFlaw(8, 12, 3, 0)))
                .as("one semicircular")
                .hasSize(1);
        assertThat(merged(new PlanarFlaw(0, 10, 2, 0), new PlanarFlaw(0, 10, 2, 5)))
                .containsExactly(new SurfaceFlaw(7, 10));
        assertThat(merged(new PlanarFlaw(0, 10, 2, 0), new PlanarFlaw(0, 10, 2, 5.1))).hasSize(2);
        assertThat(merged(new PlanarFlaw(0, 10, 4, 13)))
                .as("2a + p from the far side")
                .containsExactly(new SurfaceFlaw(7, 10));
    }

    private static List<SurfaceFlaw> merged(PlanarFlaw... flaws) {
        return FlawMerging.of(new FlawMerging.Input(20, List.of(flaws))).flaws().stream()
                .map(FlawMerging.Group::surfaceFlaw)
                .toList();
    }

    private static void assertPoint(
            Fracture.Point point, double[] factors, double primary, double secondary) {
        assertThat(
                        new double[] {
                            point.mm(),
                            point.mb(),
                            point.mkm(),
                            point.mkb(),
                            point.rho(),
                            point.kr()
                        })
                .containsExactly(factors, within(1e-4));
        assertThat(point.primaryKMpaSqrtM()).isCloseTo(primary, within(1e-3));
        assertThat(point.secondaryKMpaSqrtM()).isCloseTo(secondary, within(1e-3));
    }
}

package io.beachmark.cli.simulator;

import io.beachmark.events.CrackCorrection;
import io.beachmark.events.CrackGrowthSetup;
import io.beachmark.events.CrackReading;
import io.beachmark.events.CyclicPlasticity;
import io.beachmark.events.ForecastSetup;
import io.beachmark.events.Geometry;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Specimen;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import io.beachmark.events.WeldSize;
import io.beachmark.mechanics.laws.CrackLoad;
import io.beachmark.mechanics.laws.GrowthLaw;
import io.beachmark.mechanics.laws.LawKind;
import io.beachmark.mechanics.mixedmode.Bar;
import io.beachmark.mechanics.mixedmode.BarSetup;
import io.beachmark.mechanics.mixedmode.FilletWeld;
import io.beachmark.mechanics.mixedmode.Plasticity;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A fillet-welded bar under bending with torsion. A crack starts at the top toe after some * time
 * and grows by the Dowling-Begley law; it is read on both faces, which differ under torsion. A
 * second crack follows from the bottom. The first live specimen has one mistyped reading.
 */
final class BarRig implements SimulatedTest {
    static final int FINISHED_AT_START = 4;

    private static final Bar BAR = new Bar(4, 6, null, new FilletWeld(3, 3, false), false, false);
    private static final Plasticity PLASTICITY = new Plasticity(0.2, 766, 0.002, 400, 0.003);
    private static final BarSetup SETUP = new BarSetup(BAR, 45, 210_000.0, 0.3, PLASTICITY);
    private static final GrowthLaw LAW = new GrowthLaw(LawKind.DOWLING_BEGLEY, 3e-6, 0.8, null);
    private static final double MOMENT_NM = 9.2;
    private static final double FIRST_MM = 0.15;
    private static final double CRITICAL_MM = 3;
    private static final double MEDIAN_INITIATION = 6000;
    private static final double NOISE_MM = 0.002;
    private static final double BACK_SHARE = 0.9;
    private static final int CYCLES_PER_STEP = 150;
    private static final int MISTYPED_READING = 8;

    private final Scatter scatter;
    private final Thermometer thermometer;
    private final boolean mistypes;
    private final double specimenFactor;
    private final long initiationCycle;
    private long cycle;
    private long readCycle;
    private int readings;
    private double lengthMm = FIRST_MM;
    private double readMm;
    private @Nullable CrackReading correction;

    BarRig(int index, Scatter scatter) {
        this.scatter = scatter;
        thermometer = new Thermometer(scatter);
        mistypes = index == FINISHED_AT_START;
        specimenFactor = scatter.factor(0.1);
        initiationCycle = Math.round(MEDIAN_INITIATION * scatter.factor(0.15));
    }

    @Override
    public TestDefinition.Builder definition() {
        Geometry.Builder geometry =
                Geometry.newBuilder()
                        .setType(Geometry.Type.BAR)
                        .setWidthMm(BAR.widthMm())
                        .setThicknessMm(BAR.thicknessMm())
                        .setWeld(WeldSize.newBuilder().setHeightMm(3).setWidthMm(3));
        CyclicPlasticity.Builder plasticity =
                CyclicPlasticity.newBuilder()
                        .setHardeningExponent(PLASTICITY.hardeningExponent())
                        .setStressRangeMpa(PLASTICITY.stressRangeMpa())
                        .setPlasticStrainRange(PLASTICITY.plasticStrainRange())
                        .setShearStressRangeMpa(PLASTICITY.shearStressRangeMpa())
                        .setPlasticShearStrainRange(PLASTICITY.plasticShearStrainRange());
        return TestDefinition.newBuilder()
                .setSpecimen(
                        Specimen.newBuilder()
                                .setMaterial("Welded structural steel")
                                .setYoungsModulusMpa(210_000))
                .setCrackGrowth(
                        CrackGrowthSetup.newBuilder()
                                .setGeometry(geometry)
                                .setMaxMomentNm(MOMENT_NM)
                                .setStressRatio(-1)
                                .setHeadAngleDeg(SETUP.headAngleDeg())
                                .setPlasticity(plasticity)
                                .setCriticalLengthMm(CRITICAL_MM)
                                .setInitiationLengthMm(0.1)
                                .setForecast(
                                        ForecastSetup.newBuilder().setAlertWithinCycles(3000)));
    }

    @Override
    public Optional<TestEnd> advance(ReadingBatch.Builder batch) {
        cycle += CYCLES_PER_STEP;
        batch.addTemperatures(thermometer.read(cycle, 6));
        if (correction != null && cycle >= readCycle + CYCLES_PER_STEP) {
            batch.addCracks(correction);
            correction = null;
        }
        if (cycle < initiationCycle) {
            return Optional.empty();
        }
        if (readings > 0) {
            grow();
        }
        boolean failed = lengthMm >= CRITICAL_MM + 10 * NOISE_MM;
        if (failed || (lengthMm >= readMm + 0.07 && lengthMm < CRITICAL_MM - 10 * NOISE_MM)) {
            read(batch);
        }
        return SimulatedTest.endsIf(failed, TestEnd.Outcome.FAILURE, cycle);
    }

    private void grow() {
        double meanMm = lengthMm * (1 + BACK_SHARE) / 2;
        double deltaJ =
                Objects.requireNonNull(
                        SETUP.at(BAR.bendingStressMpa(2 * MOMENT_NM), meanMm).deltaJMpaM());
        double rate = LAW.metresPerCycle(CrackLoad.ofDeltaJ(deltaJ)).orElseThrow();
        lengthMm += 1000 * rate * CYCLES_PER_STEP * specimenFactor * scatter.factor(0.2);
    }

    private void read(ReadingBatch.Builder batch) {
        readMm = lengthMm;
        readCycle = cycle;
        CrackReading.Builder back = reading("top", "back", BACK_SHARE * lengthMm);
        if (++readings == MISTYPED_READING && mistypes) {
            correction =
                    back.clone()
                            .setCorrection(
                                    CrackCorrection.newBuilder()
                                            .setReason("The decimal point slipped."))
                            .build();
            back.setLengthMm(scatter.measured(back.getLengthMm() / 10, 0, 4));
        }
        batch.addCracks(reading("top", "front", lengthMm)).addCracks(back);
        if (lengthMm > 1.5) {
            batch.addCracks(reading("bottom", "front", FIRST_MM + 0.4 * (lengthMm - 1.5)));
        }
    }

    private CrackReading.Builder reading(String crack, String face, double trueMm) {
        return CrackReading.newBuilder()
                .setCycle(cycle)
                .setCrack(crack)
                .setFace(face)
                .setMethod("optical")
                .setLengthMm(scatter.measured(trueMm, NOISE_MM, 3));
    }
}

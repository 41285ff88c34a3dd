package io.beachmark.mechanics.forecast;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.crack.CrackPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * When a crack will reach its critical length, learnt from its own growth and that of its siblings.
 *
 * <p>One model serves from no sibling to many: see {@link Cells} for what is compared, {@link
 * Priors} for what is assumed and {@link MixedModel} for what is learnt. It presumes that the
 * present load stays, and draws no random numbers.
 */
public final class CrackForecast {
    private static final double TAIL = 0.05;
    private static final double SHORTEST_SHARE = 1e-4;
    private static final double LEAST_LOG_SCALE = 0.005;

    /** Beyond this the interval spans more than a factor of some hundreds, and says nothing. */
    private static final double MOST_LOG_SCALE = 1.5;

    private static final double MOST_CYCLES = 1e15;
    private static final int BAND_POINTS = 16;
    private static final int READINGS_PER_PATH = 40;
    private static final int ACCURACIES_PER_STEP = 10;

    private final GrowthCase crack;
    private final CrackPoint tip;
    private final Cells cells;
    private final MixedModel model;
    private final RealVector factors;
    private final Basis basis;
    private final Arrival failure;

    private CrackForecast(
            GrowthCase crack,
            Cells cells,
            List<PatternGroup.Row> rows,
            List<Sibling> used,
            double level) {
        this.crack = crack;
        this.cells = cells;
        tip = crack.readings().get(crack.readings().size() - 1);
        OptionalDouble ratioGap =
                used.stream()
                        .filter(sibling -> !sibling.sameConditions())
                        .mapToDouble(
                                sibling -> Math.abs(sibling.stressRatio() - crack.stressRatio()))
                        .average();
        model =
                new MixedModel(
                        PatternGroup.of(rows, level),
                        Priors.scatter(cells, crack.accuracyMm()),
                        Priors.mean(cells, crack),
                        ratioGap.isPresent()
                                ? Priors.transfer(cells, ratioGap.getAsDouble())
                                : null);
        factors = model.predictedLogRatios().map(logRatio -> Math.exp(logRatio + level));
        basis = Basis.of(used, crack.readings().size(), crack.given() != null);
        failure = arrival(crack.criticalLengthMm());
    }

    /**
     * Forecasts a crack, unless it has failed or too little is known: no growth of its own, no
     * sibling and no constants. Constants that the growth contradicts are left out.
     */
    public static Optional<CrackForecast> of(GrowthCase crack) {
        double criticalMm = Require.positive("criticalLengthMm", crack.criticalLengthMm());
        List<CrackPoint> readings =
                crack.readings().stream()
                        .filter(each -> each.lengthMm() > SHORTEST_SHARE * criticalMm)
                        .toList();
        if (readings.isEmpty() || readings.get(readings.size() - 1).lengthMm() >= criticalMm) {
            return Optional.empty();
        }
        Cells cells = new Cells(readings, criticalMm, Baseline.of(crack));
        List<PatternGroup.Row> rows = new ArrayList<>();
        rows.add(new PatternGroup.Row(new ArrayRealVector(cells.ownLogRatios()), false));
        List<Sibling> used = new ArrayList<>();
        for (Sibling sibling : crack.siblings()) {
            PatternGroup.Row row =
                    new PatternGroup.Row(
                            new ArrayRealVector(cells.logRatios(sibling)),
                            !sibling.sameConditions());
            if ((sibling.sameConditions() || crack.drive() != GrowthCase.Drive.UNKNOWN)
                    && row.observedCells().length > 0) {
                rows.add(row);
                used.add(sibling);
            }
        }
        OptionalDouble level =
                rows.stream()
                        .flatMapToDouble(row -> Arrays.stream(row.logRatios().toArray()))
                        .filter(logRatio -> !Double.isNaN(logRatio))
                        .average();
        if (crack.given() == null) {
            return level.isPresent()
                    ? fit(crack, cells, rows, used, level.getAsDouble())
                    : Optional.empty();
        }
        return Priors.contradictsGiven(level.orElse(0))
                ? of(crack.withoutGiven())
                : fit(crack, cells, rows, used, 0);
    }

    public Basis basis() {
        return basis;
    }

    /**
     * Returns the cycles that are left.
     *
     * @param reachedCycle a cycle that the specimen has survived; it may lie past the last reading
     */
    public CycleRange remainingCycles(long reachedCycle) {
        return failure.after(Math.max(0, reachedCycle - tip.cycle()));
    }

    /** Returns the expected path, from the last reading to the critical length. */
    public List<BandPoint> band() {
        List<BandPoint> band = new ArrayList<>();
        band.add(new BandPoint(tip.lengthMm(), new CycleRange(0, 0, 0).plus(tip.cycle())));
        for (int i = BAND_POINTS - 1; i >= 0; i--) {
            double lengthMm =
                    crack.criticalLengthMm()
                            - (crack.criticalLengthMm() - tip.lengthMm()) * i / BAND_POINTS;
            Arrival arrival = arrival(lengthMm);
            if (arrival.isUsable()) {
                band.add(new BandPoint(lengthMm, arrival.after(0).plus(tip.cycle())));
            }
        }
        return List.copyOf(band);
    }

    /**
     * Returns when to read the crack next: once it should have grown by a fortieth of its path, or
     * by ten accuracies if that is more, but no later than half way to the earliest likely failure.
     */
    public long nextReadingCycle() {
        double pathMm = crack.criticalLengthMm() - crack.readings().get(0).lengthMm();
        double stepMm =
                Math.max(pathMm / READINGS_PER_PATH, ACCURACIES_PER_STEP * crack.accuracyMm());
        long grown = Math.round(cyclesByCell(tip.lengthMm() + stepMm).getL1Norm());
        return tip.cycle() + Math.max(1, Math.min(grown, failure.after(0).low() / 2));
    }

    private static Optional<CrackForecast> fit(
            GrowthCase crack,
            Cells cells,
            List<PatternGroup.Row> rows,
            List<Sibling> used,
            double level) {
        try {
            return Optional.of(new CrackForecast(crack, cells, rows, used, level))
                    .filter(
                            forecast ->
                                    forecast.failure.isUsable()
                                            && forecast.failure.scale() <= MOST_LOG_SCALE);
        } catch (MathRuntimeException e) {
            return Optional.empty(); // lengths too close together for the arithmetic
        }
    }

    private RealVector cyclesByCell(double lengthMm) {
        RealVector cycles = new ArrayRealVector(cells.count());
        for (int i = cells.countBehind(); i < cells.count(); i++) {
            cycles.setEntry(i, factors.getEntry(i) * cells.baseCyclesBelow(i, lengthMm));
        }
        return cycles;
    }

    private Arrival arrival(double lengthMm) {
        RealVector cycles = cyclesByCell(lengthMm);
        double total = cycles.getL1Norm();
        MixedModel.PredictionError error = model.predictionError(cycles.mapDivide(total));
        return new Arrival(
                total, Math.max(LEAST_LOG_SCALE, error.scale()), error.degreesOfFreedom());
    }

    /**
     * The cycles N from the last reading to a length: ln N = ln(median) + scale·t, with Student's
     * t.
     */
    private record Arrival(double median, double scale, double degreesOfFreedom) {
        boolean isUsable() {
            return median > 0
                    && median < MOST_CYCLES
                    && Double.isFinite(scale)
                    && Double.isFinite(degreesOfFreedom);
        }

        /** Returns the quantiles of N − elapsed, conditional on N above elapsed. */
        CycleRange after(long elapsed) {
            TDistribution student = new TDistribution(degreesOfFreedom);
            double survival =
                    elapsed == 0
                            ? 1
                            : student.cumulativeProbability(Math.log(median / elapsed) / scale);
            return new CycleRange(
                    left(student, survival / 2, elapsed),
                    left(student, survival * (1 - TAIL), elapsed),
                    left(student, survival * TAIL, elapsed));
        }

        private long left(TDistribution student, double survival, long elapsed) {
            double quantile = -student.inverseCumulativeProbability(Math.max(survival, 1e-12));
            double cycles = Math.min(MOST_CYCLES, median * Math.exp(scale * quantile));
            return Math.max(0, Math.round(cycles) - elapsed);
        }
    }
}

package io.beachmark.mechanics.forecast;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.crack.CrackPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * When a crack will reach its critical length, learnt from its own growth and that of its siblings.
 *
 * <p>One model serves from no sibling to many: see {@link Cells} for what is compared, {@link
 * Priors} for what is assumed and {@link MixedModel} for what is learnt. {@link Courses} allows for
 * a final acceleration, and {@link OwnMisses} for uneven growth. It presumes that the present load
 * stays, and draws no random numbers.
 */
public final class CrackForecast {
    private static final double SHORTEST_SHARE = 1e-4;
    private static final double LEAST_LOG_SCALE = 0.005;

    /** Beyond this the interval spans more than a factor of some hundreds, and says nothing. */
    private static final double MOST_LOG_SCALE = 1.5;

    /** So many siblings show how growth ends, so that no acceleration has to be assumed. */
    static final int ENOUGH_WITNESSES = 2;

    /** With fewer, the size of the scatter ahead is itself little known. */
    private static final double UNWITNESSED_DEGREES_OF_FREEDOM = 6;

    /** Each sibling that shows the scatter ahead leaves the crack's own misses this much weight. */
    private static final double MISSES_KEPT_PER_WITNESS = 0.75;

    private static final int BAND_POINTS = 16;
    private static final int READINGS_PER_PATH = 40;
    private static final int ACCURACIES_PER_STEP = 10;

    private final GrowthCase asked;
    private final GrowthCase crack;
    private final CrackPoint tip;
    private final Cells cells;
    private final MixedModel model;
    private final OwnMisses misses;
    private final RealMatrix unevenGrowth;

    /** How many siblings under the same conditions were seen to grow through every cell ahead. */
    private final long witnesses;

    private final Courses courses;
    private final Basis basis;
    private final Arrival failure;

    private CrackForecast(
            GrowthCase asked,
            GrowthCase crack,
            Cells cells,
            List<PatternGroup.Row> rows,
            List<Sibling> used,
            double level) {
        this.asked = asked;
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
        witnesses =
                rows.stream()
                        .filter(
                                row ->
                                        !row.transferred()
                                                && row.isObservedFrom(cells.countBehind()))
                        .count();
        List<Acceleration> accelerations = Acceleration.candidates(crack, cells);
        misses =
                OwnMisses.of(
                        Cells.fine(crack.readings(), crack.criticalLengthMm(), Baseline.of(crack)),
                        accelerations,
                        crack.accuracyMm());
        unevenGrowth = Priors.unevenGrowth(cells);
        courses =
                Courses.of(
                        witnesses >= ENOUGH_WITNESSES ? List.of(Acceleration.NONE) : accelerations,
                        misses,
                        model,
                        cells,
                        level);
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
        return ofUsable(crack, crack.upToFracture(readings));
    }

    private static Optional<CrackForecast> ofUsable(GrowthCase asked, GrowthCase crack) {
        Cells cells = new Cells(crack.readings(), crack.criticalLengthMm(), Baseline.of(crack));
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
                    ? fit(asked, crack, cells, rows, used, level.getAsDouble())
                    : Optional.empty();
        }
        return Priors.contradictsGiven(level.orElse(0))
                ? ofUsable(asked, crack.withoutGiven())
                : fit(asked, crack, cells, rows, used, 0);
    }

    public Basis basis() {
        return basis;
    }

    /** Says whether the forecast is unsure and why, and what has shortened it. */
    public List<Warning> warnings() {
        RealVector baseCycles = cells.baseCyclesAhead(crack.criticalLengthMm());
        double shortening = failure.median() / courses.plain().cycles(baseCycles);
        return new Doubts(asked, crack, witnesses, misses, shortening, failure.after(0)).warnings();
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
        long grown =
                Math.round(courses.middle().cycles(cells.baseCyclesAhead(tip.lengthMm() + stepMm)));
        return tip.cycle() + Math.max(1, Math.min(grown, failure.after(0).low() / 2));
    }

    private static Optional<CrackForecast> fit(
            GrowthCase asked,
            GrowthCase crack,
            Cells cells,
            List<PatternGroup.Row> rows,
            List<Sibling> used,
            double level) {
        try {
            return Optional.of(new CrackForecast(asked, crack, cells, rows, used, level))
                    .filter(
                            forecast ->
                                    forecast.failure.isUsable()
                                            && forecast.failure.lateScale() <= MOST_LOG_SCALE);
        } catch (MathRuntimeException e) {
            return Optional.empty(); // lengths too close together for the arithmetic
        }
    }

    /**
     * The median is that of the middle course. The other courses widen the interval on their side,
     * and the crack's own misses on both, as far as they exceed what the model expects. They count
     * twice, as the logarithms of uneven growth have long tails.
     */
    private Arrival arrival(double lengthMm) {
        RealVector baseCycles = cells.baseCyclesAhead(lengthMm);
        double median = courses.middle().cycles(baseCycles);
        RealVector weights = courses.middle().factors().ebeMultiply(baseCycles).mapDivide(median);
        MixedModel.PredictionError error = model.predictionError(weights);
        double ofModel = Math.pow(Math.max(LEAST_LOG_SCALE, error.scale()), 2);
        double ofMisses = misses.excessVariance() * model.varianceFrom(unevenGrowth, weights);
        double variance =
                ofModel
                        + Math.pow(MISSES_KEPT_PER_WITNESS, (double) witnesses)
                                * Math.max(0, 2 * ofMisses - ofModel);
        return new Arrival(
                median,
                scale(ofModel, variance + courses.variance(baseCycles, -1)),
                scale(ofModel, variance + courses.variance(baseCycles, 1)),
                witnesses < ENOUGH_WITNESSES
                        ? Math.min(UNWITNESSED_DEGREES_OF_FREEDOM, error.degreesOfFreedom())
                        : error.degreesOfFreedom());
    }

    /** Widening stops short of the limit, so that it never takes a forecast away. */
    private static double scale(double ofModel, double widened) {
        return Math.max(Math.sqrt(ofModel), Math.min(Math.sqrt(widened), MOST_LOG_SCALE));
    }
}

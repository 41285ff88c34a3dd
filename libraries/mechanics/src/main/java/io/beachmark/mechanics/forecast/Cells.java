package io.beachmark.mechanics.forecast;

import io.beachmark.mechanics.crack.CrackPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * A crack's path cut into a few cells: those behind the tip end at its own readings and get finer
 * towards the tip, and those ahead reach to the critical length.
 *
 * <p>A specimen is described by its log ratio in each cell: ln(N / N₀), where N is the cycles that
 * it took to cross the cell and N₀ those of the {@link Baseline}. NaN marks a cell in which it was
 * not observed.
 */
final class Cells {
    private static final double[] SHARES_BEHIND = {1 / 16.0, 1 / 8.0, 1 / 4.0, 1 / 2.0, 3 / 4.0, 1};
    private static final double[] EVEN_SHARES =
            IntStream.rangeClosed(1, 16).mapToDouble(i -> i / 16.0).toArray();
    private static final int MOST_AHEAD = 6;
    private static final double NARROWEST_SHARE = 1 / 32.0;
    private static final double LEAST_COVER = 0.5;
    private static final int SAMPLES = 8;
    private static final double DELTA_K_TOLERANCE = 1.005;

    private final Baseline baseline;
    private final List<CrackPoint> behind;
    private final double[] edgesMm;
    private final double[] baseCycles;
    private final double logSpan;

    /** Cuts the path of readings that are above 0 and below the critical length. */
    Cells(List<CrackPoint> readings, double criticalLengthMm, Baseline baseline) {
        this(readings, criticalLengthMm, baseline, SHARES_BEHIND, NARROWEST_SHARE);
    }

    private Cells(
            List<CrackPoint> readings,
            double criticalLengthMm,
            Baseline baseline,
            double[] sharesBehind,
            double narrowestShare) {
        this.baseline = baseline;
        logSpan = Math.log(criticalLengthMm / readings.get(0).lengthMm());
        behind = edgesBehind(readings, sharesBehind, logSpan * narrowestShare);
        double tipMm = readings.get(readings.size() - 1).lengthMm();
        double logAhead = Math.log(criticalLengthMm / tipMm);
        int ahead = (int) Math.max(1, Math.min(MOST_AHEAD, logAhead / (logSpan * NARROWEST_SHARE)));
        edgesMm =
                DoubleStream.concat(
                                behind.stream().mapToDouble(CrackPoint::lengthMm),
                                IntStream.rangeClosed(1, ahead)
                                        .mapToDouble(i -> tipMm * Math.exp(logAhead * i / ahead)))
                        .toArray();
        baseCycles = each(i -> baseline.cycles(edgesMm[i], edgesMm[i + 1]));
    }

    /** Cuts the path behind the tip finely and evenly, to show how uneven the growth has been. */
    static Cells fine(List<CrackPoint> readings, double criticalLengthMm, Baseline baseline) {
        return new Cells(readings, criticalLengthMm, baseline, EVEN_SHARES, NARROWEST_SHARE / 4);
    }

    int count() {
        return edgesMm.length - 1;
    }

    int countBehind() {
        return behind.size() - 1;
    }

    /** Returns the length at which a cell starts, and at which the one before it ends. */
    double edgeMm(int cell) {
        return edgesMm[cell];
    }

    /** Returns the logarithm of the critical length over the first one. */
    double logSpan() {
        return logSpan;
    }

    /** Returns the baseline's cycles in each cell, for its part between the tip and a length. */
    RealVector baseCyclesAhead(double lengthMm) {
        RealVector cycles = new ArrayRealVector(count());
        for (int i = countBehind(); i < count(); i++) {
            cycles.setEntry(
                    i,
                    lengthMm >= edgesMm[i + 1]
                            ? baseCycles[i]
                            : baseline.cycles(edgesMm[i], lengthMm));
        }
        return cycles;
    }

    RealVector logDeltaK() {
        return new ArrayRealVector(
                each(i -> Math.log(baseline.deltaK(Math.sqrt(edgesMm[i] * edgesMm[i + 1])))));
    }

    /** Returns the log ratios that each acceleration alone would give, from 0 in the first cell. */
    List<RealVector> logShares(List<Acceleration> accelerations) {
        double[][] shares = new double[accelerations.size()][count()];
        for (int cell = 0; cell < count(); cell++) {
            double whole = 0;
            for (int i = 0; i < SAMPLES; i++) {
                double lengthMm = sampleMm(cell, i);
                double deltaK = baseline.deltaK(lengthMm);
                double weight = baseline.cyclesPerMm(deltaK);
                whole += weight;
                for (int k = 0; k < shares.length; k++) {
                    shares[k][cell] +=
                            weight
                                    * accelerations
                                            .get(k)
                                            .cyclesShare()
                                            .applyAsDouble(lengthMm, deltaK);
                }
            }
            for (double[] each : shares) {
                each[cell] = Math.log(each[cell] / whole);
            }
        }
        return Arrays.stream(shares)
                .map(each -> new ArrayRealVector(each).mapSubtract(each[0]))
                .toList();
    }

    double[] ownLogRatios() {
        return each(
                i ->
                        i < countBehind()
                                ? Math.log(
                                        (behind.get(i + 1).cycle() - behind.get(i).cycle())
                                                / baseCycles[i])
                                : Double.NaN);
    }

    double[] logRatios(Sibling sibling) {
        if (sibling.sameConditions()) {
            return each(i -> logRatioByLength(i, sibling.stretches()));
        }
        List<Sibling.Stretch> known =
                sibling.stretches().stream()
                        .filter(
                                each ->
                                        each.fromDeltaKMpaSqrtM() > 0
                                                && each.toDeltaKMpaSqrtM() > 0)
                        .toList();
        double[] base = known.stream().mapToDouble(this::baseCyclesOf).toArray();
        return each(i -> logRatioByDeltaK(i, known, base));
    }

    private double logRatioByLength(int cell, List<Sibling.Stretch> stretches) {
        double cycles = 0;
        double lowMm = Double.POSITIVE_INFINITY;
        double highMm = 0;
        for (Sibling.Stretch stretch : stretches) {
            double fromMm = Math.max(stretch.fromMm(), edgesMm[cell]);
            double toMm = Math.min(stretch.toMm(), edgesMm[cell + 1]);
            boolean inside =
                    stretch.fromMm() >= edgesMm[cell] && stretch.toMm() < edgesMm[cell + 1];
            if (inside || (toMm > fromMm && stretch.fromMm() > 0)) {
                double share =
                        inside
                                ? 1
                                : baseline.cycles(fromMm, toMm)
                                        / baseline.cycles(stretch.fromMm(), stretch.toMm());
                cycles += share * stretch.cycles();
                lowMm = Math.min(lowMm, fromMm);
                highMm = toMm;
            }
        }
        if (highMm <= lowMm) {
            return Double.NaN;
        }
        boolean whole = lowMm == edgesMm[cell] && highMm == edgesMm[cell + 1];
        return logRatio(
                cycles,
                whole ? baseCycles[cell] : baseline.cycles(lowMm, highMm),
                baseCycles[cell]);
    }

    /** Equal ΔK is taken to give an equal rate, whatever the geometry and load behind it. */
    private double logRatioByDeltaK(int cell, List<Sibling.Stretch> stretches, double[] base) {
        double cycles = 0;
        double covered = 0;
        double whole = 0;
        for (int i = 0; i < SAMPLES; i++) {
            double deltaK = baseline.deltaK(sampleMm(cell, i));
            double weight = baseline.cyclesPerMm(deltaK);
            double taken = 0;
            double expected = 0;
            for (int j = 0; j < base.length; j++) {
                if (passesThrough(stretches.get(j), deltaK)) {
                    taken += stretches.get(j).cycles();
                    expected += base[j];
                }
            }
            whole += weight;
            if (expected > 0) {
                covered += weight;
                cycles += weight * taken / expected;
            }
        }
        return logRatio(cycles, covered, whole);
    }

    private double sampleMm(int cell, int sample) {
        return edgesMm[cell] + (edgesMm[cell + 1] - edgesMm[cell]) * (sample + 0.5) / SAMPLES;
    }

    private double baseCyclesOf(Sibling.Stretch stretch) {
        double rise = stretch.toDeltaKMpaSqrtM() - stretch.fromDeltaKMpaSqrtM();
        double sum = 0;
        for (int i = 0; i < SAMPLES; i++) {
            sum += baseline.cyclesPerMm(stretch.fromDeltaKMpaSqrtM() + rise * (i + 0.5) / SAMPLES);
        }
        return (stretch.toMm() - stretch.fromMm()) * sum / SAMPLES;
    }

    private static boolean passesThrough(Sibling.Stretch stretch, double deltaK) {
        double from = stretch.fromDeltaKMpaSqrtM();
        double to = stretch.toDeltaKMpaSqrtM();
        return deltaK * DELTA_K_TOLERANCE >= Math.min(from, to)
                && deltaK <= Math.max(from, to) * DELTA_K_TOLERANCE;
    }

    private static double logRatio(double cycles, double covered, double whole) {
        double logRatio = Math.log(cycles / covered);
        return covered >= LEAST_COVER * whole && Double.isFinite(logRatio) ? logRatio : Double.NaN;
    }

    private double[] each(IntToDoubleFunction ofCell) {
        return IntStream.range(0, count()).mapToDouble(ofCell).toArray();
    }

    private static List<CrackPoint> edgesBehind(
            List<CrackPoint> readings, double[] shares, double narrowest) {
        CrackPoint first = readings.get(0);
        CrackPoint tip = readings.get(readings.size() - 1);
        double grown = Math.log(tip.lengthMm() / first.lengthMm());
        List<CrackPoint> edges = new ArrayList<>(List.of(tip));
        for (double share : shares) {
            double wantedMm = tip.lengthMm() * Math.exp(-share * grown);
            CrackPoint nearest =
                    Collections.min(
                            readings,
                            Comparator.comparingDouble(
                                    each -> Math.abs(each.lengthMm() - wantedMm)));
            if (Math.log(edges.get(0).lengthMm() / nearest.lengthMm()) >= narrowest) {
                edges.add(0, nearest);
            }
        }
        if (edges.size() == 1 && grown > 0) {
            edges.add(0, first);
        }
        return edges;
    }
}

package io.beachmark.mechanics.forecast;

import io.beachmark.mechanics.crack.CompactSpecimen;
import io.beachmark.mechanics.crack.CrackPoint;
import io.beachmark.mechanics.crack.GrowthTrend;
import io.beachmark.mechanics.crack.MiddleTensionSpecimen;
import io.beachmark.mechanics.crack.StandardSpecimen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Simulated specimens of one kind. The shape, exponent, scatter, noise, and the number and spacing
 * of readings are drawn anew for each campaign.
 */
final class SimulatedCampaign {
    private static final int STEPS = 240;

    enum Family {
        SMOOTH,
        NOISY,
        STOP_AND_GO,
        FORMAN,
        HOLE
    }

    /** A crack part of the way, and the cycles that it truly has left at its last reading. */
    record Trial(GrowthCase crack, double cyclesLeft) {}

    private record Grown(List<CrackPoint> readings, double life) {}

    private final Family family;
    private final Random random;
    private final StandardSpecimen specimen;
    private final double firstMm;
    private final double pathMm;
    private final double exponent;
    private final double scatter;
    private final double wander;
    private final double noiseMm;
    private final int readings;
    private final boolean evenInCycles;
    private final int kindOfStop;
    private final double toughnessShare;
    private final double holeAt;
    private final double holeReach;
    private final double holeRise;

    SimulatedCampaign(Family family, Random random) {
        this.family = family;
        this.random = random;
        boolean compact = random.nextBoolean();
        specimen = compact ? new CompactSpecimen(50, 12.5) : new MiddleTensionSpecimen(120, 3);
        firstMm = compact ? between(11, 16) : between(4, 12);
        pathMm = (compact ? between(28, 36) : between(25, 45)) - firstMm;
        exponent = between(2.3, 4);
        scatter = between(0.05, 0.2);
        wander = family == Family.NOISY ? between(0.1, 0.4) : between(0, 0.1);
        noiseMm = pathMm * (family == Family.NOISY ? between(0.004, 0.015) : between(0, 0.002));
        readings = (int) Math.exp(between(Math.log(10), Math.log(80)));
        evenInCycles = random.nextBoolean();
        kindOfStop = random.nextInt(3);
        toughnessShare = between(0.85, 1.03);
        holeAt = between(0.8, 1.1);
        holeReach = between(0.08, 0.25);
        holeRise = between(0.2, 0.8);
    }

    /** Stops a specimen at 30 to 90 % of its readings. */
    Trial trial(int siblings, boolean geometry) {
        Grown own = grow();
        int taken = (int) Math.max(3, Math.round(between(0.3, 0.9) * readings));
        List<CrackPoint> soFar =
                GrowthTrend.of(
                        own.readings().subList(0, taken).stream()
                                .filter(point -> point.lengthMm() < firstMm + pathMm)
                                .toList());
        return new Trial(
                new GrowthCase(
                        soFar,
                        firstMm + pathMm,
                        geometry ? GrowthCase.Drive.ELASTIC : GrowthCase.Drive.UNKNOWN,
                        geometry ? this::deltaK : Math::sqrt,
                        0,
                        0,
                        null,
                        IntStream.range(0, siblings).mapToObj(i -> sibling(grow())).toList()),
                own.life() - soFar.get(soFar.size() - 1).cycle());
    }

    private Grown grow() {
        double[] cycles = cyclesByStep();
        double life = cycles[STEPS];
        List<CrackPoint> points = new ArrayList<>();
        for (int i = 0; i <= readings; i++) {
            double step = (double) STEPS * i / readings;
            if (evenInCycles && i > 0 && i < readings) {
                double cycle = life * i / readings;
                int found = Arrays.binarySearch(cycles, cycle);
                int before = found >= 0 ? found : -found - 2;
                step = before + (cycle - cycles[before]) / (cycles[before + 1] - cycles[before]);
            }
            int before = Math.min((int) step, STEPS - 1);
            points.add(
                    new CrackPoint(
                            Math.round(
                                    cycles[before]
                                            + (step - before)
                                                    * (cycles[before + 1] - cycles[before])),
                            firstMm
                                    + pathMm * step / STEPS
                                    + (i < readings ? noiseMm * random.nextGaussian() : 0)));
        }
        return new Grown(points, life);
    }

    private double[] cyclesByStep() {
        double level = scatter * random.nextGaussian();
        double ownExponent = exponent + 0.1 * random.nextGaussian();
        double fractureDeltaK =
                deltaK(firstMm + pathMm) / toughnessShare * (1 + 0.03 * random.nextGaussian());
        double ownHoleAt = holeAt + 0.02 * random.nextGaussian();
        double local = random.nextGaussian();
        double[] steps = new double[STEPS];
        for (int i = 0; i < STEPS; i++) {
            double way = (i + 0.5) / STEPS;
            double deltaK = deltaK(firstMm + way * pathMm);
            if (family == Family.HOLE) {
                deltaK *= 1 + holeRise / (1 + Math.pow((way - ownHoleAt) / holeReach, 2));
            }
            local = 0.92 * local + Math.sqrt(1 - 0.92 * 0.92) * random.nextGaussian();
            steps[i] =
                    1e4
                            * Math.pow(deltaK / deltaK(firstMm), -ownExponent)
                            * Math.exp(level + wander * local)
                            * (family == Family.FORMAN
                                    ? Math.max(0.002, 1 - deltaK / fractureDeltaK)
                                    : 1);
        }
        if (family == Family.STOP_AND_GO) {
            addStops(steps);
        }
        double[] cycles = new double[STEPS + 1];
        for (int i = 0; i < STEPS; i++) {
            cycles[i + 1] = cycles[i] + steps[i];
        }
        return cycles;
    }

    /** Adds zones of slow growth, arrests at random times, or a rate that jumps about. */
    private void addStops(double[] steps) {
        double life = Arrays.stream(steps).sum();
        double slowness = 1;
        for (int i = 0; i < STEPS; i++) {
            if (kindOfStop == 0 && random.nextDouble() < (slowness > 1 ? 0.15 : 0.03)) {
                slowness = slowness > 1 ? 1 : between(3, 8);
            } else if (kindOfStop == 1 && random.nextDouble() < 8 * steps[i] / life) {
                steps[i] += life * between(0.02, 0.12);
            } else if (kindOfStop == 2 && i % 12 == 0) {
                slowness = Math.exp(0.8 * random.nextGaussian());
            }
            steps[i] *= slowness;
        }
    }

    private Sibling sibling(Grown grown) {
        List<CrackPoint> points = GrowthTrend.of(grown.readings());
        List<Sibling.Stretch> stretches = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            CrackPoint from = points.get(i - 1);
            CrackPoint to = points.get(i);
            stretches.add(
                    new Sibling.Stretch(
                            from.lengthMm(),
                            to.lengthMm(),
                            (double) (to.cycle() - from.cycle()),
                            0,
                            0));
        }
        return new Sibling("sibling", true, 0, stretches);
    }

    private double deltaK(double lengthMm) {
        return specimen.stressIntensityMpaSqrtM(5, lengthMm);
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }
}

package io.beachmark.mechanics.ndt.flaw;

import io.beachmark.mechanics.calculator.Plot;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The failure assessment line {@code Kr = f(Lr)} of BS 7910:2013, Option 1. */
public record AssessmentCurve(Steel steel) {
    private static final int POINTS = 60;

    /** Returns the load ratio of plastic collapse, from which on the line is 0. */
    public double maxLr() {
        return (steel.yieldStrengthMpa() + steel.tensileStrengthMpa())
                / (2 * steel.yieldStrengthMpa());
    }

    public double allowedKr(double lr) {
        if (lr >= maxLr()) {
            return 0;
        }
        if (lr < 1) {
            return belowYield(lr);
        }
        return atYield() * Math.pow(lr, (hardening() - 1) / (2 * hardening()));
    }

    /** Returns the line for a chart, down to the cut-off. */
    public Plot.Trace trace() {
        double[] lr =
                DoubleStream.concat(
                                IntStream.rangeClosed(0, POINTS)
                                        .mapToDouble(i -> Math.nextDown(1.0) * i / POINTS),
                                IntStream.rangeClosed(0, POINTS + 1).mapToDouble(this::beyondYield))
                        .toArray();
        return new Plot.Trace(
                "Assessment line",
                Plot.Style.LINE,
                lr,
                Arrays.stream(lr).map(this::allowedKr).toArray());
    }

    double mu() {
        return Math.min(0.001 * steel.youngsModulusMpa() / steel.yieldStrengthMpa(), 0.6);
    }

    double hardening() {
        return 0.3 * (1 - steel.yieldStrengthMpa() / steel.tensileStrengthMpa());
    }

    private double beyondYield(int step) {
        return step > POINTS
                ? maxLr()
                : Math.min(Math.nextDown(maxLr()), 1 + (maxLr() - 1) * step / POINTS);
    }

    private double belowYield(double lr) {
        double elastic = 1 / Math.sqrt(1 + lr * lr / 2);
        return steel.yieldPlateau()
                ? elastic
                : elastic * (0.3 + 0.7 * Math.exp(-mu() * Math.pow(lr, 6)));
    }

    private double atYield() {
        if (!steel.yieldPlateau()) {
            return belowYield(1);
        }
        double plateauStrain = 0.0375 * (1 - steel.yieldStrengthMpa() / 1000);
        double lambda = 1 + steel.youngsModulusMpa() * plateauStrain / steel.yieldStrengthMpa();
        return 1 / Math.sqrt(lambda + 1 / (2 * lambda));
    }
}

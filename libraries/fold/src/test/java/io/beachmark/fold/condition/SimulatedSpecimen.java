package io.beachmark.fold.condition;

import io.beachmark.events.LoadStep;
import io.beachmark.events.Peak;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A simulated test with one disturbance. The specimen is a spring that softens or hardens, cracks
 * in the last part of its life, and then breaks; the crack closes in compression.
 */
final class SimulatedSpecimen {
    enum Control {
        /** Force control at R = 0.1, 0.5 or -1. */
        FORCE,
        /** Displacement control in tension. */
        DISPLACEMENT,
        /** Reversed strain control, where the actuator's stroke partly follows the force. */
        STRAIN
    }

    enum Disturbance {
        NONE,
        START_UP_RAMP,
        IDLING,
        PAUSE,
        RESTART,
        DECLARED_STEP,
        BAD_FORCE,
        BAD_DISPLACEMENT
    }

    enum Log {
        PEAKS,
        /** The first 100 cycles, every tenth one, and the last 20. */
        SOME_PEAKS,
        PEAKS_OF_FORCE,
        SAMPLES,
        SAMPLES_OF_FORCE;

        boolean hasDisplacement() {
            return this != PEAKS_OF_FORCE && this != SAMPLES_OF_FORCE;
        }

        boolean isSampled() {
            return this == SAMPLES || this == SAMPLES_OF_FORCE;
        }
    }

    private static final int SAMPLES_PER_CYCLE = 16;
    private static final int AFTER_BREAK = 130;
    private static final double NOMINAL_KN = 10;

    private final SplittableRandom random;
    private final Control control;
    private final Disturbance disturbance;
    private final Log log;
    private final boolean fails;
    private final int life;
    private final int crackCycles;
    private final double ratio;
    private final double softening;
    private final double noise;
    private final int disturbedAt;
    private final int disturbedFor;
    private final double stepFactor;
    private final List<Peak> peaks = new ArrayList<>();
    private long cyclesAtTenPercent;
    private long cyclesAtBreak;

    SimulatedSpecimen(long seed, Control control, Disturbance disturbance, Log log, boolean fails) {
        random = new SplittableRandom(seed);
        this.control = control;
        this.disturbance = disturbance;
        this.log = log;
        this.fails = fails;
        life = random.nextInt(600, 2000);
        crackCycles =
                (int) (life * random.nextDouble(0.005, control == Control.FORCE ? 0.03 : 0.1));
        double[] ratios = {0.1, 0.5, -1};
        ratio =
                switch (control) {
                    case FORCE -> ratios[random.nextInt(ratios.length)];
                    case DISPLACEMENT -> 0.1;
                    case STRAIN -> -1;
                };
        softening = random.nextDouble(control == Control.STRAIN ? -0.15 : 0, 0.3);
        noise = random.nextDouble(0.001, 0.006);
        disturbedAt = (int) (life * random.nextDouble(0.15, 0.7));
        disturbedFor = random.nextInt(5, 80);
        stepFactor = random.nextBoolean() ? random.nextDouble(0.3, 0.7) : 1.4;
        simulate();
    }

    /** Tells whether a life is right: within 2 % of the break, or from the 10 % drop up to it. */
    boolean isLife(long cycle) {
        long slack = log.isSampled() ? 3 : 0;
        return control == Control.FORCE
                ? Math.abs(cycle - cyclesAtBreak) <= 0.02 * (double) cyclesAtBreak
                : cycle >= cyclesAtTenPercent - slack && cycle <= cyclesAtBreak + slack;
    }

    /** Tells whether a cycle lies where the specimen was cracked, as any stated drop must. */
    boolean isCracked(long cycle) {
        return cycle >= cyclesAtBreak - crackCycles - 3 && cycle <= cyclesAtBreak + AFTER_BREAK;
    }

    /** Returns the readings in batches of up to so many cycles, the same readings for any size. */
    List<ReadingBatch> batches(int mostCycles) {
        SplittableRandom sizes = new SplittableRandom(mostCycles);
        SplittableRandom jitter = new SplittableRandom(life);
        List<Double> force = new ArrayList<>();
        List<Double> displacement = new ArrayList<>();
        for (int i = 0; log.isSampled() && i < peaks.size() * SAMPLES_PER_CYCLE; i++) {
            Peak peak = peaks.get(i / SAMPLES_PER_CYCLE);
            double phase = (1 + Math.sin(2 * Math.PI * i / SAMPLES_PER_CYCLE)) / 2;
            double kn =
                    peak.getMinForceKn() + phase * (peak.getMaxForceKn() - peak.getMinForceKn());
            force.add(kn + jitter.nextGaussian() * NOMINAL_KN * 0.0005);
            displacement.add(
                    peak.getMinDisplacementMm()
                            + phase * (peak.getMaxDisplacementMm() - peak.getMinDisplacementMm()));
        }
        int perCycle = log.isSampled() ? SAMPLES_PER_CYCLE : 1;
        int total = peaks.size() * perCycle;
        List<ReadingBatch> batches = new ArrayList<>();
        for (int from = 0, to; from < total; from = to) {
            to = Math.min(total, from + 1 + sizes.nextInt(mostCycles * perCycle));
            ReadingBatch.Builder batch =
                    ReadingBatch.newBuilder().setSource("rig").setSequence(batches.size());
            if (from == 0 && disturbance == Disturbance.DECLARED_STEP) {
                batch.addLoadSteps(
                        LoadStep.newBuilder()
                                .setCycle(disturbedAt)
                                .setMaxForceKn(stepFactor * peakKn(disturbedAt)));
            }
            if (log.isSampled()) {
                batch.addSamples(samples("force", "kN", force.subList(from, to)));
                if (log.hasDisplacement()) {
                    batch.addSamples(samples("stroke", "mm", displacement.subList(from, to)));
                }
            } else {
                batch.addAllPeaks(peaks.subList(from, to));
            }
            batches.add(batch.build());
        }
        return batches;
    }

    @Override
    public String toString() {
        return "%s %s %s R=%s: 10 %% at %s, break at %s, disturbed at %s for %s"
                .formatted(
                        control,
                        disturbance,
                        log,
                        ratio,
                        cyclesAtTenPercent,
                        fails ? cyclesAtBreak : "none",
                        disturbedAt,
                        disturbedFor);
    }

    private void simulate() {
        int last = life + (fails ? random.nextInt(0, 3) * random.nextInt(0, 40) : 0);
        // A drop of the force range shows only in a whole window of samples.
        last += fails && log.isSampled() ? AFTER_BREAK : 0;
        long loaded = 0;
        for (int cycle = 1; cycle <= last; cycle++) {
            double amplitude = amplitudeShare(cycle);
            // A machine's counter runs on in a pause, but a signal has no cycles there.
            loaded += !log.isSampled() || amplitude > 0.03 ? 1 : 0;
            if (cyclesAtTenPercent == 0 && crack(cycle) > 0.1) {
                cyclesAtTenPercent = loaded;
            }
            cyclesAtBreak = cycle == life ? loaded : cyclesAtBreak;
            boolean isLogged =
                    log != Log.SOME_PEAKS
                            || cycle <= 100
                            || cycle % 10 == 0
                            || cycle > life - 20
                            || cycle == disturbedAt;
            if (isLogged) {
                peaks.add(peak(cycle, amplitude));
            }
        }
    }

    private double amplitudeShare(int cycle) {
        int since = cycle - disturbedAt;
        return switch (disturbance) {
            case START_UP_RAMP -> Math.min(1, cycle / (double) disturbedFor);
            case IDLING -> cycle <= disturbedFor ? 0.002 + 0.006 * random.nextDouble() : 1;
            case PAUSE -> since >= 0 && since < disturbedFor ? 0.002 : 1;
            case RESTART -> since >= 0 ? Math.min(1, 0.1 + since * 3.0 / disturbedFor) : 1;
            default -> 1;
        };
    }

    /** Returns the share of the tensile stiffness that the crack has taken. */
    private double crack(int cycle) {
        double progress = (cycle - life + crackCycles) / (double) crackCycles;
        return !fails || progress <= 0 ? 0 : progress >= 1 ? 0.995 : 0.6 * progress * progress;
    }

    private double hardness(int cycle) {
        return 1 - softening * (1 - Math.exp(-cycle / (0.1 * life)));
    }

    private double peakKn(int cycle) {
        return NOMINAL_KN * (control == Control.FORCE ? 1 : hardness(cycle));
    }

    private Peak peak(int cycle, double amplitude) {
        double scale =
                disturbance == Disturbance.DECLARED_STEP && cycle >= disturbedAt ? stepFactor : 1;
        double mean = scale * (1 + ratio) / 2;
        double high = mean + scale * amplitude * (1 - ratio) / 2;
        double low = mean - scale * amplitude * (1 - ratio) / 2;
        double open = hardness(cycle) * (1 - crack(cycle));
        double closed = low < 0 ? hardness(cycle) : open;
        double[] values = {high * open, low * closed, high, low};
        if (control == Control.FORCE && fails && cycle >= life) {
            values = new double[] {0.003, -0.003, 8 + 3 * (cycle - life), 4 + 3 * (cycle - life)};
        } else if (control == Control.FORCE) {
            values = new double[] {high, low, high / open, low / closed};
        } else if (control == Control.STRAIN) {
            values[2] = 0.3 * high + 0.7 * values[0];
            values[3] = 0.3 * low + 0.7 * values[1];
        }
        for (int i = 0; i < values.length; i++) {
            values[i] += noise * random.nextGaussian() * Math.max(0.05, high - low) / 2;
        }
        if (cycle == disturbedAt && disturbance == Disturbance.BAD_FORCE) {
            values[0] *= random.nextBoolean() ? 0.02 : 4;
        } else if (cycle == disturbedAt && disturbance == Disturbance.BAD_DISPLACEMENT) {
            values[2] += random.nextDouble(0.4, 4);
        }
        Peak.Builder peak =
                Peak.newBuilder()
                        .setCycle(cycle)
                        .setMaxForceKn(NOMINAL_KN * Math.max(values[0], values[1]))
                        .setMinForceKn(NOMINAL_KN * Math.min(values[0], values[1]));
        if (log.hasDisplacement()) {
            peak.setMaxDisplacementMm(Math.max(values[2], values[3]))
                    .setMinDisplacementMm(Math.min(values[2], values[3]));
        }
        return peak.build();
    }

    private static Samples samples(String channel, String unit, List<Double> values) {
        return Samples.newBuilder().setChannel(channel).setUnit(unit).addAllValues(values).build();
    }
}

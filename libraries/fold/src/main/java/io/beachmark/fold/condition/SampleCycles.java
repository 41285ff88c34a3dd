package io.beachmark.fold.condition;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a sampled load into cycles, and counts those that stand out from the noise. A load that has
 * stopped cycling is cut by time, so that a break or a pause still gives readings.
 */
final class SampleCycles {
    /** A cycle is cut where the load rises from a valley by this share of its span. */
    private static final double CUT_GATE = 0.3;

    /** Swings of less than this share of the span are noise. */
    private static final double NOISE_GATE = 0.1;

    /** A random load has small cycles of its own, so its gate is narrower. */
    private static final double RANDOM_GATE = 0.03;

    /** So many cycles, alike or unlike, show a load to be constant or random. */
    private static final int TELLING_CYCLES = 10;

    /** Without a cycle for this many periods, the load has stopped cycling. */
    private static final int IDLE_PERIODS = 3;

    private static final int PERIODS_KEPT = 5;

    /** Noise that is less than this share of the cycles since stays in the count. */
    private static final double NEGLIGIBLE = 0.02;

    /** The extremes since the last cut. Those of displacement are NaN while there are none. */
    record Window(long samples, long swings, double max, double min, double maxMm, double minMm) {
        static final Window EMPTY =
                new Window(0, 0, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    /** The half cycles that had been counted when the span was still this small. */
    record Mark(double span, long halves) {}

    /**
     * What the cutter knows.
     *
     * @param high with {@code low}, the span of the load without single spikes
     * @param periods the samples of the latest cycles
     */
    record State(
            Reversals.State cuts,
            Reversals.State swings,
            Window window,
            double high,
            double low,
            double last,
            double beforeLast,
            long halves,
            long sinceCut,
            List<Long> periods,
            List<Mark> marks,
            Rhythm rhythm,
            long sinceSwing) {}

    /**
     * What the latest cycles were like.
     *
     * @param alike rises with each that is like the one before, and falls with each that is not
     * @param constantRange the range of the load when it was last constant, or 0
     */
    record Rhythm(@Nullable LoadCycle latest, int alike, double constantRange) {
        static final Rhythm NONE = new Rhythm(null, 0, 0);

        Rhythm after(LoadCycle cycle) {
            boolean isAlike = latest != null && cycle.isNear(latest, LoadLevel.TOLERANCE);
            int run =
                    Math.max(
                            -2 * TELLING_CYCLES,
                            Math.min(TELLING_CYCLES, alike + (isAlike ? 1 : -2)));
            return new Rhythm(cycle, run, run == TELLING_CYCLES ? cycle.range() : constantRange);
        }

        boolean isRandom() {
            return alike <= -TELLING_CYCLES;
        }
    }

    private final Reversals cuts;
    private final Reversals swings;
    private final List<Long> periods = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private double high = Double.NaN;
    private double low = Double.NaN;
    private double last = Double.NaN;
    private double beforeLast = Double.NaN;
    private Rhythm rhythm = Rhythm.NONE;
    private long sinceSwing;
    private long halves;
    private long sinceCut;
    private long idleSamples;
    private long samples;
    private long swingsInWindow;
    private double max;
    private double min;
    private double maxMm;
    private double minMm;

    /**
     * Starts a cutter, or goes on from a saved state.
     *
     * @param cyclesBefore the cycles that a test without such a state has behind it
     */
    SampleCycles(@Nullable State saved, long cyclesBefore) {
        cuts = new Reversals(saved == null ? Reversals.State.START : saved.cuts());
        swings = new Reversals(saved == null ? Reversals.State.START : saved.swings());
        open(saved == null ? Window.EMPTY : saved.window());
        halves = 2 * cyclesBefore;
        if (saved != null) {
            high = saved.high();
            low = saved.low();
            last = saved.last();
            beforeLast = saved.beforeLast();
            halves = saved.halves();
            sinceCut = saved.sinceCut();
            periods.addAll(saved.periods());
            marks.addAll(saved.marks());
            rhythm = saved.rhythm();
            sinceSwing = saved.sinceSwing();
        }
        idleSamples = idleSamples();
    }

    /**
     * Takes a sample, and returns the cycle that ended before it, if one did.
     *
     * @param displacementMm NaN if there is none
     */
    @Nullable LoadCycle add(double value, double displacementMm) {
        if (!Double.isFinite(value)) {
            return null;
        }
        widenSpan(value);
        double span = high > low ? high - low : 0;
        boolean isCut = cuts.turns(value, CUT_GATE * span) && cuts.isRising();
        LoadCycle ended = null;
        if (samples > 1 && (isCut || samples >= idleSamples)) {
            ended = window();
            // A load that goes on cycling inside the gate has been lowered, or a burst has widened
            // the gate.
            boolean isLowered = swingsInWindow > IDLE_PERIODS;
            boolean isAsBefore = Math.abs(ended.range() / rhythm.constantRange() - 1) < 0.5;
            if (isCut) {
                rhythm = rhythm.after(ended);
            } else if (isLowered || isAsBefore) {
                high = max;
                low = min;
            }
            open(Window.EMPTY);
        }
        if (isCut) {
            LoadLevel.keep(periods, sinceCut, PERIODS_KEPT);
            idleSamples = idleSamples();
            sinceCut = 0;
        }
        sinceSwing++;
        if (swings.turns(value, (rhythm.isRandom() ? RANDOM_GATE : NOISE_GATE) * span)) {
            sinceSwing = 0;
            halves++;
            swingsInWindow++;
        }
        sinceCut++;
        samples++;
        max = max > value ? max : value;
        min = min < value ? min : value;
        if (Double.isFinite(displacementMm)) {
            maxMm = maxMm > displacementMm ? maxMm : displacementMm;
            minMm = minMm < displacementMm ? minMm : displacementMm;
        }
        return ended;
    }

    /**
     * Returns what the samples since the last cut show if no more come: a cycle if they have lasted
     * as long as one or the actuator has run out, and another if the load has stood still since.
     */
    List<LoadCycle> unfinished() {
        long period = idleSamples / IDLE_PERIODS;
        LoadCycle.Stroke before = rhythm.latest() == null ? null : rhythm.latest().stroke();
        boolean hasRunOut = before != null && maxMm > before.maxMm() + before.rangeMm() / 2;
        if (samples <= period && !hasRunOut) {
            return List.of();
        }
        return before == null && sinceSwing > period && sinceSwing < samples
                ? List.of(window(), new LoadCycle(cycles(), last, last, null))
                : List.of(window());
    }

    /** Returns those cycles, and begins the next. */
    List<LoadCycle> finish() {
        List<LoadCycle> ended = unfinished();
        if (!ended.isEmpty()) {
            open(Window.EMPTY);
        }
        return ended;
    }

    long cycles() {
        return halves / 2;
    }

    State state() {
        return new State(
                cuts.state(),
                swings.state(),
                new Window(samples, swingsInWindow, max, min, maxMm, minMm),
                high,
                low,
                last,
                beforeLast,
                halves,
                sinceCut,
                List.copyOf(periods),
                List.copyOf(marks),
                rhythm,
                sinceSwing);
    }

    private LoadCycle window() {
        return new LoadCycle(
                cycles(), max, min, maxMm >= minMm ? new LoadCycle.Stroke(maxMm, minMm) : null);
    }

    private void open(Window window) {
        samples = window.samples();
        swingsInWindow = window.swings();
        max = window.max();
        min = window.min();
        maxMm = window.maxMm();
        minMm = window.minMm();
    }

    private long idleSamples() {
        return periods.size() < 2
                ? Long.MAX_VALUE
                : IDLE_PERIODS * Math.max(2, (long) LoadCycle.median(periods, Long::doubleValue));
    }

    private void widenSpan(double value) {
        double middle =
                Math.max(Math.min(beforeLast, last), Math.min(Math.max(beforeLast, last), value));
        beforeLast = last;
        last = value;
        if (Double.isNaN(middle) || (middle <= high && middle >= low)) {
            return;
        }
        double before = high - low;
        high = high > middle ? high : middle;
        low = low < middle ? low : middle;
        if (rhythm.constantRange() == 0) {
            forgetNoise(before, high - low);
        }
    }

    /** What was counted while the whole span was within today's noise gate was no cycle. */
    private void forgetNoise(double before, double span) {
        if (!(before > 0)) {
            if (marks.isEmpty()) {
                marks.add(new Mark(0, halves));
            }
            return;
        }
        Mark latest = marks.get(marks.size() - 1);
        if (before > 1.5 * latest.span()) {
            marks.add(new Mark(before, halves));
            rhythm = Rhythm.NONE;
        } else if (marks.size() > 1) {
            marks.set(marks.size() - 1, new Mark(latest.span(), halves));
        }
        while (marks.size() > 1 && marks.get(1).span() < NOISE_GATE * span) {
            long until = marks.remove(1).halves();
            long noise = until - marks.get(0).halves();
            if ((double) noise < NEGLIGIBLE * (double) (halves - until)) {
                continue;
            }
            halves -= noise;
            for (int i = 1; i < marks.size(); i++) {
                marks.set(i, new Mark(marks.get(i).span(), marks.get(i).halves() - noise));
            }
        }
    }
}

package io.beachmark.fold.ultrasonic;

import io.beachmark.events.Block;
import io.beachmark.events.Pulse;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Temperature;
import io.beachmark.fold.load.LoadTracker;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Findings.Finding;
import io.beachmark.fold.tracking.Numbers;
import io.beachmark.fold.tracking.ThinnedSeries;
import io.beachmark.fold.tracking.TrackedTest;
import io.beachmark.fold.tracking.Tracker;
import io.beachmark.mechanics.Warning;
import io.beachmark.results.Series;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestResult.Ending;
import io.beachmark.results.TestState;
import io.beachmark.results.UltrasonicResult;
import io.beachmark.results.UltrasonicResult.Excursion;
import io.beachmark.results.UltrasonicResult.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows the pulses of an ultrasonic test, and turns them into the blocks and temperatures that
 * the other trackers know. The log keeps displacement, so a corrected calibration loses nothing.
 */
public final class UltrasonicTracker implements Tracker<UltrasonicTracker.State> {
    /** All that the tracker knows. Its size is bounded. */
    public record State(
            long pulses,
            long cycles,
            long rampCycles,
            long breakOpenCycles,
            double pauseSeconds,
            @Nullable Level latest,
            Series stressMpa,
            AmplitudeWatch.State amplitude,
            HeatWatch.State heat) {}

    private final UltrasonicPlan plan;
    private final AmplitudeWatch amplitude;
    private final HeatWatch heat;
    private final ThinnedSeries history;
    private long pulses;
    private long cycles;
    private long rampCycles;
    private long breakOpenCycles;
    private double pauseSeconds;
    private @Nullable Level latest;

    public UltrasonicTracker(UltrasonicPlan plan, @Nullable State saved) {
        this.plan = plan;
        amplitude = new AmplitudeWatch(plan, saved == null ? null : saved.amplitude());
        heat = new HeatWatch(plan, saved == null ? null : saved.heat());
        history = new ThinnedSeries(saved == null ? null : saved.stressMpa());
        if (saved != null) {
            pulses = saved.pulses();
            cycles = saved.cycles();
            rampCycles = saved.rampCycles();
            breakOpenCycles = saved.breakOpenCycles();
            pauseSeconds = saved.pauseSeconds();
            latest = saved.latest();
        }
    }

    @Override
    public ReadingBatch translate(ReadingBatch batch, TrackedTest test, Findings findings) {
        return apply(batch, (long) test.tracker(LoadTracker.class).cycles(), findings);
    }

    /** Has nothing left to do: the pulses were taken in as they were translated. */
    @Override
    public void track(ReadingBatch batch, TrackedTest test, Findings findings) {}

    @Override
    public void addResult(TestResult.Builder result, TrackedTest test) {
        result.ultrasonic(result(test.state(), test.ending()))
                .addWarnings(warnings(test.state(), test.ending()));
    }

    @Override
    public void addCharts(TestCharts.Builder charts, TrackedTest test) {
        charts.pulseStressMpa(stressHistory());
    }

    /**
     * Takes in a batch, and returns it with a block and a temperature in place of each pulse.
     *
     * @param countedCycles the cycles counted before this batch
     */
    public ReadingBatch apply(ReadingBatch batch, long countedCycles, Findings findings) {
        if (!plan.isDefined()) {
            return batch;
        }
        ReadingBatch.Builder plain = batch.toBuilder().clearPulses().clearTemperatures();
        List<Temperature> temperatures = new ArrayList<>();
        long cycle =
                countedCycles + batch.getBlocksList().stream().mapToLong(Block::getCount).sum();
        for (Pulse pulse : batch.getPulsesList()) {
            if (pulse.getBreakOpen()) {
                breakOpen(pulse, cycle, findings);
                continue;
            }
            plain.addBlocks(count(pulse, cycle, findings));
            cycle += pulse.getCycles();
            if (pulse.hasTemperatureC()) {
                temperatures.add(
                        Temperature.newBuilder()
                                .setCycle(cycle)
                                .setCelsius(pulse.getTemperatureC())
                                .build());
            }
        }
        // The sort is stable, so a reading from a pause follows the pulse that ended at its cycle.
        temperatures.addAll(batch.getTemperaturesList());
        temperatures.sort(Comparator.comparingLong(Temperature::getCycle));
        temperatures.forEach(heat::apply);
        return plain.addAllTemperatures(temperatures).build();
    }

    /** Returns the result, or null for a test that is not ultrasonic. */
    public @Nullable UltrasonicResult result(TestState state, @Nullable Ending ending) {
        if (!plan.isDefined()) {
            return null;
        }
        List<Excursion> excursions = heat.excursions(ending, state == TestState.FAILED);
        return new UltrasonicResult(
                plan.calibration(),
                plan.limits(),
                pulses,
                cycles,
                rampCycles,
                breakOpenCycles,
                pauseSeconds,
                latest,
                amplitude.overshoot(),
                heat.cooling(),
                plan.resumeC(),
                heat.midTest(excursions),
                excursions);
    }

    public List<Warning> warnings(TestState state, @Nullable Ending ending) {
        List<Warning> warnings = new ArrayList<>(amplitude.warnings());
        long midTest = heat.midTest(heat.excursions(ending, state == TestState.FAILED));
        if (midTest > 0) {
            warnings.add(
                    new Warning(
                            "temperature-excursion",
                            "The specimen was above %s °C in mid-test %s, which may have changed its life."
                                    .formatted(
                                            Numbers.brief(plan.limits().getMaxTemperatureC()),
                                            midTest == 1
                                                    ? "once"
                                                    : Numbers.count(midTest) + " times")));
        }
        if (heat.wasCold()) {
            warnings.add(
                    new Warning(
                            "too-cold",
                            "The specimen has been below " + Numbers.brief(plan.minC()) + " °C."));
        }
        return List.copyOf(warnings);
    }

    /** Returns the stress amplitude of the pulses against the cycle at which each ended. */
    public Series stressHistory() {
        return history.snapshot();
    }

    @Override
    public State state() {
        return new State(
                pulses,
                cycles,
                rampCycles,
                breakOpenCycles,
                pauseSeconds,
                latest,
                stressHistory(),
                amplitude.state(),
                heat.state());
    }

    private Block count(Pulse pulse, long before, Findings findings) {
        long after = before + pulse.getCycles();
        double stressMpa = plan.stressMpa(pulse.getAmplitudeUm());
        pulses++;
        cycles += pulse.getCycles();
        rampCycles += plan.rampCycles(pulse);
        pauseSeconds += pulse.getPauseSeconds();
        latest =
                new Level(
                        pulse.getAmplitudeUm(),
                        stressMpa,
                        pulse.hasStep() ? pulse.getStep() : null);
        history.add((double) after, stressMpa);
        amplitude.apply(pulse, before + 1, findings);
        if (before < plan.runOutCycles() && after >= plan.runOutCycles()) {
            findings.runOut(
                    Finding.at(
                            after, "The specimen ran out at cycle " + Numbers.count(after) + "."));
        }
        Block.Builder block =
                Block.newBuilder().setCount(pulse.getCycles()).setAmplitudeMpa(stressMpa);
        if (pulse.hasFrequencyHz()) {
            block.setFrequencyHz(pulse.getFrequencyHz());
        }
        return block.build();
    }

    /** Only a cracked specimen is broken open, so its life has ended by now. */
    private void breakOpen(Pulse pulse, long cycle, Findings findings) {
        if (breakOpenCycles == 0 && cycle < plan.runOutCycles()) {
            findings.fail(
                    "broken-open",
                    Finding.at(
                            cycle,
                            "The cracked specimen was broken open after cycle "
                                    + Numbers.count(cycle)
                                    + "."));
        }
        breakOpenCycles += pulse.getCycles();
    }
}

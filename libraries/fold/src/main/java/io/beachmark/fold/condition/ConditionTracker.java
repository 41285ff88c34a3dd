package io.beachmark.fold.condition;

import io.beachmark.events.Block;
import io.beachmark.events.FailureCriteria;
import io.beachmark.events.Limits;
import io.beachmark.events.Peak;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.fold.load.LoadTracker;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.TrackedTest;
import io.beachmark.fold.tracking.Tracker;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.results.ConditionResult;
import io.beachmark.results.Series;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hands a test's readings to the watches of temperature, frequency, stiffness and force. */
public final class ConditionTracker implements Tracker<ConditionTracker.State> {
    private static final double ABSOLUTE_ZERO_C = -273.15;

    /** All that the tracker knows. */
    public record State(
            TemperatureWatch.State temperature,
            FrequencyWatch.State frequency,
            DropWatch.State drops) {}

    private final TemperatureWatch temperature;
    private final FrequencyWatch frequency;
    private final DropWatch drops;

    public ConditionTracker(TestDefinition definition, @Nullable State saved) {
        this(definition, saved, null, 0);
    }

    ConditionTracker(
            TestDefinition definition,
            @Nullable State saved,
            TestResult.@Nullable Ending ending,
            long cycles) {
        Limits limits = definition.getLimits();
        temperature = new TemperatureWatch(limits, saved == null ? null : saved.temperature());
        frequency = new FrequencyWatch(limits, saved == null ? null : saved.frequency(), ending);
        drops = new DropWatch(definition, saved == null ? null : saved.drops(), ending, cycles);
    }

    @Override
    public void track(ReadingBatch batch, TrackedTest test, Findings findings) {
        apply(batch, (long) test.tracker(LoadTracker.class).cycles(), findings);
    }

    @Override
    public void addResult(TestResult.Builder result, TrackedTest test) {
        result.condition(result());
    }

    @Override
    public void addCharts(TestCharts.Builder charts, TrackedTest test) {
        charts.temperatureC(temperatureHistory())
                .frequencyHz(frequencyHistory())
                .stiffnessKnPerMm(stiffnessHistory());
    }

    /** Refuses limits and criteria that contradict themselves. */
    public static void check(TestDefinition definition) {
        Limits limits = definition.getLimits();
        Require.that(
                !limits.hasMaxFrequencyHz()
                        || limits.getMaxFrequencyHz() > limits.getMinFrequencyHz(),
                "limits.maxFrequencyHz",
                "must be above minFrequencyHz");
        FailureCriteria failure = definition.getFailure();
        Require.between("failure.stiffnessDropPercent", failure.getStiffnessDropPercent(), 0, 100);
        Require.between("failure.forceDropPercent", failure.getForceDropPercent(), 0, 100);
    }

    /** Refuses readings that no specimen can give. */
    public static void check(ReadingBatch batch) {
        for (int i = 0; i < batch.getTemperaturesCount(); i++) {
            if (batch.getTemperatures(i).getCelsius() < ABSOLUTE_ZERO_C) {
                throw new InvalidInputException(
                        "temperatures[" + i + "].celsius", "is below absolute zero");
            }
        }
        for (int i = 0; i < batch.getPeaksCount(); i++) {
            Peak peak = batch.getPeaks(i);
            if (peak.hasMinDisplacementMm()
                    && peak.hasMaxDisplacementMm()
                    && peak.getMaxDisplacementMm() < peak.getMinDisplacementMm()) {
                throw new InvalidInputException(
                        "peaks[" + i + "].maxDisplacementMm", "is below minDisplacementMm");
            }
        }
    }

    /**
     * Takes in a batch.
     *
     * @param countedCycles the cycles counted so far, this batch's included; blocks and samples
     *     carry no cycle number of their own
     */
    public void apply(ReadingBatch batch, long countedCycles, Findings findings) {
        batch.getTemperaturesList().forEach(reading -> temperature.apply(reading, findings));
        long cycle =
                countedCycles - batch.getBlocksList().stream().mapToLong(Block::getCount).sum();
        for (Block block : batch.getBlocksList()) {
            cycle += block.getCount();
            if (block.hasFrequencyHz()) {
                frequency.apply(cycle, block.getFrequencyHz(), findings);
            }
        }
        for (Peak peak : batch.getPeaksList()) {
            if (peak.hasFrequencyHz()) {
                frequency.apply(peak.getCycle(), peak.getFrequencyHz(), findings);
            }
        }
        drops.apply(batch, findings);
    }

    /** Returns the causes that the stated limits and drops can find in the readings so far. */
    List<String> criteria() {
        return Stream.concat(drops.criteria().stream(), frequency.criteria().stream()).toList();
    }

    public @Nullable ConditionResult result() {
        if (temperature.latestC() == null
                && frequency.latestHz() == null
                && drops.stiffnessKnPerMm() == null) {
            return null;
        }
        return new ConditionResult(
                temperature.latestC(),
                temperature.highestC(),
                frequency.latestHz(),
                drops.stiffnessKnPerMm(),
                drops.stiffnessDropPercent());
    }

    public Series temperatureHistory() {
        return temperature.history();
    }

    public Series frequencyHistory() {
        return frequency.history();
    }

    public Series stiffnessHistory() {
        return drops.history();
    }

    @Override
    public State state() {
        return new State(temperature.state(), frequency.state(), drops.state());
    }
}

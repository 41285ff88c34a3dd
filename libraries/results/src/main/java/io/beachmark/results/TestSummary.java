package io.beachmark.results;

import io.beachmark.events.TestDefinition;
import io.beachmark.mechanics.forecast.CycleRange;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The few facts of a test that lists and overviews need. The workers publish one with each result.
 *
 * @param position the place in the test's log that it reflects; of two, the higher is the newer
 * @param specimen the specimen's mark, or else the test's id
 * @param maxQuietSeconds how long it may go without a reading; absent if none is expected
 * @param cycle the cycle at which the test ended, or else the one it has reached
 * @param expectedFailureAt the median of its crack forecast, once its pace is known
 */
public record TestSummary(
        String id,
        long position,
        int revision,
        String machine,
        @Nullable String campaign,
        String specimen,
        boolean simulated,
        TestState state,
        Instant definedAt,
        @Nullable Instant lastReadingAt,
        @Nullable Long maxQuietSeconds,
        @Nullable Instant endedAt,
        long cycle,
        @Nullable Double cyclesPerSecond,
        @Nullable Long runOutCycles,
        @Nullable Double damage,
        @Nullable Double crackLengthMm,
        @Nullable Double criticalLengthMm,
        @Nullable CycleRange remainingCycles,
        @Nullable Instant expectedFailureAt,
        @Nullable Double temperatureC) {

    public static TestSummary of(TestResult result, long position) {
        TestDefinition definition = result.definition();
        TestResult.Ending ending = result.ending();
        Forecast forecast = result.crackGrowth() == null ? null : result.crackGrowth().forecast();
        return new TestSummary(
                result.id(),
                position,
                result.revision(),
                definition.getMachine(),
                definition.hasCampaign() ? definition.getCampaign() : null,
                definition.getSpecimen().hasId() ? definition.getSpecimen().getId() : result.id(),
                result.simulated(),
                result.state(),
                result.definedAt(),
                result.lastReadingAt(),
                QuietLimit.seconds(result),
                ending == null ? null : ending.at(),
                ending == null ? result.lastCycle() : ending.cycle(),
                result.cyclesPerSecond(),
                definition.hasRunOutCycles() ? definition.getRunOutCycles() : null,
                result.damage() == null ? null : result.damage().total(),
                result.crackGrowth() == null ? null : result.crackGrowth().lengthMm(),
                definition.getCrackGrowth().hasCriticalLengthMm()
                        ? definition.getCrackGrowth().getCriticalLengthMm()
                        : null,
                forecast == null ? null : forecast.remainingCycles(),
                forecast == null || forecast.failureAt() == null
                        ? null
                        : forecast.failureAt().median(),
                result.condition() == null ? null : result.condition().temperatureC());
    }
}

package io.beachmark.results;

import org.jspecify.annotations.Nullable;

/**
 * The latest signs of a specimen's condition.
 *
 * @param stiffnessDropPercent how far the stiffness lies below its reference
 */
public record ConditionResult(
        @Nullable Double temperatureC,
        @Nullable Double maxTemperatureC,
        @Nullable Double frequencyHz,
        @Nullable Double stiffnessKnPerMm,
        @Nullable Double stiffnessDropPercent) {}

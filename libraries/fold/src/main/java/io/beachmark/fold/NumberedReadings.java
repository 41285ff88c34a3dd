package io.beachmark.fold;

import io.beachmark.events.CrackReading;
import io.beachmark.events.LoadStep;
import io.beachmark.events.Peak;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Temperature;

/**
 * The kinds of reading that have a cycle number. A source's counter is read from the first it has.
 */
enum NumberedReadings {
    PEAKS,
    CRACKS,
    TEMPERATURES,
    LOAD_STEPS;

    long[] numbers(ReadingBatch batch) {
        return switch (this) {
            case PEAKS -> batch.getPeaksList().stream().mapToLong(Peak::getCycle).toArray();
            case CRACKS ->
                    batch.getCracksList().stream().mapToLong(CrackReading::getCycle).toArray();
            case TEMPERATURES ->
                    batch.getTemperaturesList().stream().mapToLong(Temperature::getCycle).toArray();
            case LOAD_STEPS ->
                    batch.getLoadStepsList().stream().mapToLong(LoadStep::getCycle).toArray();
        };
    }

    boolean isIn(ReadingBatch batch) {
        return switch (this) {
            case PEAKS -> batch.getPeaksCount() > 0;
            case CRACKS -> batch.getCracksCount() > 0;
            case TEMPERATURES -> batch.getTemperaturesCount() > 0;
            case LOAD_STEPS -> batch.getLoadStepsCount() > 0;
        };
    }

    /** Adds one of a batch's readings to another batch, under a number. */
    void copy(ReadingBatch from, int index, long cycle, ReadingBatch.Builder to) {
        switch (this) {
            case PEAKS -> to.addPeaks(from.getPeaks(index).toBuilder().setCycle(cycle));
            case CRACKS -> to.addCracks(from.getCracks(index).toBuilder().setCycle(cycle));
            case TEMPERATURES ->
                    to.addTemperatures(from.getTemperatures(index).toBuilder().setCycle(cycle));
            case LOAD_STEPS ->
                    to.addLoadSteps(from.getLoadSteps(index).toBuilder().setCycle(cycle));
        }
    }

    static ReadingBatch.Builder without(ReadingBatch batch) {
        return batch.toBuilder().clearPeaks().clearCracks().clearTemperatures().clearLoadSteps();
    }
}

package io.beachmark.formats.mapping;

import io.beachmark.events.CrackReading;
import io.beachmark.events.Peak;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Temperature;
import io.beachmark.formats.FileFormat;
import io.beachmark.formats.Rows;
import io.beachmark.formats.Warnings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns rows that have a cycle number into peaks, crack readings and temperatures. */
final class CycleReadings {
    private static final double LARGEST_CYCLE = 0x1p53;

    private final Binding counter;
    private final List<Binding> bindings;
    private final boolean hasSignals;
    private final boolean countsFinished;
    private final Warnings warnings;
    private long cycle = -1;

    private double maxForce;
    private double minForce;
    private double maxDisplacement;
    private double minDisplacement;
    private double crack;
    private double temperature;
    private double frequency;

    CycleReadings(
            Binding counter,
            List<Binding> all,
            FileFormat format,
            Warnings warnings,
            Converter.@Nullable OpenCycle saved) {
        this.counter = counter;
        this.warnings = warnings;
        bindings = all.stream().filter(binding -> binding.role().needsCycle()).toList();
        hasSignals =
                all.stream()
                        .anyMatch(
                                b ->
                                        b.role() == Role.FORCE
                                                || b.role() == Role.DISPLACEMENT
                                                || b.role() == Role.SAMPLES);
        // Such a counter shows what is finished: segments 198 and 199 are the hundredth cycle.
        countsFinished = counter.unit().size() < 1 || format == FileFormat.MTS;
        clear();
        if (saved != null) {
            cycle = saved.cycle();

            maxForce = unboxed(saved.maxForceKn());
            minForce = unboxed(saved.minForceKn());
            maxDisplacement = unboxed(saved.maxDisplacementMm());
            minDisplacement = unboxed(saved.minDisplacementMm());
            crack = unboxed(saved.crackLengthMm());
            temperature = unboxed(saved.temperatureC());
            frequency = unboxed(saved.frequencyHz());
        }
    }

    /** Takes a row, whose place among all the rows of the file is for messages. */
    void add(Rows rows, int row, long place, ReadingBatch.Builder batch) {
        double count = counter.value(rows, row);
        if (!(count >= 0 && count < LARGEST_CYCLE)) {
            if (bindings.stream().anyMatch(b -> !Double.isNaN(b.value(rows, row)))) {
                warnings.add(
                        "no-cycle-number",
                        "Row " + place + " of the data has no cycle number, and is left out.");
            }
            return;
        }
        long number =
                hasSignals ? (long) (count + 1e-6) + (countsFinished ? 1 : 0) : Math.round(count);
        if (number != cycle) {
            close(batch);
            if (number < cycle) {
                warnings.add(
                        "counter-goes-back",
                        "The cycle counter goes back from "
                                + cycle
                                + " to "
                                + number
                                + " in row "
                                + place
                                + " of the data. If the file holds several specimens, read only one.");
            }
            cycle = number;
        }

        for (Binding binding : bindings) {
            take(binding.role(), binding.value(rows, row));
        }
        if (!hasSignals) {
            close(batch);
        }
    }

    /** Sends what the rows of the current cycle have given. */
    void close(ReadingBatch.Builder batch) {

        Peak.Builder peak = Peak.newBuilder().setCycle(cycle);
        // One value, be it a lone sample or one of two extremes, says nothing of the range.
        if (maxForce > minForce) {
            peak.setMaxForceKn(maxForce).setMinForceKn(minForce);
        }
        if (maxDisplacement > minDisplacement) {
            peak.setMaxDisplacementMm(maxDisplacement).setMinDisplacementMm(minDisplacement);
        }
        if (frequency > 0) {
            peak.setFrequencyHz(frequency);
        }
        if (peak.hasMaxForceKn() || peak.hasMaxDisplacementMm() || peak.hasFrequencyHz()) {
            batch.addPeaks(peak);
        }
        if (crack >= 0) {
            batch.addCracks(CrackReading.newBuilder().setCycle(cycle).setLengthMm(crack));
        }
        if (temperature >= -273.15) {
            batch.addTemperatures(Temperature.newBuilder().setCycle(cycle).setCelsius(temperature));
        }
        if (crack < 0 || temperature < -273.15) {
            warnings.add(
                    "impossible-value",
                    "At cycle "
                            + cycle
                            + ", a crack length below 0 or a temperature below absolute zero is left out.");
        }
        clear();
    }

    Converter.@Nullable OpenCycle state() {
        return cycle < 0
                ? null
                : new Converter.OpenCycle(
                        cycle,
                        boxed(maxForce),
                        boxed(minForce),
                        boxed(maxDisplacement),
                        boxed(minDisplacement),
                        boxed(crack),
                        boxed(temperature),
                        boxed(frequency));
    }

    private void take(Role role, double value) {
        if (Double.isNaN(value)) {
            return;
        }
        switch (role) {
            case FORCE, MAX_FORCE, MIN_FORCE -> {
                maxForce = maxForce > value ? maxForce : value;
                minForce = minForce < value ? minForce : value;
            }
            case DISPLACEMENT, MAX_DISPLACEMENT, MIN_DISPLACEMENT -> {
                maxDisplacement = maxDisplacement > value ? maxDisplacement : value;
                minDisplacement = minDisplacement < value ? minDisplacement : value;
            }
            case CRACK_LENGTH -> crack = value;
            case TEMPERATURE -> temperature = temperature > value ? temperature : value;
            case FREQUENCY -> frequency = value;
            default -> throw new IllegalArgumentException(role + " has no cycle");
        }
    }

    private void clear() {

        maxForce = Double.NaN;
        minForce = Double.NaN;
        maxDisplacement = Double.NaN;
        minDisplacement = Double.NaN;
        crack = Double.NaN;
        temperature = Double.NaN;
        frequency = Double.NaN;
    }

    private static @Nullable Double boxed(double value) {
        return Double.isNaN(value) ? null : value;
    }

    private static double unboxed(@Nullable Double value) {
        return value == null ? Double.NaN : value;
    }
}

package io.beachmark.formats.mapping;

import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Samples;
import io.beachmark.formats.Channel;
import io.beachmark.formats.Recording;
import io.beachmark.formats.Rows;
import io.beachmark.formats.Warnings;
import io.beachmark.formats.headings.Heading;
import io.beachmark.mechanics.Warning;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the rows of a file into numbered batches of readings.
 *
 * <p>A batch ends after a fixed number of rows from the start of the file, and at each {@link
 * #flush}. So the same file and mapping always give the same batches, and the readings do not
 * depend on where it is flushed. Samples keep their unit; all else is converted.
 */
public final class Converter {
    private static final int SAMPLES_PER_BATCH = 65_536;
    private static final int CYCLE_ROWS_PER_BATCH = 4096;

    /**
     * All that is needed to go on after a flush. It can be saved as JSON.
     *
     * @param rows the rows taken so far
     */
    public record State(long nextSequence, long rows, @Nullable OpenCycle cycle) {
        public static final State START = new State(0, 0, null);
    }

    /** The latest cycle, and what has not been sent of it because more rows of it may come. */
    public record OpenCycle(
            long cycle,
            @Nullable Double maxForceKn,
            @Nullable Double minForceKn,
            @Nullable Double maxDisplacementMm,
            @Nullable Double minDisplacementMm,
            @Nullable Double crackLengthMm,
            @Nullable Double temperatureC,
            @Nullable Double frequencyHz) {}

    private final Warnings warnings = new Warnings();
    private final List<Channel> channels;
    private final List<Binding> signals;
    private final List<Samples.Builder> samples;
    private final @Nullable Binding time;
    private final @Nullable CycleReadings cycles;
    private final int selector;
    private final double selected;
    private final int rowsPerBatch;
    private final ReadingBatch template;
    private final Consumer<ReadingBatch> sink;
    private ReadingBatch.Builder batch;
    private long sequence;
    private long rowsTaken;
    private int rowsInBatch;
    private double firstTime;
    private double lastTime;

    /**
     * Starts a conversion, or goes on from a state.
     *
     * @param template what every batch has, such as its source and whether it is historical
     * @throws InvalidInputException naming the column of the mapping that does not fit the file
     */
    public Converter(
            Recording recording,
            Mapping mapping,
            ReadingBatch template,
            State state,
            Consumer<ReadingBatch> sink) {
        this.template = template;
        this.sink = sink;
        channels = recording.channels();
        List<Binding> bindings = Binding.of(mapping, channels, warnings);
        signals = bindings.stream().filter(binding -> binding.role() == Role.SAMPLES).toList();
        samples =
                signals.stream()
                        .map(
                                s ->
                                        Samples.newBuilder()
                                                .setChannel(s.channel())
                                                .setUnit(s.unit().symbol()))
                        .toList();
        time = with(Role.TIME, bindings);
        Binding counter = with(Role.CYCLE, bindings);
        cycles =
                counter == null
                        ? null
                        : new CycleReadings(
                                counter, bindings, recording.format(), warnings, state.cycle());
        Mapping.Selection only = mapping.only();
        selector =
                only == null
                        ? -1
                        : Heading.choose(
                                channels.stream().map(Channel::heading).toList(),
                                "only.column",
                                only.column());
        selected = only == null ? 0 : only.value();
        rowsPerBatch =
                counter == null
                        ? SAMPLES_PER_BATCH / signals.size()
                        : Math.min(
                                CYCLE_ROWS_PER_BATCH,
                                SAMPLES_PER_BATCH / Math.max(1, signals.size()));
        sequence = state.nextSequence();
        rowsTaken = state.rows();
        batch = template.toBuilder();
    }

    /** Converts a whole file, and returns the warnings of reading and of converting it. */
    public static List<Warning> convert(
            Recording recording,
            Mapping mapping,
            ReadingBatch template,
            Consumer<ReadingBatch> sink) {
        Converter converter = new Converter(recording, mapping, template, State.START, sink);
        Rows rows = recording.rows();
        while (rows.next()) {
            converter.accept(rows);
        }
        converter.finish();
        return Stream.concat(rows.warnings().stream(), converter.warnings().stream()).toList();
    }

    /** Takes the chunk that a pass is at. */
    public void accept(Rows rows) {
        for (int row = 0; row < rows.size(); row++) {
            rowsTaken++;
            if (selector < 0 || rows.values(selector)[row] == selected) {
                take(rows, row);
            }
            if (rowsTaken % rowsPerBatch == 0) {
                send();
            }
        }
    }

    /** Sends the readings so far, but for a cycle that may go on, and returns the state then. */
    public State flush() {
        send();
        return new State(sequence, rowsTaken, cycles == null ? null : cycles.state());
    }

    /** Sends everything, as the file has ended, and returns the state then. */
    public State finish() {
        if (cycles != null) {
            cycles.close(batch);
        }
        return flush();
    }

    public List<Warning> warnings() {
        return warnings.list();
    }

    private void take(Rows rows, int row) {
        for (int i = 0; i < signals.size(); i++) {
            int column = signals.get(i).index();
            if (row < rows.length(column)) {
                samples.get(i).addValues(rows.values(column)[row]);
            }
        }
        if (time != null) {
            lastTime = time.value(rows, row);
            firstTime = rowsInBatch == 0 ? lastTime : firstTime;
        }
        if (cycles != null) {
            cycles.add(rows, row, rowsTaken, batch);
        }
        rowsInBatch++;
    }

    private void send() {
        for (int i = 0; i < signals.size(); i++) {
            Samples.Builder signal = samples.get(i);
            if (signal.getValuesCount() > 0) {
                rateOf(signals.get(i)).ifPresent(signal::setRateHz);
                batch.addSamples(signal.build());
                signal.clearValues().clearRateHz();
            }
        }
        rowsInBatch = 0;
        if (batch.getSamplesCount()
                        + batch.getPeaksCount()
                        + batch.getCracksCount()
                        + batch.getTemperaturesCount()
                > 0) {
            ReadingBatch full = batch.setSequence(sequence++).build();
            batch = template.toBuilder();
            sink.accept(full);
        }
    }

    /** Returns the rate that the header states, or else the mean rate of this batch's rows. */
    private OptionalDouble rateOf(Binding signal) {
        Double stated = channels.get(signal.index()).rateHz();
        double rate = stated != null ? stated : (rowsInBatch - 1) / (lastTime - firstTime);
        return rate > 0 && rate < Rows.LARGEST_VALUE
                ? OptionalDouble.of(new BigDecimal(rate, MathContext.DECIMAL32).doubleValue())
                : OptionalDouble.empty();
    }

    private static @Nullable Binding with(Role role, List<Binding> bindings) {
        return bindings.stream().filter(binding -> binding.role() == role).findFirst().orElse(null);
    }
}

package io.beachmark.acquisition.export;

import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import com.google.protobuf.Timestamp;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.beachmark.events.Events;
import io.beachmark.events.Messages;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Samples;
import io.beachmark.kit.http.Spreadsheets;
import io.beachmark.mechanics.Require;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes batches as a table with a row for each reading. Its columns are the fields of the lists
 * that it covers, so a new kind of reading needs no change here.
 */
final class ReadingsCsv {
    private static final List<FieldDescriptor> LISTS =
            ReadingBatch.getDescriptor().getFields().stream()
                    .filter(FieldDescriptor::isRepeated)
                    .toList();
    private static final String VALUES = "values";

    private final CsvWriter csv;
    private final List<FieldDescriptor> lists;
    private final List<String> columns;
    private final Map<String, Long> samplesByChannel = new HashMap<>();

    /** Begins with the byte order mark by which Excel knows UTF-8, and the headings. */
    ReadingsCsv(Writer out, List<FieldDescriptor> lists) throws IOException {
        this.lists = lists;
        Set<String> names = new LinkedHashSet<>(List.of("kind", "source", "sequence"));
        lists.forEach(list -> addColumns("", list, names));
        names.add("measuredAt");
        columns = List.copyOf(names);
        out.write('\uFEFF');
        csv = CsvWriter.builder().build(out);
        csv.writeRecord(columns);
    }

    /** Returns the list of a batch that has this name, or without a name all of them. */
    static List<FieldDescriptor> lists(@Nullable String kind) {
        List<FieldDescriptor> chosen =
                LISTS.stream()
                        .filter(list -> kind == null || kind.equals(list.getJsonName()))
                        .toList();
        List<String> names = LISTS.stream().map(FieldDescriptor::getJsonName).toList();
        Require.that(!chosen.isEmpty(), "kind", "must be one of " + String.join(", ", names));
        return chosen;
    }

    void write(ReadingBatch batch) {
        for (FieldDescriptor list : lists) {
            for (Object reading : (List<?>) batch.getField(list)) {
                String[] row = new String[columns.size()];
                put(row, "kind", list.getJsonName());
                put(row, "source", batch.getSource());
                put(row, "sequence", batch.getSequence());
                if (batch.hasMeasuredAt()) {
                    put(row, "measuredAt", batch.getMeasuredAt());
                }
                putFields(row, "", (Message) reading);
                if (reading instanceof Samples samples) {
                    writeSamples(row, samples);
                } else {
                    csv.writeRecord(row);
                }
            }
        }
    }

    void finish() throws IOException {
        csv.flush();
    }

    private void writeSamples(String[] row, Samples samples) {
        int count = samples.getValuesCount();
        long first = samplesByChannel.merge(samples.getChannel(), (long) count, Long::sum) - count;
        int index = columns.indexOf("index");
        for (int i = 0; i < count; i++) {
            row[index] = Long.toString(first + i);
            row[index + 1] = number(samples.getValues(i));
            csv.writeRecord(row);
        }
    }

    private static void addColumns(String prefix, FieldDescriptor part, Set<String> names) {
        for (FieldDescriptor field : part.getMessageType().getFields()) {
            if (field.getJsonName().equals(VALUES)) {
                names.addAll(List.of("index", "value"));
            } else if (isPart(field)) {
                addColumns(prefix + field.getJsonName() + ".", field, names);
            } else {
                names.add(prefix + field.getJsonName());
            }
        }
    }

    private void putFields(String[] row, String prefix, Message part) {
        for (FieldDescriptor field : part.getDescriptorForType().getFields()) {
            if (field.isRepeated() || (field.hasPresence() && !part.hasField(field))) {
                continue;
            }
            if (isPart(field)) {
                putFields(row, prefix + field.getJsonName() + ".", (Message) part.getField(field));
            } else {
                put(row, prefix + field.getJsonName(), part.getField(field));
            }
        }
    }

    private static boolean isPart(FieldDescriptor field) {
        return field.getJavaType() == FieldDescriptor.JavaType.MESSAGE
                && !field.getMessageType().equals(Timestamp.getDescriptor());
    }

    private void put(String[] row, String column, Object value) {
        row[columns.indexOf(column)] = text(value);
    }

    private static String text(Object value) {
        if (value instanceof String text) {
            return Spreadsheets.inert(text);
        }
        if (value instanceof Timestamp time) {
            return Events.instant(time).toString();
        }
        if (value instanceof EnumValueDescriptor choice) {
            return Messages.jsonName(choice.getName());
        }
        return value instanceof Double real ? number(real) : value.toString();
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "" : Double.toString(value);
    }
}

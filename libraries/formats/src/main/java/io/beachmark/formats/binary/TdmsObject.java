package io.beachmark.formats.binary;

import io.beachmark.formats.Refusal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The file itself, a group or a channel of a TDMS file, with the latest value of each property. */
final class TdmsObject {
    private static final Pattern CHANNEL_PATH = Pattern.compile("(?s)(/'((?:[^']|'')*+)')/'(.*)'");

    final String path;
    private final Matcher parts;
    private final boolean isChannel;
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, Double> numbers = new HashMap<>();

    /** The index that it had last, which a later segment may take up again. */
    @Nullable TdmsIndex index;

    TdmsObject(String path) {
        this.path = path;
        parts = CHANNEL_PATH.matcher(path);
        isChannel = parts.matches();
    }

    boolean isChannel() {
        return isChannel;
    }

    String groupPath() {
        return parts.group(1);
    }

    String group() {
        return parts.group(2).replace("''", "'");
    }

    String name() {
        return parts.group(3).replace("''", "'");
    }

    String unit() {
        TdmsIndex last = index;
        String unit =
                text("unit_string").isEmpty() ? text("NI_UnitDescription") : text("unit_string");
        if (last != null && last.type() == SampleType.TIMESTAMP) {
            return "s";
        }
        return unit.equalsIgnoreCase("strain") ? "mm/mm" : unit;
    }

    /** Returns what turns a stored value into the input of the channel's scales. */
    DoubleUnaryOperator raw() {
        TdmsIndex last = index;
        if (last != null && last.type() == null) {
            throw Refusal.of("it holds text or complex numbers.");
        }
        TdmsIndex.Daqmx daqmx = last == null ? null : last.daqmx();
        int bit = daqmx == null ? -1 : daqmx.bit();
        return bit < 0
                ? DoubleUnaryOperator.identity()
                : value -> (double) (((long) value >> bit) & 1);
    }

    /** Reads a property, and keeps it if it bears on the channel's values. */
    void readProperty(Fields fields) {
        String name = fields.text(fields.u32());
        boolean matters =
                name.startsWith("NI_") || name.equals("unit_string") || name.equals("wf_increment");
        long code = fields.u32();
        SampleType type = TdmsIndex.typeOf(code);
        if (matters && type != null) {
            numbers.put(name, fields.number(type));
        } else if (matters && code == TdmsIndex.STRING) {
            texts.put(name, fields.text(fields.u32()));
        } else {
            fields.skip(code == TdmsIndex.STRING ? fields.u32() : TdmsIndex.sizeOf(fields, code));
        }
    }

    String text(String property) {
        return texts.getOrDefault(property, "");
    }

    double number(String property, double otherwise) {
        return numbers.getOrDefault(property, otherwise);
    }

    double number(String property) {
        Double value = numbers.get(property);
        if (value == null) {
            throw Refusal.of("its scale lacks %s.", property);
        }
        return value;
    }
}

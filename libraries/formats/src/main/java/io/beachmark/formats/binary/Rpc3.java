package io.beachmark.formats.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.beachmark.formats.ByteSource;
import io.beachmark.formats.Channel;
import io.beachmark.formats.DecimalMark;
import io.beachmark.formats.FileFormat;
import io.beachmark.formats.Recording;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.Warnings;
import io.beachmark.formats.text.Numbers;
import io.beachmark.mechanics.InvalidInputException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Time histories in the RPC III format of MTS.
 *
 * <p>The header is blocks of 512 bytes, with a keyword and a value in each 128. The data are
 * groups, each with a fixed number of points of the first channel, then of the second, and so on.
 */
public final class Rpc3 {
    private static final int BLOCK = 512;
    private static final int KEY = 32;
    private static final int VALUE = 96;
    private static final int MOST_PARAMETERS = 100_000;

    private final Map<String, String> header = new HashMap<>();
    private final ByteSource source;
    private final Warnings warnings = new Warnings();

    private Rpc3(ByteSource source) {
        this.source = source;
        Fields fields =
                new Fields(source, FileFormat.RPC3, 0, source.size(), ByteOrder.LITTLE_ENDIAN);
        long count = 3;
        for (int i = 0; i < count; i++) {
            header.put(
                    fields.text(KEY).strip().toUpperCase(Locale.ROOT), fields.text(VALUE).strip());
            if (i == 2) {
                count =
                        Math.min(
                                whole("NUM_PARAMS", MOST_PARAMETERS),
                                4 * whole("NUM_HEADER_BLOCKS", MOST_PARAMETERS));
            }
        }
    }

    public static boolean recognises(byte[] head) {
        return head.length > KEY + 6
                && new String(head, 0, KEY + 6, ISO_8859_1)
                        .matches("(?s)FORMAT[\\x00 ]{26}(BINARY|ASCII.)");
    }

    public static Recording open(ByteSource source) {
        Rpc3 file = new Rpc3(source);
        return new BinaryRecording(FileFormat.RPC3, source, file.signals(), file.warnings);
    }

    private List<Signal> signals() {
        choice("FILE_TYPE", "TIME_HISTORY");
        boolean bigEndian =
                choice("FORMAT", "BINARY", "BINARY_IEEE_LITTLE_END", "BINARY_IEEE_BIG_END")
                        .endsWith("BIG_END");
        ByteOrder order = bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        SampleType type =
                choice("DATA_TYPE", "SHORT_INTEGER", "FLOATING_POINT").startsWith("SHORT")
                        ? SampleType.I16
                        : SampleType.F32;
        int channels = (int) whole("CHANNELS", Channel.MAX_COUNT);
        long perGroup = whole("PTS_PER_GROUP", 1 << 28);
        long start = whole("NUM_HEADER_BLOCKS", MOST_PARAMETERS) * BLOCK;
        long stored = Math.max(0, source.size() - start);
        long points = points(stored / type.size / channels);
        long groupBytes = perGroup * type.size * channels;

        // Most writers pad the last group; in a file of just this length it is short instead.
        long unpadded = points * type.size * channels;
        long padded = (points + perGroup - 1) / perGroup * groupBytes;
        boolean isShort =
                stored < padded
                        && (stored == unpadded || stored == (unpadded + BLOCK - 1) / BLOCK * BLOCK);
        if (!isShort && stored < padded - (perGroup - 1 - (points - 1) % perGroup) * type.size) {
            warnings.add(
                    "cut-off",
                    "The file is cut off: it does not hold all the "
                            + points
                            + " points of each channel.");
        }
        long groups = Math.min(padded / groupBytes, stored / groupBytes + 1);
        List<Signal> signals = new ArrayList<>();
        for (int i = 0; i < channels; i++) {
            long index = i;
            String suffix = ".CHAN_" + (i + 1);
            // Reals are stored in physical units.
            double factor = type == SampleType.I16 ? number("SCALE" + suffix) : 1;
            Function<Long, Stretch> inGroup =
                    group -> {
                        long count = Math.min(perGroup, points - group * perGroup);
                        long offset =
                                start
                                        + group * groupBytes
                                        + index * (isShort ? count : perGroup) * type.size;
                        return new Stretch(offset, count, type.size, type, order)
                                .before(source.size());
                    };
            signals.add(
                    new Signal(
                            Channel.of(
                                    header.getOrDefault("DESC" + suffix, ""),
                                    header.getOrDefault("UNITS" + suffix, ""),
                                    parse(header.getOrDefault("DELTA_T", ""))),
                            () ->
                                    Stream.iterate(0L, group -> group < groups, group -> group + 1)
                                            .map(inGroup)
                                            .iterator(),
                            value -> value * factor));
        }
        return signals;
    }

    /** Returns the points of a channel, given how many the file has room for. */
    private long points(long room) {
        long perFrame = whole("PTS_PER_FRAME", 1 << 20);
        long points = whole("FRAMES", 1 << 28) * perFrame;
        // Half a frame at each end is not counted among the frames.
        if (parse(header.getOrDefault("HALF_FRAMES", "")) == 1 && room >= points + perFrame) {
            points += perFrame;
        }
        // Some writers say where the padding of the last frame begins.
        double samples = parse(header.getOrDefault("SAMPLES", ""));
        return samples >= 1 ? Math.min(points, (long) samples) : points;
    }

    /** Returns a value that must be one of some choices, of which the first is the default. */
    private String choice(String key, String... choices) {
        String value = header.getOrDefault(key, choices[0]).toUpperCase(Locale.ROOT);
        if (!List.of(choices).contains(value)) {
            throw invalid(key, String.join(" or ", choices));
        }
        return value;
    }

    private long whole(String key, int most) {
        double value = number(key);
        if (value < 1 || value > most || value != Math.rint(value)) {
            throw invalid(key, "a whole number from 1 to " + most);
        }
        return (long) value;
    }

    private double number(String key) {
        double value = parse(header.getOrDefault(key, ""));
        if (!Double.isFinite(value)) {
            throw invalid(key, "a number");
        }
        return value;
    }

    private static double parse(String value) {
        return Numbers.parse(value.replace(',', '.'), DecimalMark.POINT);
    }

    private InvalidInputException invalid(String key, String expected) {
        String value = header.get(key);
        return Refusal.of(
                "%s in the RPC III header must be %s, but is %s.",
                key, expected, value == null ? "missing" : Refusal.quote(value));
    }
}

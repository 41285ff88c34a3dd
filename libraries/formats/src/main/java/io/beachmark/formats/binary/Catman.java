package io.beachmark.formats.binary;

import io.beachmark.formats.ByteSource;
import io.beachmark.formats.Channel;
import io.beachmark.formats.FileFormat;
import io.beachmark.formats.Recording;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.Warnings;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The binary files of HBM catman, from version 5010 of the format.
 *
 * <p>A header describes each channel. Then come all the values of the first channel, all of the
 * second, and so on: as 8-byte or 4-byte reals, or as 15-bit steps between two stated bounds.
 */
public final class Catman {
    private static final double NO_READING = -1_000_000;
    private static final int RESERVED_TEXTS = 32;
    private static final int EXPORT_FORMAT_AT = 140;
    private static final int STEPS = 32_767;

    /** A channel's header. It has no type if it holds text or objects of some width. */
    private record Entry(Channel channel, long count, @Nullable SampleType type, int width) {}

    private Catman() {}

    public static boolean recognises(byte[] head) {
        int version =
                head.length < 2
                        ? 0
                        : ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getShort();
        return version >= 5010 && version < 5030;
    }

    public static Recording open(ByteSource source) {
        Fields header =
                new Fields(source, FileFormat.CATMAN, 2, source.size(), ByteOrder.LITTLE_ENDIAN);
        long offset = header.u32();
        for (int i = 0; i <= RESERVED_TEXTS; i++) { // the comment comes first
            header.skip(header.u16());
        }
        int channels = header.u16();
        header.skip(4 + 4L * channels + 4); // the longest channel, header offsets, reduction factor
        Warnings warnings = new Warnings();
        List<Signal> signals = new ArrayList<>();
        for (int i = 0; i < channels; i++) {
            Entry entry = entry(header);
            SampleType type = entry.type();
            String name = Refusal.quote(entry.channel().name());
            if (type == null) {
                warnings.add(
                        "channel-left-out",
                        "The channel " + name + " holds no numbers, and is left out.");
                offset += entry.count() * entry.width();
                continue;
            }
            DoubleUnaryOperator scale = DoubleUnaryOperator.identity();
            if (type == SampleType.U16 && entry.count() > 0) {
                scale = offset + 16 <= source.size() ? steps(source, offset) : scale;
                offset += 16;
            }
            Stretch stored =
                    new Stretch(offset, entry.count(), type.size, type, ByteOrder.LITTLE_ENDIAN)
                            .before(source.size());
            if (stored.count() < entry.count()) {
                warnings.add(
                        "cut-off",
                        "The file is cut off: "
                                + name
                                + " has "
                                + stored.count()
                                + " of its "
                                + entry.count()
                                + " values.");
            }
            signals.add(
                    new Signal(
                            entry.channel(),
                            () -> List.of(stored).iterator(),
                            scale.andThen(value -> value == NO_READING ? Double.NaN : value)));
            offset += entry.count() * type.size;
        }
        return new BinaryRecording(FileFormat.CATMAN, source, signals, warnings);
    }

    private static DoubleUnaryOperator steps(ByteSource source, long offset) {
        Fields bounds =
                new Fields(source, FileFormat.CATMAN, offset, offset + 16, ByteOrder.LITTLE_ENDIAN);
        double low = bounds.number(SampleType.F64);
        double step = (bounds.number(SampleType.F64) - low) / STEPS;
        return steps -> steps * step + low;
    }

    private static Entry entry(Fields header) {
        header.skip(2);
        long count = header.u32();
        String name = header.text(header.u16());
        String unit = header.text(header.u16());
        header.skip(header.u16());
        boolean numeric = header.u16() == 0;
        int width = header.u16();
        header.skip(8);
        long extension = header.u32();
        double stepMs = 0;
        int exportFormat = 0;
        if (extension > EXPORT_FORMAT_AT) {
            header.skip(8);
            stepMs = header.number(SampleType.F64);
            header.skip(EXPORT_FORMAT_AT - 16);
            exportFormat = header.u8();
            extension -= EXPORT_FORMAT_AT + 1;
        }
        header.skip(extension + 2); // and the linearisation and scale modes
        header.skip(8L * header.u8() + 2); // the points of the scale, and the thermocouple type
        header.skip(header.u16()); // the formula
        header.skip(header.u32()); // the sensor's description
        SampleType type =
                switch (exportFormat) {
                    case 0 -> SampleType.F64;
                    case 1 -> SampleType.F32;
                    case 2 -> SampleType.U16;
                    default -> throw header.damaged("the precision of a channel is not known");
                };
        return new Entry(
                Channel.of(name, unit, stepMs / 1000), count, numeric ? type : null, width);
    }
}

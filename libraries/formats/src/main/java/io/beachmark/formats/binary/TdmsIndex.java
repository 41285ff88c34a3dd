package io.beachmark.formats.binary;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one TDMS channel has in each chunk.
 *
 * @param type absent for text and complex numbers, whose bytes are only passed over
 */
record TdmsIndex(@Nullable SampleType type, long count, long bytes, @Nullable Daqmx daqmx) {
    static final long STRING = 0x20;

    private static final long FORMAT_CHANGING_SCALER = 0x1269;

    /** NI's text gives the second code; its software writes the first. */
    private static final List<Long> DIGITAL_LINE_SCALER = List.of(0x126AL, 0x1369L);

    private static final long MOST_VALUES = 1L << 34;
    private static final int WIDEST_BUFFER = 1 << 16;
    private static final List<SampleType> DAQMX_TYPES =
            List.of(
                    SampleType.U8,
                    SampleType.I8,
                    SampleType.U16,
                    SampleType.I16,
                    SampleType.U32,
                    SampleType.I32,
                    SampleType.U64,
                    SampleType.I64,
                    SampleType.F32,
                    SampleType.F64);

    /**
     * A channel's place in the rows of a DAQmx buffer.
     *
     * @param bit the bit of a digital line, or -1
     */
    record Daqmx(int buffer, int width, int offset, int bit) {}

    /** Reads an index, whose first word has been read. */
    static TdmsIndex read(Fields fields, long firstWord) {
        long code = fields.u32();
        fields.require(fields.u32() == 1, "a channel is not one-dimensional");
        long count = fields.i64();
        fields.require(count >= 0 && count < MOST_VALUES, "a channel's length is impossible");
        if (firstWord == FORMAT_CHANGING_SCALER || DIGITAL_LINE_SCALER.contains(firstWord)) {
            return readDaqmx(fields, count, firstWord != FORMAT_CHANGING_SCALER);
        }
        long bytes = code == STRING ? fields.i64() : count * sizeOf(fields, code);
        fields.require(bytes >= 0 && bytes < 16 * MOST_VALUES, "a channel's size is impossible");
        return new TdmsIndex(typeOf(code), count, bytes, null);
    }

    static @Nullable SampleType typeOf(long code) {
        return switch ((int) code) {
            case 1 -> SampleType.I8;
            case 2 -> SampleType.I16;
            case 3 -> SampleType.I32;
            case 4 -> SampleType.I64;
            case 5, 0x21 -> SampleType.U8;
            case 6 -> SampleType.U16;
            case 7 -> SampleType.U32;
            case 8 -> SampleType.U64;
            case 9, 0x19 -> SampleType.F32;
            case 10, 0x1A -> SampleType.F64;
            case 0x44 -> SampleType.TIMESTAMP;
            default -> null;
        };
    }

    static int sizeOf(Fields fields, long code) {
        SampleType type = typeOf(code);
        return switch ((int) code) {
            case 0 -> 0;
            case 0x08000C -> 8; // complex numbers
            case 0x10000D -> 16;
            default -> {
                if (type == null) {
                    throw fields.damaged("the data type " + code + " is not known");
                }
                yield type.size;
            }
        };
    }

    /**
     * Takes the first scaler. Only channels of several sensors, such as thermocouples, have more.
     */
    private static TdmsIndex readDaqmx(Fields fields, long count, boolean digital) {
        long scalers = fields.u32();
        long code = fields.u32();
        long buffer = fields.u32();
        long offset = fields.u32();
        int scalerSize = digital ? 17 : 20;
        fields.skip(scalers * scalerSize - 12);
        long buffers = fields.u32();
        fields.require(
                buffer < buffers && (code < DAQMX_TYPES.size() || code == 0xFFFFFFFFL),
                "a DAQmx scaler is not valid");
        fields.skip(4 * buffer);
        long width = fields.u32();
        fields.skip(4 * (buffers - buffer - 1));
        SampleType type = code == 0xFFFFFFFFL ? SampleType.TIMESTAMP : DAQMX_TYPES.get((int) code);
        long byteOffset = digital ? offset / 8 : offset;
        fields.require(
                width <= WIDEST_BUFFER && byteOffset + type.size <= width,
                "a DAQmx scaler lies outside its buffer");
        return new TdmsIndex(
                type,
                count,
                count * type.size,
                new Daqmx(
                        (int) buffer,
                        (int) width,
                        (int) byteOffset,
                        digital ? (int) (offset % 8) : -1));
    }
}

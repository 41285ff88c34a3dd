package io.beachmark.formats.binary;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How one value is stored. */
enum SampleType {
    I8(1),
    U8(1),
    I16(2),
    U16(2),
    I32(4),
    U32(4),
    I64(8),
    U64(8),
    F32(4),
    F64(8),
    /** LabVIEW's seconds since 1904 with a 64-bit fraction, read as seconds since 1970. */
    TIMESTAMP(16);

    private static final long SECONDS_FROM_1904_TO_1970 = 2_082_844_800L;

    final int size;

    SampleType(int size) {
        this.size = size;
    }

    double read(ByteBuffer bytes, int at) {
        return switch (this) {
            case I8 -> bytes.get(at);
            case U8 -> Byte.toUnsignedInt(bytes.get(at));
            case I16 -> bytes.getShort(at);
            case U16 -> Short.toUnsignedInt(bytes.getShort(at));
            case I32 -> bytes.getInt(at);
            case U32 -> (double) Integer.toUnsignedLong(bytes.getInt(at));
            case I64 -> (double) bytes.getLong(at);
            case U64 -> unsigned(bytes.getLong(at));
            case F32 -> bytes.getFloat(at);
            case F64 -> bytes.getDouble(at);
            case TIMESTAMP -> {
                int seconds = bytes.order() == ByteOrder.BIG_ENDIAN ? 0 : 8;
                yield (double) (bytes.getLong(at + seconds) - SECONDS_FROM_1904_TO_1970)
                        + unsigned(bytes.getLong(at + 8 - seconds)) * 0x1p-64;
            }
        };
    }

    private static double unsigned(long value) {
        return (double) value + (value < 0 ? 0x1p64 : 0);
    }
}

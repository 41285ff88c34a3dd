package io.beachmark.formats.binary;

import io.beachmark.formats.ByteSource;
import io.beachmark.formats.FileFormat;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.text.Encodings;
import io.beachmark.mechanics.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Reads the fields of a header in turn. No length in it can lead past its end. */
final class Fields {
    private static final int WINDOW = 1 << 13;
    private static final int LONGEST_TEXT = 1 << 12;

    private final ByteSource source;
    private final FileFormat format;
    private final long end;
    private final ByteBuffer window;
    private long windowStart;
    private long position;

    Fields(ByteSource source, FileFormat format, long from, long end, ByteOrder order) {
        this.source = source;
        this.format = format;
        this.end = Math.min(end, source.size());
        position = from;
        window =
                ByteBuffer.allocate((int) Math.max(0, Math.min(WINDOW, this.end - from)))
                        .order(order)
                        .limit(0);
    }

    int u8() {
        return Byte.toUnsignedInt(window.get(take(1)));
    }

    int u16() {
        return Short.toUnsignedInt(window.getShort(take(2)));
    }

    long u32() {
        return Integer.toUnsignedLong(window.getInt(take(4)));
    }

    long i64() {
        return window.getLong(take(8));
    }

    double number(SampleType type) {
        return type.read(window, take(type.size));
    }

    /** Reads text of some bytes, up to any zero byte. Only the start of a long text is kept. */
    String text(long length) {
        int kept = (int) Math.min(length, LONGEST_TEXT);
        int from = take(kept);
        int to = from;
        while (to < from + kept && window.get(to) != 0) {
            to++;
        }
        skip(length - kept);
        return Encodings.decode(Arrays.copyOfRange(window.array(), from, to));
    }

    void skip(long length) {
        require(length >= 0 && length <= end - position, "the header ends too early");
        position += length;
    }

    void require(boolean condition, String fault) {
        if (!condition) {
            throw damaged(fault);
        }
    }

    InvalidInputException damaged(String fault) {
        return Refusal.of(
                "The %s file is damaged or cut off at byte %d: %s.",
                format.title(), position, fault);
    }

    /** Moves past some bytes, and returns their index in the window. */
    private int take(int length) {
        long from = position;
        skip(length);
        if (from < windowStart || position > windowStart + window.limit()) {
            windowStart = from;
            window.limit(source.read(from, window.array(), 0, window.capacity()));
            require(window.limit() >= length, "the header ends too early");
        }
        return (int) (from - windowStart);
    }
}

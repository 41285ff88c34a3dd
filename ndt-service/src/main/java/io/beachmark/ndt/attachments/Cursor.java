package io.beachmark.ndt.attachments;

import io.beachmark.mechanics.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;

/** Reads a file's bytes in order, and refuses the file when they run out. */
final class Cursor {
    private final ByteBuffer bytes;
    private final Format format;

    Cursor(byte[] file, Format format, ByteOrder order) {
        this.bytes = ByteBuffer.wrap(file).order(order);
        this.format = format;
    }

    int position() {
        return bytes.position();
    }

    boolean hasMore() {
        return bytes.hasRemaining();
    }

    void seek(long position) {
        if (position > bytes.limit()) {
            throw cutOff();
        }
        bytes.position((int) position);
    }

    void skip(long count) {
        seek(position() + count);
    }

    int u8() {
        return Byte.toUnsignedInt(bytes.get(take(1)));
    }

    int u16() {
        return Short.toUnsignedInt(bytes.getShort(take(2)));
    }

    long u32() {
        return Integer.toUnsignedLong(bytes.getInt(take(4)));
    }

    String text(long length, Charset charset) {
        return new String(bytes.array(), take(length), (int) length, charset);
    }

    InvalidInputException cutOff() {
        return new InvalidInputException(
                "",
                "The "
                        + format
                        + " file is cut off after "
                        + bytes.limit()
                        + " bytes. Send it again, whole.");
    }

    InvalidInputException damaged(String fault) {
        return new InvalidInputException("", "The " + format + " file is damaged: " + fault + ".");
    }

    private int take(long count) {
        int start = position();
        skip(count);
        return start;
    }
}

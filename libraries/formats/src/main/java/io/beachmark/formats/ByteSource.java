package io.beachmark.formats;

import java.nio.file.Path;
import java.util.Arrays;

/** The bytes of a file or an upload, read at any position. */
public interface ByteSource extends AutoCloseable {
    /** Opens a file. Bytes that are added to it later are not seen. */
    static ByteSource open(Path file) {
        return new FileSource(file);
    }

    static ByteSource of(byte[] content) {
        return new ByteSource() {
            @Override
            public long size() {
                return content.length;
            }

            @Override
            public int read(long position, byte[] into, int offset, int length) {
                if (position >= content.length) {
                    return 0;
                }
                int count = (int) Math.min(length, content.length - position);
                System.arraycopy(content, (int) position, into, offset, count);
                return count;
            }
        };
    }

    long size();

    /** Reads as many bytes as asked for, or fewer at the end, and returns their number. */
    int read(long position, byte[] into, int offset, int length);

    /** Returns the bytes at a position: as many as asked for, or fewer at the end. */
    default byte[] bytes(long position, int length) {
        byte[] bytes = new byte[(int) Math.max(0, Math.min(length, size() - position))];
        int count = read(position, bytes, 0, bytes.length);
        return count == bytes.length ? bytes : Arrays.copyOf(bytes, count);
    }

    @Override
    default void close() {}
}

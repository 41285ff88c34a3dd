package io.beachmark.cli.agent;

import io.beachmark.events.Digests;
import io.beachmark.formats.ByteSource;
import java.util.Arrays;

/**
 * Recognises a file by what has been read of it, so that it is known under any name.
 *
 * @param start the offset of its first row
 * @param head its first rows
 * @param end the offset up to which it has been read
 * @param tail a digest of the last rows before that
 */
record FileFingerprint(long start, byte[] head, long end, String tail) {
    private static final int SPAN = 4096;

    static FileFingerprint of(ByteSource file, long start, long end) {
        byte[] head = file.bytes(start, (int) Math.min(SPAN, end - start));
        return new FileFingerprint(start, head, end, tailOf(file, start, end));
    }

    /** Tells whether a file holds all that was read, and perhaps more. */
    boolean isIn(ByteSource file) {
        return file.size() >= end && beginsAlike(file) && tail.equals(tailOf(file, start, end));
    }

    /**
     * Tells whether a file has the same first rows, even if fewer, as a copy still being written
     * has.
     */
    boolean beginsAlike(ByteSource file) {
        byte[] rows = file.bytes(start, head.length);
        return rows.length > 0 && Arrays.equals(rows, 0, rows.length, head, 0, rows.length);
    }

    private static String tailOf(ByteSource file, long start, long end) {
        long from = Math.max(start, end - SPAN);
        return Digests.hex(file.bytes(from, (int) (end - from)));
    }
}

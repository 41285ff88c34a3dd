package io.beachmark.formats.text;

import io.beachmark.formats.ByteSource;
import io.beachmark.formats.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;

/** Recognises xlsx workbooks, and bounds their size before any of them is parsed. */
public final class Workbook {
    private static final int LARGEST_FILE = 100 << 20;
    private static final long LARGEST_SHEET = 1L << 30;
    private static final long LARGEST_PART_IN_MEMORY = 48L << 20;

    private Workbook() {}

    /**
     * Tells whether a file starts as a zip archive, which a workbook is.
     *
     * @throws InvalidInputException for the older binary kind of workbook
     */
    public static boolean recognises(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.equals("d0cf11e0")) {
            throw Refusal.of(
                    "This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.");
        }
        return start.equals("504b0304");
    }

    static byte[] load(ByteSource source) {
        if (source.size() > LARGEST_FILE) {
            throw Refusal.of("The workbook is larger than 100 MB. Save the sheet as CSV.");
        }
        return source.bytes(0, LARGEST_FILE);
    }

    /** Refuses an archive that unpacks to more than a workbook can be expected to. */
    static void requireBounded(String part, InputStream content, long[] total) throws IOException {
        long most = part.contains("worksheets/") ? LARGEST_SHEET : LARGEST_PART_IN_MEMORY;
        byte[] buffer = new byte[1 << 14];
        long size = 0;
        for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
            size += count;
            total[0] += count;
            if (size > most || total[0] > LARGEST_SHEET) {
                throw Refusal.of("The workbook is too large when unpacked. Save the sheet as CSV.");
            }
        }
    }
}

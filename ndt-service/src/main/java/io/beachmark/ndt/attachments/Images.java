package io.beachmark.ndt.attachments;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.CRC32;

/** Checks that an image is whole by walking its structure. No pixel is ever decoded. */
final class Images {
    private static final int START_OF_SCAN = 0xDA;
    private static final int END_OF_IMAGE = 0xD9;
    private static final int MAX_TIFF_PAGES = 1000;

    private Images() {}

    static void checkPng(byte[] file) {
        Cursor in = new Cursor(file, Format.PNG, ByteOrder.BIG_ENDIAN);
        in.skip(8);
        Set<String> chunks = new HashSet<>();
        while (!chunks.contains("IEND")) {
            long length = in.u32();
            int start = in.position();
            String type = in.text(4, ISO_8859_1);
            in.skip(length);
            CRC32 sum = new CRC32();
            sum.update(file, start, in.position() - start);
            if (in.u32() != sum.getValue()) {
                throw in.damaged("a checksum does not match");
            } else if (type.equals("IDAT") || type.equals("IEND")) {
                chunks.add(type);
            }
        }
        if (!chunks.contains("IDAT")) {
            throw in.damaged("it holds no image");
        }
    }

    /** Segments are skipped by their lengths, so a thumbnail's end is not taken for the file's. */
    static void checkJpeg(byte[] file) {
        Cursor in = new Cursor(file, Format.JPEG, ByteOrder.BIG_ENDIAN);
        in.skip(2);
        boolean scanned = false;
        for (int marker = nextMarker(in); marker != END_OF_IMAGE; marker = nextMarker(in)) {
            scanned |= marker == START_OF_SCAN;
            in.skip(Math.max(0, in.u16() - 2));
        }
        if (!scanned) {
            throw in.damaged("it holds no image");
        }
    }

    static void checkTiff(byte[] file) {
        Cursor in =
                new Cursor(
                        file,
                        Format.TIFF,
                        file[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        in.skip(4);
        long directory = in.u32();
        int pages = 0;
        do {
            if (++pages > MAX_TIFF_PAGES) {
                throw in.damaged("it has more than " + MAX_TIFF_PAGES + " pages");
            }
            directory = checkTiffPage(in, directory);
        } while (directory != 0);
    }

    /** Passes over coded data, stuffed zeros, fill bytes and restart markers. */
    private static int nextMarker(Cursor in) {
        int previous = 0;
        while (true) {
            int next = in.u8();
            if (previous == 0xFF && next > 1 && next != 0xFF && (next < 0xD0 || next > 0xD8)) {
                return next;
            }
            previous = next;
        }
    }

    /** Requires the last strip or tile to lie in the file, and returns where the next page is. */
    private static long checkTiffPage(Cursor in, long directory) {
        in.seek(directory);
        int entries = in.u16();
        long offset = 0;
        long length = 0;
        for (int i = 0; i < entries; i++) {
            in.seek(directory + 2 + 12L * i);
            int tag = in.u16();
            if (tag == 273 || tag == 324) { // StripOffsets, TileOffsets
                offset = lastValue(in);
            } else if (tag == 279 || tag == 325) { // StripByteCounts, TileByteCounts
                length = lastValue(in);
            }
        }
        if (offset == 0) {
            throw in.damaged("it holds no image");
        }
        in.seek(offset + length);
        in.seek(directory + 2 + 12L * entries);
        return in.u32();
    }

    private static long lastValue(Cursor in) {
        int size = in.u16() == 3 ? 2 : 4;
        long count = Math.max(1, in.u32());
        if (count * size > 4) {
            in.seek(in.u32());
        }
        in.skip((count - 1) * size);
        return size == 2 ? in.u16() : in.u32();
    }
}

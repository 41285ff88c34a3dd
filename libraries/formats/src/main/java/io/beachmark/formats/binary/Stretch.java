package io.beachmark.formats.binary;

import java.nio.ByteOrder;

/**
 * Values of one channel that lie at even steps in a file.
 *
 * @param stride the bytes from the start of one value to the start of the next
 */
record Stretch(long offset, long count, int stride, SampleType type, ByteOrder order) {
    /** Returns the values that lie wholly before an offset. */
    Stretch before(long end) {
        long room = end - offset - type.size;
        long fitting = room < 0 ? 0 : room / stride + 1;
        return fitting >= count ? this : new Stretch(offset, fitting, stride, type, order);
    }
}

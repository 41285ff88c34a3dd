package io.beachmark.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.formats.ByteSource;
import io.beachmark.formats.Delimiter;
import io.beachmark.formats.Refusal;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Finds the lines of text in bytes, and knows the offset of each. It makes no String unasked. */
final class LineReader {
    private static final int LONGEST_LINE = 1 << 20;
    private static final int MOST_LINES_IN_A_ROW = 50;

    private final ByteSource source;
    private final Charset charset;
    private final boolean growing;
    private final int unit;
    private final boolean bigEndian;
    private final byte[] buffer;
    private long limit;
    private long bufferOffset;
    private int next;
    private int filled;

    /** The current line lies in these bytes, in which digits and delimiters are ASCII. */
    byte[] bytes;

    int from;
    int to;
    long number;
    boolean terminated;

    /**
     * Starts at an offset, after the line with the given number.
     *
     * @param growing hold back a last line that has no line end yet
     */
    LineReader(
            ByteSource source,
            Charset charset,
            long offset,
            long number,
            long limit,
            boolean growing) {
        this.source = source;
        this.charset = charset;
        this.growing = growing;
        this.number = number;
        this.limit = limit;
        bufferOffset = offset;
        unit = charset.name().contains("UTF-16") ? 2 : charset.name().contains("UTF-32") ? 4 : 1;
        bigEndian = !charset.name().contains("LE");
        buffer = new byte[(int) Math.min(LONGEST_LINE, Math.max(0, limit - offset) + 8)];
        bytes = buffer;
    }

    /** Returns the offset that follows the current line. */
    long offset() {
        return bufferOffset + next;
    }

    boolean advance() {
        while (true) {
            int end = findEnd();
            int after = end + unit;
            boolean found = after <= filled;
            boolean mayBeHalf = found && at(end) == '\r' && after + unit > filled;
            if ((!found || mayBeHalf) && bufferOffset + filled < limit) {
                refill();
            } else if (found && !(mayBeHalf && growing)) {
                boolean pair = at(end) == '\r' && !mayBeHalf && at(after) == '\n';
                take(end, pair ? after + unit : after, true);
                return true;
            } else if (growing || end == next) {
                return false;
            } else {
                take(end, filled, false);
                return true;
            }
        }
    }

    String text() {
        return new String(bytes, from, to - from, unit == 1 ? charset : UTF_8);
    }

    /**
     * Returns the cells of the row that starts with the current line, going on to further lines
     * while a quote is open. Returns null if a growing file does not have all of it yet.
     */
    @Nullable Line row(Delimiter delimiter) {
        long first = number;
        String text = text();
        while (Cells.hasOpenQuote(text, delimiter)) {
            boolean more = number - first < MOST_LINES_IN_A_ROW;
            if (more && advance()) {
                text = text + "\n" + text();
            } else if (more && growing) {
                return null;
            } else if (number == first) {
                break;
            } else {
                throw Refusal.of("Line %d opens a quote that is never closed.", first);
            }
        }
        return new Line(first, Cells.split(text, delimiter));
    }

    private int findEnd() {
        int i = next;
        if (unit == 1) {
            byte[] data = buffer;
            int end = filled;
            while (i < end && (data[i] > '\r' || (data[i] != '\n' && data[i] != '\r'))) {
                i++;
            }
            return i;
        }
        while (i + unit <= filled && at(i) != '\n' && at(i) != '\r') {
            i += unit;
        }
        return i;
    }

    private int at(int index) {
        int code = 0;
        for (int i = 0; i < unit; i++) {
            code = (code << 8) | (buffer[index + (bigEndian ? i : unit - 1 - i)] & 0xFF);
        }
        return code;
    }

    private void take(int end, int after, boolean hasLineEnd) {
        if (unit == 1) {
            from = next;
            to = end;
        } else {
            bytes = new String(buffer, next, end - next, charset).getBytes(UTF_8);
            to = bytes.length;
        }
        next = after;
        number++;
        terminated = hasLineEnd;
    }

    private void refill() {
        if (next == 0 && filled == buffer.length) {
            throw Refusal.of("Line %d is longer than 1 MB, so this is not a table.", number + 1);
        }
        System.arraycopy(buffer, next, buffer, 0, filled - next);
        bufferOffset += next;
        filled -= next;
        next = 0;
        int wanted = (int) Math.min(buffer.length - filled, limit - bufferOffset - filled);
        int count = source.read(bufferOffset + filled, buffer, filled, wanted);
        filled += count;
        if (count < wanted) {
            limit = bufferOffset + filled;
        }
    }
}

package io.beachmark.formats.text;

import io.beachmark.formats.DecimalMark;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place between two rows of a text file, with all that is needed to go on from it.
 *
 * @param offset in bytes from the start of the file
 * @param line the number of lines before it
 * @param slots for each cell of a row, its channel, or -1 for a cell that is passed over
 * @param decimalMark absent while the numbers so far have had none
 */
public record TextPosition(
        long offset, long line, List<Integer> slots, @Nullable DecimalMark decimalMark) {
    static final int SKIP = -1;
}

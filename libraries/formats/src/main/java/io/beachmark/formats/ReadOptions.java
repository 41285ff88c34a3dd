package io.beachmark.formats;

import io.beachmark.mechanics.InvalidInputException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * The options that settle what a file leaves open. One that is absent is found from the content.
 *
 * @param encoding a character set, such as {@code windows-1250}; a byte-order mark overrules it
 * @param sheet the name of a workbook's sheet, or its number from 1
 * @param skipBadLines leave out, with a warning, the lines that cannot be read
 */
public record ReadOptions(
        @Nullable String encoding,
        @Nullable Delimiter delimiter,
        @Nullable DecimalMark decimalMark,
        @Nullable String sheet,
        boolean skipBadLines) {

    /** Everything is found from the content. */
    public static final ReadOptions DETECT = new ReadOptions(null, null, null, null, false);

    public ReadOptions {
        if (encoding != null) {
            try {
                encoding = Charset.forName(encoding).name();
            } catch (IllegalArgumentException e) {
                throw new InvalidInputException(
                        "encoding",
                        "must be a character set such as UTF-8, UTF-16LE, windows-1250 or"
                                + " windows-1252, but was "
                                + Refusal.quote(encoding));
            }
        }
    }

    /** Returns these options, with the absent ones taken from others. */
    public ReadOptions orElse(ReadOptions others) {
        return new ReadOptions(
                encoding == null ? others.encoding : encoding,
                delimiter == null ? others.delimiter : delimiter,
                decimalMark == null ? others.decimalMark : decimalMark,
                sheet == null ? others.sheet : sheet,
                skipBadLines || others.skipBadLines);
    }
}

package io.beachmark.formats.text;

import io.beachmark.formats.ByteSource;
import io.beachmark.formats.Channel;
import io.beachmark.formats.FileFormat;
import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.Recording;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.Rows;
import io.beachmark.mechanics.InvalidInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A text file: delimited, Instron, MTS or LVM. One that a machine still writes can be followed. */
public final class TextRecording implements Recording {
    // Until then, the details above a table could pass for the table itself.
    private static final int ROWS_UNDER_HEADINGS = 2;
    private static final int ROWS_WITHOUT_HEADINGS = 20;
    private static final int BYTES_BEFORE_A_REFUSAL = 4096;

    private final ByteSource source;
    private final TextLayout layout;

    private TextRecording(ByteSource source, TextLayout layout) {
        this.source = source;
        this.layout = layout;
    }

    /** Opens a finished file. Closing the recording closes the source. */
    public static TextRecording open(ByteSource source, ReadOptions options) {
        TextLayout layout = Layouts.detect(source, options, false);
        if (layout == null) {
            throw Refusal.of(
                    source.size() == 0 ? "The file is empty." : "The file has no rows of numbers.");
        }
        return new TextRecording(source, layout);
    }

    /**
     * Finds the layout of a growing file from its complete lines.
     *
     * @return nothing until the file has two rows of numbers under its headings, or twenty without
     *     headings
     */
    public static Optional<TextLayout> layoutSoFar(Path file, ReadOptions options) {
        try (ByteSource source = ByteSource.open(file)) {
            try {
                return Optional.ofNullable(Layouts.detect(source, options, true))
                        .filter(layout -> hasRows(source, layout));
            } catch (InvalidInputException e) {
                if (source.size() < BYTES_BEFORE_A_REFUSAL) {
                    return Optional.empty();
                }
                throw e;
            }
        }
    }

    private static boolean hasRows(ByteSource source, TextLayout layout) {
        boolean bare = layout.format() == FileFormat.DELIMITED && layout.headingKeys().isEmpty();
        Rows rows = new TextRows(source, layout, layout.start(), source.size(), true);
        return rows.next() && rows.size() >= (bare ? ROWS_WITHOUT_HEADINGS : ROWS_UNDER_HEADINGS);
    }

    /** Opens a file with the layout that was found earlier, to read it with {@link #rowsFrom}. */
    public static TextRecording resume(Path file, TextLayout layout) {
        return new TextRecording(ByteSource.open(file), layout);
    }

    public TextLayout layout() {
        return layout;
    }

    /** Returns the file's length in bytes when it was opened. */
    public long size() {
        return source.size();
    }

    /**
     * Reads on from a position. However a file is read in parts, its rows are those of the whole.
     *
     * @param from the layout's start, or what {@link TextRows#position} returned
     * @param limit the offset at which to stop, as if the file ended there
     * @param finished nothing more will be written, so a last line needs no line end
     */
    public TextRows rowsFrom(TextPosition from, long limit, boolean finished) {
        return new TextRows(source, layout, from, Math.min(limit, source.size()), !finished);
    }

    @Override
    public Rows rows() {
        return rowsFrom(layout.start(), source.size(), true);
    }

    @Override
    public FileFormat format() {
        return layout.format();
    }

    @Override
    public List<Channel> channels() {
        return layout.channels();
    }

    @Override
    public ReadOptions options() {
        return layout.options();
    }

    @Override
    public void close() {
        source.close();
    }
}

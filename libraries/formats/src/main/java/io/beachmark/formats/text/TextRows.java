package io.beachmark.formats.text;

import io.beachmark.formats.ByteSource;
import io.beachmark.formats.Delimiter;
import io.beachmark.formats.Rows;
import java.util.Arrays;

/** A pass through a text file, which can be taken up again after any chunk. */
public final class TextRows extends Rows {
    private final LineReader reader;
    private final Body body;
    private final PlainRow plain;
    private final Delimiter delimiter;
    private final long limit;
    private final boolean growing;
    private long offset;
    private long line;

    TextRows(ByteSource source, TextLayout layout, TextPosition from, long limit, boolean growing) {
        super(layout.sources().size());
        this.limit = limit;
        this.growing = growing;
        offset = from.offset();
        line = from.line();
        delimiter = layout.delimiter();
        reader = new LineReader(source, layout.charset(), offset, line, limit, growing);
        body = new Body(layout, from, columns, warnings);
        plain = new PlainRow(columns, delimiter);
        if (offset == layout.start().offset()) {
            warnings.addAll(layout.warnings());
        }
    }

    /** Returns the position after the last row that has been handed out. */
    public TextPosition position() {
        return new TextPosition(
                offset, line, Arrays.stream(body.slots).boxed().toList(), body.mark);
    }

    @Override
    public double progress() {
        return limit == 0 ? 1 : (double) offset / limit;
    }

    @Override
    protected void fill() {
        for (double[] column : columns) {
            Arrays.fill(column, Double.NaN);
        }
        int size = 0;
        while (size < capacity && reader.advance()) {
            if (readPlain(size) || readAny(size)) {
                size++;
                offset = reader.offset();
                line = reader.number;
            }
        }
        if (size < capacity && !growing) {
            body.finish();
        }
        Arrays.fill(lengths, size);
    }

    private boolean readPlain(int row) {
        return reader.terminated
                && !body.holdsText()
                && plain.read(reader.bytes, reader.from, reader.to, body.slots, body.mark, row);
    }

    private boolean readAny(int row) {
        Line cells =
                body.hasBlocks()
                        ? new Line(reader.number, Cells.split(reader.text(), delimiter))
                        : reader.row(delimiter);
        return cells != null && body.accept(cells, row, reader.terminated);
    }
}

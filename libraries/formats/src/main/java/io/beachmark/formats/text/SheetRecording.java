package io.beachmark.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.formats.ByteSource;
import io.beachmark.formats.Channel;
import io.beachmark.formats.Delimiter;
import io.beachmark.formats.FileFormat;
import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.Recording;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.Rows;
import io.beachmark.formats.Warnings;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** One sheet of an xlsx workbook, read by the rules of delimited text. */
public final class SheetRecording implements Recording {
    private final SheetReader sheet;
    private final TextLayout layout;

    private SheetRecording(SheetReader sheet, TextLayout layout) {
        this.sheet = sheet;
        this.layout = layout;
    }

    /** Opens a workbook, and closes the source. */
    public static Recording open(ByteSource source, ReadOptions options) {
        Warnings warnings = new Warnings();
        SheetReader sheet = new SheetReader(source, options, warnings);
        List<Line> lines = sheet.first(TextSample.LINES);
        TextSample sample =
                new TextSample(
                        UTF_8, Delimiter.TAB, lines, Collections.nCopies(lines.size(), 0L), true);
        TextLayout layout =
                Layouts.ofTable(FileFormat.XLSX, sample, sheet.options(options), warnings);
        if (layout == null) {
            throw Refusal.of("The sheet has no rows of numbers. The sheet option chooses another.");
        }
        source.close();
        return new SheetRecording(sheet, layout);
    }

    @Override
    public FileFormat format() {
        return FileFormat.XLSX;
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
    public Rows rows() {
        return new SheetRows(sheet.lines(), layout);
    }

    @Override
    public void close() {}

    private static final class SheetRows extends Rows {
        private final SheetReader.LineSupplier lines;
        private final Body body;
        private final long linesAbove;
        private boolean ended;

        SheetRows(SheetReader.LineSupplier lines, TextLayout layout) {
            super(layout.sources().size());
            this.lines = lines;
            body = new Body(layout, layout.start(), columns, warnings);
            linesAbove = layout.start().line();
            warnings.addAll(layout.warnings());
        }

        @Override
        public double progress() {
            return ended ? 1 : 0;
        }

        @Override
        protected void fill() {
            int size = 0;
            while (size < capacity && !ended) {
                Line line = lines.next();
                if (line == null) {
                    ended = true;
                    body.finish();
                } else if (line.number() > linesAbove && body.accept(line, size, true)) {
                    size++;
                }
            }
            Arrays.fill(lengths, size);
        }
    }
}

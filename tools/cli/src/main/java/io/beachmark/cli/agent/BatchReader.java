package io.beachmark.cli.agent;

import io.beachmark.events.ReadingBatch;
import io.beachmark.fold.TestPlan;
import io.beachmark.formats.ByteSource;
import io.beachmark.formats.Channel;
import io.beachmark.formats.FileFormat;
import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.Recording;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.Rows;
import io.beachmark.formats.mapping.Converter;
import io.beachmark.formats.mapping.Proposal;
import io.beachmark.formats.text.TextLayout;
import io.beachmark.formats.text.TextPosition;
import io.beachmark.formats.text.TextRecording;
import io.beachmark.formats.text.TextRows;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns the next rows of a file into batches in the outbox. */
final class BatchReader {
    /** Bounds what is in memory, and the time between two attempts to send. */
    private static final int CHUNKS_PER_READ = 8;

    /** Says how a file's columns are read. */
    interface Mapper {
        Proposal map(Recording recording);
    }

    /** How much of a file's end is taken as final. */
    enum Until {
        /** The machine may be in the middle of a line. */
        LAST_WHOLE_LINE,
        /** The machine has fallen silent after a whole line, so its last cycle is complete. */
        SILENCE,
        /** The file is finished, but its last cycle may go on in the next. */
        END_OF_FILE,
        END_OF_READINGS
    }

    private final StateFolder state;
    private final ReadingBatch template;
    private final TestPlan plan;
    private final ReadOptions options;
    private final Mapper mapper;
    private final AgentLog log;

    BatchReader(
            StateFolder state,
            ReadingBatch template,
            TestPlan plan,
            ReadOptions options,
            Mapper mapper,
            AgentLog log) {
        this.state = state;
        this.template = template;
        this.plan = plan;
        this.options = options;
        this.mapper = mapper;
        this.log = log;
    }

    /** Returns a new file's layout, or nothing while it has too few rows to tell. */
    Optional<TextLayout> layout(Path file, boolean finished) {
        if (!finished) {
            return TextRecording.layoutSoFar(file, options);
        }
        try (Recording recording = Recording.open(file, options)) {
            if (recording instanceof TextRecording text) {
                return Optional.of(text.layout());
            }
            throw Refusal.of("Only text can be followed. Send this file with beachmark import.");
        }
    }

    /** Reads the first rows of a new file. Tells whether there were any. */
    boolean begin(Path file, TextLayout layout, Until until) throws IOException {
        Proposal proposal;
        try (TextRecording recording = TextRecording.resume(file, layout)) {
            proposal =
                    mapper.map(
                            until == Until.LAST_WHOLE_LINE ? new WholeLines(recording) : recording);
        }
        String name = file.getFileName().toString();
        log.reading(name, proposal.mapping());
        log.warn(name, proposal.warnings());
        long start = layout.start().offset();
        Bookmark unread =
                new Bookmark(
                        state.bookmarks().size(),
                        0,
                        name,
                        FileFingerprint.of(ByteSource.of(new byte[0]), start, start),
                        layout,
                        proposal.mapping().used(),
                        layout.start(),
                        Converter.State.START);
        return readOn(file, unread, until);
    }

    /**
     * Reads the rows after a bookmark into the outbox. Returns false if the file had nothing new.
     */
    boolean readOn(Path file, Bookmark from, Until until) throws IOException {
        Converter.State last =
                state.latest().map(Bookmark::converter).orElse(Converter.State.START);
        List<ReadingBatch> batches = new ArrayList<>();
        String name = file.getFileName().toString();
        TextPosition position;
        Converter.State after;
        try (TextRecording recording = TextRecording.resume(file, withOptions(from.layout()))) {
            TextRows rows =
                    recording.rowsFrom(
                            from.position(),
                            recording.size(),
                            until == Until.END_OF_FILE || until == Until.END_OF_READINGS);
            Converter converter =
                    new Converter(
                            recording,
                            from.mapping(),
                            template,
                            new Converter.State(
                                    last.nextSequence(), from.converter().rows(), last.cycle()),
                            batches::add);
            int chunks = 0;
            for (; chunks < CHUNKS_PER_READ && rows.next(); chunks++) {
                converter.accept(rows);
            }
            boolean isSilent =
                    until == Until.SILENCE && rows.position().offset() == recording.size();
            boolean ends = (isSilent || until == Until.END_OF_READINGS) && chunks < CHUNKS_PER_READ;
            after = ends ? converter.finish() : converter.flush();
            position = rows.position();
            log.warn(name, rows.warnings());
            log.warn(name, converter.warnings());
        }
        if (batches.isEmpty() && position.offset() == from.position().offset()) {
            return false;
        }
        batches.forEach(plan::check);
        FileFingerprint mark;
        try (ByteSource content = ByteSource.open(file)) {
            boolean isNew = from.mark().head().length == 0;
            if (content.size() < position.offset() || !(isNew || from.mark().isIn(content))) {
                // The file was replaced while it was read. Drop these batches and try again.
                return true;
            }
            mark = FileFingerprint.of(content, from.mark().start(), position.offset());
        }
        long turn = state.latest().map(Bookmark::turn).orElse(0L) + 1;
        state.commit(
                batches,
                new Bookmark(
                        from.number(),
                        turn,
                        name,
                        mark,
                        from.layout(),
                        from.mapping(),
                        position,
                        after));
        return true;
    }

    /**
     * Fills in the reading options that the stored layout leaves open from those of this run. After
     * a bad line has stopped the agent, the user can then restart it with an option such as {@code
     * --skip-bad-lines}.
     */
    private TextLayout withOptions(TextLayout layout) {
        return new TextLayout(
                layout.format(),
                layout.options().orElse(options),
                layout.sources(),
                layout.blankChannels(),
                layout.headingKeys(),
                layout.titles(),
                layout.shortestRow(),
                layout.start(),
                layout.warnings());
    }

    /** A growing file without its half-written last line. */
    private record WholeLines(TextRecording file) implements Recording {
        @Override
        public FileFormat format() {
            return file.format();
        }

        @Override
        public List<Channel> channels() {
            return file.channels();
        }

        @Override
        public ReadOptions options() {
            return file.options();
        }

        @Override
        public Rows rows() {
            return file.rowsFrom(file.layout().start(), file.size(), false);
        }

        @Override
        public void close() {}
    }
}

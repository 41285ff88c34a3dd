package io.beachmark.formats.text;

import io.beachmark.formats.Channel;
import io.beachmark.formats.DecimalMark;
import io.beachmark.formats.Delimiter;
import io.beachmark.formats.FileFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules of a text format in which every block of rows has a header of its own. */
interface Dialect {
    static FileFormat formatOf(List<Line> lines) {
        String first =
                lines.stream()
                        .filter(line -> !line.isBlank())
                        .findFirst()
                        .map(line -> line.cell(0))
                        .orElse("");
        if (first.equalsIgnoreCase(LvmDialect.SIGNATURE)) {
            return FileFormat.LVM;
        }
        return MtsDialect.isSignature(first) ? FileFormat.MTS : FileFormat.DELIMITED;
    }

    static Dialect of(FileFormat format) {
        return format == FileFormat.LVM ? new LvmDialect() : new MtsDialect();
    }

    /** Returns the delimiter that the header of an LVM file shows. */
    static Optional<Delimiter> statedDelimiter(List<String> lines) {
        if (lines.size() < 2 || !lines.get(0).startsWith(LvmDialect.SIGNATURE)) {
            return Optional.empty();
        }
        return Stream.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.COMMA)
                .filter(delimiter -> lines.get(1).indexOf(delimiter.symbol()) > 0)
                .findFirst();
    }

    /**
     * Finds the channel of each column by its name and unit. A name that a block repeats is another
     * channel each time.
     *
     * @param adding add the channels that are not known yet, and do not pass them over
     */
    static List<Integer> slots(
            List<Optional<Channel>> columns, List<Channel> known, boolean adding) {
        List<Integer> slots = new ArrayList<>();
        for (Optional<Channel> column : columns) {
            int slot = TextPosition.SKIP;
            for (int i = 0; column.isPresent() && slot < 0 && i < known.size(); i++) {
                Channel channel = known.get(i);
                boolean same =
                        channel.name().equalsIgnoreCase(column.get().name())
                                && Objects.equals(channel.unit(), column.get().unit());
                slot = same && !slots.contains(i) ? i : slot;
            }
            if (slot < 0 && column.isPresent() && adding && known.size() <= Channel.MAX_COUNT) {
                slot = known.size();
                known.add(column.get());
            }
            slots.add(slot);
        }
        return slots;
    }

    /** Tells whether a line that is not blank is a row of data, given the text since the last. */
    default boolean isRow(Line line, List<Line> text) {
        String first = line.cell(0);
        if (Numbers.isNumber(first) || Numbers.isMissing(first)) {
            return line.numbers() > 0 || line.cells().stream().allMatch(Numbers::isMissing);
        }
        // A row whose first cell is damaged must be refused, not taken for a header.
        return text.isEmpty()
                && first.matches("[-+.,\\d].*")
                && line.numbers() == line.width() - 1
                && line.width() > 1;
    }

    /** Returns the columns that the text above a row names; none if it holds no headings. */
    List<Optional<Channel>> columns(List<Line> text, Line row);

    /** Returns the decimal mark that the first lines of the file declare. */
    @Nullable DecimalMark statedMark(List<Line> lines);
}

package io.beachmark.formats.text;

import io.beachmark.formats.Channel;
import io.beachmark.formats.DecimalMark;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The data files of MTS 793 software (MultiPurpose TestWare and Basic TestWare).
 *
 * <p>The first line is like {@code MTS793|MPT|DEU|1|2|,|.|:}, whose sixth field is the decimal
 * mark. A block has a title and details in the station's language, then names, then units. Only
 * that order is relied on, so the language does not matter.
 */
final class MtsDialect implements Dialect {
    private static final int MARK_FIELD = 5;

    static boolean isSignature(String firstCell) {
        return firstCell.startsWith("MTS") && firstCell.indexOf('|') > 0;
    }

    /** A sensor may be named by its serial number, so names can start with a number too. */
    @Override
    public boolean isRow(Line line, List<Line> text) {
        boolean underTitle = !text.isEmpty() && isDetails(text.get(text.size() - 1));
        boolean hasNames =
                line.cells().stream()
                        .anyMatch(cell -> !Numbers.isNumber(cell) && !Numbers.isMissing(cell));
        return !(underTitle && hasNames) && Dialect.super.isRow(line, text);
    }

    @Override
    public List<Optional<Channel>> columns(List<Line> text, Line row) {
        int last = text.size() - 1;
        Header header;
        if (last >= 1 && isNames(text.get(last - 1), row) && text.get(last).numbers() == 0) {
            header = Header.of(text.get(last - 1), text.get(last), 0, 0);
        } else if (last >= 0 && isNames(text.get(last), row)) {
            header = Header.of(text.get(last), null, 0, 0);
        } else {
            return List.of();
        }
        return header.headings().stream()
                .map(
                        h ->
                                Optional.of(new Channel(h.name(), h.unit(), null))
                                        .filter(c -> !c.name().isEmpty()))
                .toList();
    }

    @Override
    public @Nullable DecimalMark statedMark(List<Line> lines) {
        String[] fields = lines.get(0).cell(0).split("\\|", -1);
        return switch (fields.length > MARK_FIELD ? fields[MARK_FIELD] : "") {
            case "," -> DecimalMark.COMMA;
            case "." -> DecimalMark.POINT;
            default -> null;
        };
    }

    private static boolean isNames(Line line, Line row) {
        return line.width() >= row.width()
                && line.numbers() < line.width()
                && !isSignature(line.cell(0))
                && !isDetails(line);
    }

    private static boolean isDetails(Line line) {
        return line.cells().stream().anyMatch(cell -> cell.endsWith(":"));
    }
}

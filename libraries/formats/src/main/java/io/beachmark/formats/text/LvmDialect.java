package io.beachmark.formats.text;

import io.beachmark.formats.Channel;
import io.beachmark.formats.DecimalMark;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * LabVIEW measurement files, after NI's "Specification for the LabVIEW Measurement File".
 *
 * <p>A segment's header has a line for each property, with a cell above each channel's column, and
 * ends with the headings, which start with {@code X_Value}.
 */
final class LvmDialect implements Dialect {
    static final String SIGNATURE = "LabVIEW Measurement";

    private static final String X = "X_Value";
    private static final Pattern ESCAPE = Pattern.compile("\\\\(2C|09|0A|0D|5C)");

    @Override
    public boolean isRow(Line line, List<Line> text) {
        boolean inSpecialBlock = false;
        for (Line earlier : text) {
            if (earlier.cell(0).endsWith("_Special***")) {
                inSpecialBlock = earlier.cell(0).startsWith("***Start");
            }
        }
        return !inSpecialBlock && Dialect.super.isRow(line, text);
    }

    @Override
    public List<Optional<Channel>> columns(List<Line> text, Line row) {
        Line names = property(text, X);
        Line units = property(text, "Y_Unit_Label");
        Line steps = property(text, "Delta_X");
        Line dimensions = property(text, "X_Dimension");
        List<Optional<Channel>> columns = new ArrayList<>();
        for (int i = 0; i < names.width(); i++) {
            String name = names.cell(i);
            boolean isX = name.equals(X);
            String dimension = dimensions.cell(isX ? i + 1 : i);
            boolean isTime = dimension.isEmpty() || dimension.equalsIgnoreCase("Time");
            if ((isX && i == 0 && row.cell(0).isEmpty())
                    || (name.equals("Comment") && i == names.width() - 1)) {
                columns.add(Optional.empty());
            } else if (isX) {
                String unit = property(text, "X_Unit_Label").cell(i + 1);
                columns.add(Optional.of(Channel.of(X, unit.isEmpty() && isTime ? "s" : unit, 0)));
            } else {
                double step = Numbers.parse(steps.cell(i).replace(',', '.'), DecimalMark.POINT);
                columns.add(
                        Optional.of(
                                Channel.of(
                                        unescaped(name),
                                        unescaped(units.cell(i)),
                                        isTime ? step : 0)));
            }
        }
        return columns;
    }

    @Override
    public @Nullable DecimalMark statedMark(List<Line> lines) {
        return switch (property(lines, "Decimal_Separator").cell(1)) {
            case "," -> DecimalMark.COMMA;
            case "." -> DecimalMark.POINT;
            default -> null;
        };
    }

    /** Returns the last line with a key, or an empty one. */
    private static Line property(List<Line> lines, String key) {
        return lines.stream()
                .filter(line -> line.cell(0).equals(key))
                .reduce(new Line(0, List.of()), (a, b) -> b);
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        code ->
                                switch (code.group(1)) {
                                    case "2C" -> ",";
                                    case "5C" -> "\\\\";
                                    default -> " ";
                                });
    }
}

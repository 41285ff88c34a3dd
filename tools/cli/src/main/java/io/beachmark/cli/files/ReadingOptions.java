package io.beachmark.cli.files;

import io.beachmark.formats.DecimalMark;
import io.beachmark.formats.Delimiter;
import io.beachmark.formats.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a file leaves open, for every command that reads one. */
public final class ReadingOptions {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The character set, such as windows-1250.")
    @Nullable String encoding;

    @Option(
            names = "--delimiter",
            paramLabel = "NAME",
            description = "comma, semicolon, tab, pipe, blanks or none.")
    @Nullable Delimiter delimiter;

    @Option(names = "--decimal-mark", paramLabel = "NAME", description = "point or comma.")
    @Nullable DecimalMark decimalMark;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet of a workbook, by name or number.")
    @Nullable String sheet;

    @Option(
            names = "--skip-bad-lines",
            description = "Leave out lines that cannot be read, with a warning.")
    boolean skipBadLines;

    public ReadOptions toReadOptions() {
        return new ReadOptions(encoding, delimiter, decimalMark, sheet, skipBadLines);
    }
}

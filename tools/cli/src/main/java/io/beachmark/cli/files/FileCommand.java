package io.beachmark.cli.files;

import io.beachmark.cli.terminal.CommandFailure;
import io.beachmark.formats.Recording;
import io.beachmark.formats.Rows;
import io.beachmark.mechanics.Warning;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What the commands on one file share: their options, their exit codes and their progress line. */
@Command(
        sortOptions = false,
        sortSynopsis = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done, with or without warnings.",
            "1:The content of a file cannot be used, or needs an option.",
            "2:The command line is wrong.",
            "3:A file cannot be opened or written."
        })
abstract class FileCommand implements Callable<Integer> {
    private static final int CANNOT_OPEN = 3;

    @Parameters(index = "0", paramLabel = "FILE", description = "The file, in any known format.")
    Path file = Path.of("");

    @Option(names = "--json", description = "Print JSON instead of a table.")
    boolean json;

    @Option(names = "--progress", description = "Show progress even when not on a terminal.")
    boolean progress;

    @Mixin ReadingOptions reading = new ReadingOptions();

    @Spec @Nullable CommandSpec spec;

    @Override
    public final Integer call() {
        try {
            requireFile(file);
            return run(commandLine().getOut());
        } catch (IOException | UncheckedIOException e) {
            return cannotOpen(e);
        } finally {
            commandLine().getOut().flush();
        }
    }

    /** Does the command's work, and returns its exit code. */
    abstract int run(PrintWriter out) throws IOException;

    /** Hands over each chunk of a file, and returns what was noticed in reading it. */
    final List<Warning> readAll(Recording recording, Consumer<Rows> sink) {
        Rows rows = recording.rows();
        try (ProgressLine line =
                new ProgressLine(commandLine().getErr(), progress || onTerminal())) {
            while (rows.next()) {
                sink.accept(rows);
                line.show(rows);
            }
        }
        return rows.warnings();
    }

    static void requireFile(Path path) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new FileSystemException(
                    path.toString(),
                    null,
                    Files.isDirectory(path) ? "it is a folder" : "it is not a file on disk");
        }
    }

    /** Java 22 to 24 have a console even in a pipe, where a needless progress line does no harm. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean onTerminal() {
        return System.console() != null;
    }

    private int cannotOpen(Exception failure) {
        commandLine().getErr().println("beachmark: cannot use " + CommandFailure.reason(failure));
        return CANNOT_OPEN;
    }

    private CommandLine commandLine() {
        return Objects.requireNonNull(spec).commandLine();
    }
}

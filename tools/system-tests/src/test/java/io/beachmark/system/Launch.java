package io.beachmark.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** One run of {@code ./beachmark}. Its output and errors go to one file under {@code target}. */
public record Launch(Process process, Path outputFile) {
    /** The root of the checkout. */
    public static final Path HOME =
            Path.of(System.getProperty("beachmark.home", "../..")).toAbsolutePath().normalize();

    public static Launch of(String... arguments) {
        return of(Map.of(), arguments);
    }

    /** Starts the command with some more environment variables. */
    public static Launch of(Map<String, String> settings, String... arguments) {
        return of(HOME.resolve("beachmark"), settings, arguments);
    }

    static Launch of(Path script, Map<String, String> settings, String... arguments) {
        var command = new ArrayList<>(List.of(script.toString()));
        command.addAll(List.of(arguments));
        try {
            Path output = Files.createTempFile(scratch(), "output-", ".txt");
            var builder = new ProcessBuilder(command).redirectErrorStream(true);
            // A developer's own settings must not point a test at their lab or their servers.
            builder.environment().keySet().removeIf(name -> name.startsWith("BEACHMARK_"));
            builder.environment().put("BEACHMARK_NO_BUILD", "1");
            // No test runs long enough to repay the optimising compiler.
            builder.environment().put("BEACHMARK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
            builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
            builder.environment().putAll(settings);
            return new Launch(builder.redirectOutput(output.toFile()).start(), output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a new folder under {@code target}, which stays for a look at its logs. */
    public static Path newFolder() {
        try {
            return Files.createTempDirectory(scratch(), "lab-");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns what the command has printed so far. */
    public String output() {
        try {
            return Files.readString(outputFile);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for the command to end and returns its exit status. */
    public int awaitExit() {
        return process.onExit()
                .orTimeout(LabClient.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .whenComplete((ended, timeout) -> process.destroyForcibly())
                .join()
                .exitValue();
    }

    private static Path scratch() throws IOException {
        return Files.createDirectories(HOME.resolve("tools/system-tests/target/labs"));
    }
}

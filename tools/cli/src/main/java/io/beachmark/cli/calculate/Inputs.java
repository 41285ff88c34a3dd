package io.beachmark.cli.calculate;

import io.beachmark.cli.terminal.CommandFailure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads the files that a calculation is given. */
final class Inputs {
    static final String STANDARD_INPUT = "-";

    private static final int MAX_BYTES = 32 * 1024 * 1024;

    private Inputs() {}

    static byte[] read(String name) {
        try {
            if (name.equals(STANDARD_INPUT)) {
                return limited(System.in);
            }
            try (InputStream in = Files.newInputStream(Path.of(name))) {
                return limited(in);
            }
        } catch (NoSuchFileException e) {
            throw new CommandFailure("There is no file " + name, e);
        } catch (IOException e) {
            throw new CommandFailure(name + " cannot be read: " + e.getMessage(), e);
        }
    }

    /** Tells whether reading would wait for typing. From Java 22 a pipe can have a console too. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isTerminal() {
        return Runtime.version().feature() < 22 && System.console() != null;
    }

    private static byte[] limited(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new CommandFailure("The input is above the limit of 32 MiB.");
        }
        return bytes;
    }
}

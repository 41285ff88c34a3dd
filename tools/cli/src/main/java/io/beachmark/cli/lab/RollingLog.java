package io.beachmark.cli.lab;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A log file that moves to {@code NAME.1} when it is full, replacing the one before.
 *
 * <p>Output that cannot be written is dropped: a full disk must not block the process that logs.
 */
final class RollingLog extends OutputStream {
    private final Path file;
    private final long maxBytes;
    private boolean failing;

    RollingLog(Path file, long maxBytes) {
        this.file = file;
        this.maxBytes = maxBytes;
    }

    Path file() {
        return file;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        try {
            if (Files.exists(file) && Files.size(file) + length > maxBytes) {
                Files.move(file, file.resolveSibling(file.getFileName() + ".1"), REPLACE_EXISTING);
            }
            try (OutputStream out = Files.newOutputStream(file, CREATE, APPEND)) {
                out.write(bytes, offset, length);
            }
            failing = false;
        } catch (IOException e) {
            if (!failing) {
                System.err.println("Cannot write to " + file + ": " + e.getMessage());
            }
            failing = true;
        }
    }
}

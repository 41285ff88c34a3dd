package io.beachmark.cli.files;

import io.beachmark.cli.terminal.CommandFailure;
import io.beachmark.events.json.Json;
import io.beachmark.mechanics.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the JSON files that a user names on the command line. */
public final class JsonFiles {
    private static final int LARGEST = 4 << 20;

    private JsonFiles() {}

    public static <T> T read(Path file, Class<T> type) throws IOException {
        FileCommand.requireFile(file);
        if (Files.size(file) > LARGEST) {
            throw new CommandFailure(file + ": it is too large to be a definition or a mapping.");
        }
        try {
            return Json.read(Files.readAllBytes(file), type);
        } catch (InvalidInputException e) {
            throw new CommandFailure(file + ": " + e.getMessage(), e);
        }
    }
}

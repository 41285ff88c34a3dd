package io.beachmark.mechanics;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Third-party files in the folder that {@code -Dreference.data} names. */
public final class ReferenceData {
    private ReferenceData() {}

    /** Returns a reference file, or reports the calling test as skipped if no folder is named. */
    public static Path file(String relativePath) {
        String folder = System.getProperty("reference.data", "");
        assumeFalse(folder.isBlank(), "needs -Dreference.data=FOLDER");
        return Path.of(folder, relativePath);
    }

    /** Returns the cells of a file separated by commas or blanks, without its heading lines. */
    public static List<List<String>> rows(String relativePath, int headingLines) {
        try {
            return Files.readAllLines(file(relativePath)).stream()
                    .skip(headingLines)
                    .filter(line -> !line.isBlank())
                    .map(line -> List.of(line.strip().split(line.contains(",") ? "," : "\\s+", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns one column of numbers, counted from 0. */
    public static double[] column(String relativePath, int headingLines, int column) {
        return rows(relativePath, headingLines).stream()
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .toArray();
    }
}

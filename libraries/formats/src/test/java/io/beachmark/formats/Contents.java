package io.beachmark.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.formats.headings.Heading;
import io.beachmark.mechanics.ReferenceData;
import io.beachmark.mechanics.Warning;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** All that a file holds, for tests to look at. */
public record Contents(
        FileFormat format, List<Channel> channels, List<double[]> values, List<Warning> warnings) {
    public static Contents of(String text) {
        return of(text.getBytes(UTF_8));
    }

    public static Contents of(byte[] content) {
        return of(content, ReadOptions.DETECT);
    }

    public static Contents of(byte[] content, ReadOptions options) {
        try (Recording recording = Recording.open(content, options)) {
            return of(recording, recording.rows());
        }
    }

    public static Contents of(Recording recording, Rows rows) {
        List<DoubleStream.Builder> columns =
                Stream.generate(DoubleStream::builder).limit(recording.channels().size()).toList();
        while (rows.next()) {
            for (int i = 0; i < columns.size(); i++) {
                Arrays.stream(rows.values(i), 0, rows.length(i)).forEach(columns.get(i));
            }
        }
        return new Contents(
                recording.format(),
                recording.channels(),
                columns.stream().map(c -> c.build().toArray()).toList(),
                rows.warnings());
    }

    public static byte[] reference(String path) {
        try {
            return Files.readAllBytes(ReferenceData.file(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public double[] column(int index) {
        return values.get(index);
    }

    public double[] column(String name) {
        return column(
                Heading.choose(channels.stream().map(Channel::heading).toList(), "name", name));
    }

    /** Returns each channel as "name" or "name|unit". */
    public List<String> labels() {
        return channels.stream()
                .map(c -> c.unit() == null ? c.name() : c.name() + "|" + c.unit())
                .toList();
    }

    public List<String> warningCodes() {
        return warnings.stream().map(Warning::code).toList();
    }
}

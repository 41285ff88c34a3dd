package io.beachmark.formats;

import java.nio.file.Path;
import java.util.List;

/** An open file of channels. Its memory use does not grow with the number of values. */
public interface Recording extends AutoCloseable {
    /**
     * Opens a file of any known format.
     *
     * @throws InvalidInputException saying why it cannot be read, and which option would help
     * @throws UncheckedIOException if the system cannot read it
     */
    static Recording open(Path file, ReadOptions options) {
        ByteSource source = ByteSource.open(file);
        try {
            return Detection.open(source, options);
        } catch (RuntimeException e) {
            source.close();
            throw e;
        }
    }

    static Recording open(byte[] content, ReadOptions options) {
        return Detection.open(ByteSource.of(content), options);
    }

    FileFormat format();

    List<Channel> channels();

    /** Returns the options that were given, with those that were found filled in. */
    ReadOptions options();

    /** Starts a pass from the first row. A pass that was started earlier must not be used again. */
    Rows rows();

    @Override
    void close();
}

package io.beachmark.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.formats.Channel;
import io.beachmark.formats.Delimiter;
import io.beachmark.formats.FileFormat;
import io.beachmark.formats.ReadOptions;
import io.beachmark.mechanics.Warning;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;

/**
 * How a file of rows is laid out. It can be saved as JSON, to go on reading the file later.
 *
 * @param options with the encoding and delimiter filled in, and the decimal mark once it is known
 * @param sources each channel as its heading has it, before names were made unique
 * @param blankChannels the channels that had no value in the first rows, and may hold remarks
 * @param headingKeys the words of the lines of headings and units, by which repeats are known
 * @param titles the first cells of the lines above the headings
 * @param shortestRow a last line with fewer cells, and no line end, has been cut off
 * @param start the position of the first row
 */
public record TextLayout(
        FileFormat format,
        ReadOptions options,
        List<Channel> sources,
        List<Integer> blankChannels,
        List<String> headingKeys,
        List<String> titles,
        int shortestRow,
        TextPosition start,
        List<Warning> warnings) {

    public List<Channel> channels() {
        return Channel.namedApart(sources);
    }

    Delimiter delimiter() {
        return Objects.requireNonNullElse(options.delimiter(), Delimiter.TAB);
    }

    Charset charset() {
        return options.encoding() == null ? UTF_8 : Charset.forName(options.encoding());
    }
}

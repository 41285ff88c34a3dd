package io.beachmark.formats;

import io.beachmark.formats.headings.Heading;
import io.beachmark.formats.headings.Units;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A column of numbers in a file.
 *
 * @param name the heading without its unit; no other channel of the file has the same
 * @param unit as the file states it; absent if it does not
 * @param rateHz absent unless the file's header states it
 */
public record Channel(String name, @Nullable String unit, @Nullable Double rateHz) {
    /** The most channels that a file may have. */
    public static final int MAX_COUNT = 4096;

    /** Returns a channel from what a header gives, where an empty unit or a step of 0 is none. */
    public static Channel of(String name, String unit, double stepSeconds) {
        double rate = 1 / stepSeconds;
        return new Channel(
                name.strip(),
                unit.isBlank() ? null : Units.tidy(unit, name),
                rate > 1e-12 && rate < 1e12 ? Double.valueOf(rate) : null);
    }

    /** Returns the channels with a name for each nameless one, and a number on each repeat. */
    public static List<Channel> namedApart(List<Channel> channels) {
        if (channels.size() > MAX_COUNT) {
            throw Refusal.of("The file has more than %d channels.", MAX_COUNT);
        }
        Set<String> taken = new HashSet<>();
        List<Channel> named = new ArrayList<>();
        for (Channel channel : channels) {
            String base = channel.name.isEmpty() ? "Column " + (named.size() + 1) : channel.name;
            String name = base;
            for (int repeat = 2; !taken.add(name); repeat++) {
                name = base + " #" + repeat;
            }
            named.add(new Channel(name, channel.unit, channel.rateHz));
        }
        return List.copyOf(named);
    }

    public Heading heading() {
        return new Heading(name, unit);
    }
}

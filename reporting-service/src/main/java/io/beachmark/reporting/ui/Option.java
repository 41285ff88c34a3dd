package io.beachmark.reporting.ui;

import io.beachmark.events.Messages;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One choice of a drop-down list. */
public record Option(String value, String label, boolean selected) {
    /** Offers constants in their order, by the names that they have in JSON. */
    public static <E extends Enum<E>> List<Option> ofConstants(
            List<E> all, Function<E, String> label, @Nullable E chosen) {
        return all.stream()
                .map(it -> new Option(Messages.jsonName(it.name()), label.apply(it), it == chosen))
                .toList();
    }

    /** Offers each name once, in order, and the chosen one even if nothing bears it any more. */
    public static List<Option> ofNames(Stream<String> names, String chosen) {
        List<String> offered =
                Stream.concat(names, Stream.of(chosen))
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList();
        return NaturalOrder.sorted(offered).stream()
                .map(name -> new Option(name, name, name.equals(chosen)))
                .toList();
    }
}

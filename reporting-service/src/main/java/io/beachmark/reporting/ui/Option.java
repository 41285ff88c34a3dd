package io.beachmark.reporting.ui;

import java.util.List;
import java.util.stream.Stream;

/** One choice of a drop-down list. */
public record Option(String value, String label, boolean selected) {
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

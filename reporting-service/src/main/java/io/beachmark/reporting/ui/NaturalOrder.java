package io.beachmark.reporting.ui;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Orders names as people do: rig-2 comes before rig-10, and case does not matter. */
public final class NaturalOrder {
    public static final Comparator<String> OF_NAMES =
            Comparator.comparing(NaturalOrder::key).thenComparing(Comparator.naturalOrder());

    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

    private NaturalOrder() {}

    /** Sorts names, reading each only once, which matters when there are hundreds. */
    public static List<String> sorted(Collection<String> names) {
        return names.stream()
                .map(name -> Map.entry(key(name), name))
                .sorted(
                        Map.Entry.<String, String>comparingByKey()
                                .thenComparing(Map.Entry.comparingByValue()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static String key(String name) {
        return NUMBER.matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(number -> "0".repeat(18 - number.group().length()) + number.group());
    }
}

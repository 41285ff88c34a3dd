package io.beachmark.reporting.pages.view;

import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;

/** Orders names as people do: rig-2 comes before rig-10, and case does not matter. */
public final class NaturalOrder {
    public static final Comparator<String> OF_NAMES =
            Comparator.comparing(NaturalOrder::key).thenComparing(Comparator.naturalOrder());

    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

    private NaturalOrder() {}

    private static String key(String name) {
        return NUMBER.matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(number -> "0".repeat(18 - number.group().length()) + number.group());
    }
}

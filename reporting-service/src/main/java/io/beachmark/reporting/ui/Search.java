package io.beachmark.reporting.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What someone typed in a search box. Every word must occur, in any case and any order. */
public final class Search {
    private final String text;
    private final List<String> words;

    public Search(@Nullable String text) {
        this.text = text == null ? "" : text.strip();
        this.words = List.of(this.text.toLowerCase(Locale.ROOT).split("\\s+", -1));
    }

    public String text() {
        return text;
    }

    public boolean matches(@Nullable String... fields) {
        if (text.isEmpty()) {
            return true;
        }
        String all =
                Arrays.stream(fields)
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(" "))
                        .toLowerCase(Locale.ROOT);
        return words.stream().allMatch(all::contains);
    }
}

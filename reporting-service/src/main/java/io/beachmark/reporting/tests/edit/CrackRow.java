package io.beachmark.reporting.tests.edit;

import static java.util.Objects.requireNonNullElse;

import io.beachmark.presentation.Formats;
import io.beachmark.reporting.ui.Links;
import io.beachmark.results.CrackCharts;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A crack reading as its table shows it. */
record CrackRow(CrackCharts.Reading reading) {
    public String cycle() {
        return Formats.count(reading.cycle());
    }

    public String length() {
        return Formats.number(reading.lengthMm(), 6);
    }

    /** Returns its crack, face and method, as far as they are given. */
    public String place() {
        return Stream.of(reading.crack(), reading.face(), reading.method())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" · "));
    }

    public String flags() {
        return reading.flags().stream().map(Formats::words).collect(Collectors.joining(", "));
    }

    public boolean superseded() {
        return reading.flags().contains("superseded");
    }

    /** Returns the query that tells this reading from the others of its test. */
    public String query() {
        return "cycle=%s&crack=%s&face=%s"
                .formatted(
                        reading.cycle(),
                        Links.encode(requireNonNullElse(reading.crack(), "")),
                        Links.encode(requireNonNullElse(reading.face(), "")));
    }

    boolean isAt(String cycle, String crack, String face) {
        return cycle.equals(Long.toString(reading.cycle()))
                && crack.equals(requireNonNullElse(reading.crack(), ""))
                && face.equals(requireNonNullElse(reading.face(), ""));
    }
}

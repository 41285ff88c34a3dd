package io.beachmark.reporting.ui;

import io.beachmark.presentation.Formats;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** A point in time. The browser shows it in the viewer's own time zone. */
public record Moment(Instant at) {
    private static final Duration JUST_NOW = Duration.ofSeconds(5);

    public String iso() {
        return at.truncatedTo(ChronoUnit.MILLIS).toString();
    }

    public String utc() {
        return Formats.utc(at);
    }

    /** Returns how far it lies from now, such as "3 min ago" or "in 2 h 10 min". */
    public String relative() {
        Duration age = Duration.between(at, Instant.now());
        if (age.abs().compareTo(JUST_NOW) < 0) {
            return "just now";
        }
        String length = Formats.duration(age.abs());
        return age.isNegative() ? "in " + length : length + " ago";
    }
}

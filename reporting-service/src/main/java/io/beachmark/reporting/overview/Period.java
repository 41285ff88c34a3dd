package io.beachmark.reporting.overview;

import java.time.Duration;
import java.util.stream.Stream;

/** How far back the utilisation goes, and in which steps. */
enum Period {
    HOUR("1 h", Duration.ofHours(1), Duration.ofMinutes(1)),
    DAY("24 h", Duration.ofDays(1), Duration.ofMinutes(15)),
    WEEK("7 d", Duration.ofDays(7), Duration.ofHours(2)),
    MONTH("30 d", Duration.ofDays(30), Duration.ofHours(12)),
    YEAR("365 d", Duration.ofDays(365), Duration.ofDays(5));

    final String label;
    final Duration length;
    final Duration step;

    Period(String label, Duration length, Duration step) {
        this.label = label;
        this.length = length;
        this.step = step;
    }

    /** Returns a week, or less for a lab that is younger. */
    static Period suiting(Duration age) {
        return Stream.of(HOUR, DAY)
                .filter(period -> age.compareTo(period.length) <= 0)
                .findFirst()
                .orElse(WEEK);
    }
}

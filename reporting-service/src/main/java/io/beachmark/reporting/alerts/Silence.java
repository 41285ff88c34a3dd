package io.beachmark.reporting.alerts;

import io.beachmark.events.SilenceSetup;
import io.beachmark.events.SilenceStarted;
import io.beachmark.mechanics.Warning;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A time for which nobody is notified of some alerts. What it leaves out matches anything. */
public record Silence(
        String id,
        @Nullable String machine,
        @Nullable String test,
        @Nullable String type,
        @Nullable String note,
        String by,
        Instant from,
        Instant until,
        List<Warning> warnings) {

    static Silence of(SilenceStarted event, Instant at) {
        SilenceSetup setup = event.getSetup();
        return new Silence(
                event.getId(),
                given(setup.getMachine()),
                given(setup.getTest()),
                given(setup.getType()),
                given(setup.getNote()),
                event.getActor(),
                at,
                at.plusMillis(Math.round(setup.getMinutes() * 60_000)),
                AlertTypes.warnings(Stream.ofNullable(given(setup.getType())).toList()));
    }

    public boolean covers(Alert alert) {
        return (machine == null || machine.equals(alert.machine()))
                && (test == null || test.equals(alert.test()))
                && (type == null || type.equals(alert.type()));
    }

    private static @Nullable String given(String text) {
        return text.isBlank() ? null : text;
    }
}

package io.beachmark.events;

import com.google.protobuf.Timestamp;
import io.beachmark.mechanics.Require;
import java.time.Instant;
import java.util.regex.Pattern;

/** Conventions that every event follows. */
public final class Events {
    /** The version of the events that this release writes. It reads all earlier ones. */
    public static final int FORMAT_VERSION = 1;

    /** The largest batch of readings in Protobuf form: a little over a million samples. */
    public static final int MAX_BATCH_BYTES = 8 * 1024 * 1024;

    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");

    private Events() {}

    /** Starts an entry in a test's log. */
    public static TestEvent.Builder testEvent(Instant acceptedAt, String actor) {
        return TestEvent.newBuilder()
                .setFormatVersion(FORMAT_VERSION)
                .setAcceptedAt(timestamp(acceptedAt))
                .setActor(actor);
    }

    /** Starts a step in an alert's life. */
    public static AlertEvent.Builder alertEvent(String alertId, Instant at) {
        return AlertEvent.newBuilder()
                .setFormatVersion(FORMAT_VERSION)
                .setAlertId(alertId)
                .setAt(timestamp(at));
    }

    /** Requires an id that is safe as it stands in a route, a key and a file name. */
    public static String requireId(String field, String id) {
        Require.that(
                ID.matcher(id).matches(),
                field,
                "must be 1 to 100 letters, digits, dots, hyphens or underscores,"
                        + " and start with a letter or digit");
        return id;
    }

    public static Timestamp timestamp(Instant instant) {
        return Timestamp.newBuilder()
                .setSeconds(instant.getEpochSecond())
                .setNanos(instant.getNano())
                .build();
    }

    public static Instant instant(Timestamp timestamp) {
        return Instant.ofEpochSecond(timestamp.getSeconds(), timestamp.getNanos());
    }
}

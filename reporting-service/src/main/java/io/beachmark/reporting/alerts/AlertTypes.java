package io.beachmark.reporting.alerts;

import io.beachmark.events.AlertType;
import io.beachmark.events.schema.Shape;
import io.beachmark.mechanics.Warning;
import io.beachmark.presentation.Formats;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The list of {@link AlertType}s, as forms offer it and as routes and silences are held to it. */
public final class AlertTypes {
    private AlertTypes() {}

    /** Returns a type in words, whether it is listed or not. */
    public static String title(String type) {
        return Formats.words(type).replace("Mqtt", "MQTT");
    }

    public static Shape choice() {
        return Shape.choice(
                Stream.of(AlertType.values())
                        .map(type -> new Shape.Choice(type.id(), title(type.id()), type.meaning()))
                        .toList());
    }

    /** Warns of each type that is not listed. It is no error, as released programs may name any. */
    public static List<Warning> warnings(List<String> types) {
        return types.stream()
                .distinct()
                .filter(type -> AlertType.find(type).isEmpty())
                .map(AlertTypes::unknown)
                .toList();
    }

    private static Warning unknown(String type) {
        Set<String> words = Set.copyOf(List.of(type.toLowerCase(Locale.ROOT).split("[^a-z]+", -1)));
        List<String> alike =
                Stream.of(AlertType.values())
                        .map(AlertType::id)
                        .filter(id -> Stream.of(id.split("-", -1)).anyMatch(words::contains))
                        .toList();
        return new Warning(
                "unknown-alert-type",
                "Beachmark never raises an alert of type \"%s\", so nothing will match it. "
                                .formatted(type)
                        + (alike.isEmpty()
                                ? "GET /api/v1/alerts/types lists the types."
                                : "Types with a like name: " + String.join(", ", alike) + "."));
    }
}

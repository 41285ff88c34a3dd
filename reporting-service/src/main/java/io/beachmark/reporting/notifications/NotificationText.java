package io.beachmark.reporting.notifications;

import io.beachmark.presentation.Formats;
import io.beachmark.reporting.alerts.Alert;
import io.beachmark.reporting.alerts.AlertTypes;
import io.beachmark.reporting.ui.Links;
import io.beachmark.reporting.ui.Moment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a notification says to a person, as plain text.
 *
 * @param title a single line
 * @param link the alert's page, if the lab knows its own public address
 */
record NotificationText(String title, List<String> lines, @Nullable String link) {
    static NotificationText of(PendingNotification pending, @Nullable String labUrl) {
        Alert alert = pending.alert();
        if (alert == null) {
            String line = "Alerts that are routed to " + pending.receiver().id() + " arrive here.";
            return new NotificationText("Test message from Beachmark", List.of(line), labUrl);
        }
        String status =
                switch (pending.notification().reason()) {
                    case ESCALATED -> "Not acknowledged";
                    case CLEARED -> "Cleared";
                    case RAISED, TEST -> Formats.words(alert.severity().name());
                };
        String title =
                (alert.simulated() ? "[Simulated] " : "")
                        + (status + ": " + AlertTypes.title(alert.type()))
                        + (alert.machine() == null ? "" : " on " + alert.machine());
        return new NotificationText(
                title.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " "),
                lines(alert),
                labUrl == null ? null : labUrl.replaceAll("/+$", "") + Links.alert(alert.id()));
    }

    String body() {
        return String.join("\n", lines) + (link == null ? "" : "\n" + link);
    }

    private static List<String> lines(Alert alert) {
        List<String> lines = new ArrayList<>();
        lines.add(alert.message());
        if (alert.test() != null) {
            lines.add("Test: " + alert.test());
        }
        if (alert.cycle() != null) {
            lines.add("Cycle: " + Formats.count(alert.cycle()));
        }
        lines.add("Raised: " + new Moment(alert.raisedAt()).utc());
        Alert.Step cleared = alert.cleared();
        if (cleared != null) {
            lines.add(
                    "Cleared: "
                            + new Moment(cleared.at()).utc()
                            + (cleared.by() == null ? "" : " by " + cleared.by())
                            + (cleared.note() == null ? "" : ": " + cleared.note()));
        }
        return List.copyOf(lines);
    }
}

package io.beachmark.reporting.notifications;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.beachmark.events.Messages;
import io.beachmark.events.json.Json;
import io.beachmark.reporting.alerts.Alert;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The JSON that each kind of web destination takes. Users' text is never markup in any. */
final class Payloads {
    /** The body of a Standard Webhook, with the wording for a receiver that only passes it on. */
    record Event(
            String type,
            Instant timestamp,
            @Nullable Alert data,
            String text,
            @Nullable String url) {}

    /** The body of a Slack incoming webhook. */
    record Slack(String text, boolean mrkdwn) {}

    private Payloads() {}

    static byte[] of(PendingNotification pending, NotificationText wording) {
        return Json.write(
                switch (pending.receiver().kind()) {
                    case SLACK -> slack(wording);
                    case TEAMS -> teams(wording);
                    default -> event(pending, wording);
                });
    }

    private static Event event(PendingNotification pending, NotificationText wording) {
        Notification notification = pending.notification();
        return new Event(
                "alert." + Messages.jsonName(notification.reason().name()),
                notification.createdAt(),
                pending.alert(),
                escaped(wording.title()),
                wording.link());
    }

    private static Slack slack(NotificationText wording) {
        return new Slack(escaped(wording.title() + "\n" + wording.body()), false);
    }

    /** Chat services read angle brackets as mentions and links. */
    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /**
     * An Adaptive Card, as a Teams workflow takes it. A TextRun, unlike a TextBlock, is literal.
     */
    private static ObjectNode teams(NotificationText wording) {
        ObjectNode message = Json.mapper().createObjectNode().put("type", "message");
        ObjectNode card =
                message.putArray("attachments")
                        .addObject()
                        .put("contentType", "application/vnd.microsoft.card.adaptive")
                        .putObject("content")
                        .put("type", "AdaptiveCard")
                        .put("version", "1.2");
        ArrayNode body = card.putArray("body");
        addLine(body, wording.title()).put("weight", "bolder");
        wording.lines().forEach(line -> addLine(body, line));
        if (wording.link() != null) {
            card.putArray("actions")
                    .addObject()
                    .put("type", "Action.OpenUrl")
                    .put("title", "Open in Beachmark")
                    .put("url", wording.link());
        }
        return message;
    }

    private static ObjectNode addLine(ArrayNode body, String text) {
        return body.addObject()
                .put("type", "RichTextBlock")
                .putArray("inlines")
                .addObject()
                .put("type", "TextRun")
                .put("text", text);
    }
}

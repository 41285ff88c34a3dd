package io.beachmark.reporting.notifications;

import io.beachmark.events.DestinationSetup;
import io.beachmark.events.HeartbeatSetup;
import io.beachmark.events.RouteSetup;
import io.beachmark.events.schema.Field;
import io.beachmark.events.schema.Shape;
import io.beachmark.mechanics.Warning;
import io.beachmark.presentation.Badge;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.Tone;
import io.beachmark.reporting.alerts.AlertTypes;
import io.beachmark.reporting.ui.Form;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The destinations and routes as their page shows them.
 *
 * @param history the newest first
 */
record SettingsView(
        List<DestinationWithSecrets> receivers,
        List<AlertRoute> rules,
        List<Notification> history,
        boolean mailIsOn,
        Heartbeat.@Nullable Shown heartbeat) {
    private static final String DESTINATIONS = "/api/v1/notifications/destinations/";
    private static final String ROUTES = "/api/v1/notifications/routes/";
    private static final String ID_HELP = "Letters, digits, dots and hyphens, such as ";
    private static final List<Shape.Choice> KINDS =
            List.of(
                    new Shape.Choice("email", "E-mail", ""),
                    new Shape.Choice("slack", "Slack", "Takes the URL of an incoming webhook."),
                    new Shape.Choice("teams", "Teams", "Takes the URL of a workflow's webhook."),
                    new Shape.Choice("webhook", "Webhook", "JSON, signed as a Standard Webhook."));

    record DestinationRow(
            String id,
            String kind,
            String target,
            @Nullable Badge health,
            boolean signed,
            String address,
            Form form) {}

    record RouteRow(
            String id, String sentence, List<Warning> warnings, String address, Form form) {}

    public boolean needsMailServer() {
        return !mailIsOn
                && receivers.stream().anyMatch(to -> to.kind() == DestinationSetup.Kind.EMAIL);
    }

    public List<DestinationRow> destinations() {
        return receivers.stream().map(this::row).toList();
    }

    public List<RouteRow> routes() {
        return rules.stream().map(this::row).toList();
    }

    public Form destinationForm() {
        return Form.of("PUT", DESTINATIONS + "{id}", destinationShape())
                .withPathField("id", "Name", ID_HELP + "night-shift.")
                .withButton("Add");
    }

    public Form routeForm() {
        return Form.of("PUT", ROUTES + "{id}", routeShape())
                .withPathField("id", "Name", ID_HELP + "failures.")
                .withButton("Add");
    }

    public Form heartbeatForm() {
        return Form.of(
                        "PUT",
                        "/api/v1/notifications/heartbeat",
                        withUrlOnOneLine(Shape.of(HeartbeatSetup.class)))
                .withValues(
                        heartbeat == null
                                ? null
                                : HeartbeatSetup.newBuilder()
                                        .setIntervalSeconds(heartbeat.intervalSeconds())
                                        .build());
    }

    public @Nullable Badge heartbeatState() {
        Notification.Attempt outcome = heartbeat == null ? null : heartbeat.outcome();
        return outcome == null
                ? null
                : new Badge(
                        "Last answer: " + outcome.detail(),
                        outcome.delivered() ? Tone.NEUTRAL : Tone.CRITICAL);
    }

    /** Changes with the destinations, so that a live page makes the forms that list them anew. */
    public int choicesKey() {
        return receivers.stream().map(DestinationWithSecrets::id).toList().hashCode();
    }

    private DestinationRow row(DestinationWithSecrets receiver) {
        Destination shown = receiver.shown(false);
        String address = DESTINATIONS + shown.id();
        return new DestinationRow(
                shown.id(),
                shown.kind() == Destination.Kind.EMAIL
                        ? "E-mail"
                        : Formats.words(shown.kind().name()),
                shown.host() == null ? String.join(", ", shown.recipients()) : shown.host() + "/…",
                health(shown.id()),
                shown.kind() == Destination.Kind.WEBHOOK,
                address,
                Form.of("PUT", address, destinationShape())
                        .withValues(receiver.setup().toBuilder().clearUrl().build()));
    }

    private @Nullable Badge health(String id) {
        Notification last =
                history.stream()
                        .filter(sent -> sent.destination().equals(id) && !sent.attempts().isEmpty())
                        .findFirst()
                        .orElse(null);
        if (last != null && !last.accepted().isEmpty() && !last.refused().isEmpty()) {
            return new Badge("Refused: " + String.join(", ", last.refused()), Tone.WARNING);
        }
        if (last != null && last.state() != Notification.State.DELIVERED) {
            return new Badge("Last message failed", Tone.CRITICAL);
        }
        if (rules.stream().noneMatch(route -> route.destination().equals(id))) {
            return new Badge("No route yet", Tone.WARNING);
        }
        return last == null ? null : new Badge("Last message delivered", Tone.GOOD);
    }

    private RouteRow row(AlertRoute route) {
        String address = ROUTES + route.id();
        Form form = Form.of("PUT", address, routeShape()).withValues(route.setup());
        return new RouteRow(route.id(), sentence(route), route.warnings(), address, form);
    }

    private static String sentence(AlertRoute route) {
        String which =
                switch (route.minSeverity()) {
                    case INFO -> "All alerts";
                    case WARNING -> "Warnings and critical alerts";
                    case CRITICAL -> "Critical alerts";
                };
        return which
                + (route.types().isEmpty() ? "" : " of type " + String.join(" or ", route.types()))
                + (route.machines().isEmpty() ? "" : " on " + String.join(" or ", route.machines()))
                + (" go to " + route.destination())
                + (route.delay().isZero()
                        ? " at once"
                        : " if not acknowledged within " + Formats.duration(route.delay()))
                + (route.sendCleared() ? ", and again when they clear." : ".");
    }

    private static Shape destinationShape() {
        Shape shape = Shape.of(DestinationSetup.class);
        return withUrlOnOneLine(shape.with(field(shape, "kind").withShape(Shape.choice(KINDS))));
    }

    private static Shape withUrlOnOneLine(Shape shape) {
        String help = field(shape, "url").help();
        return shape.with(new Field("url", "URL", "", help, false, Shape.of(Shape.Kind.TEXT)));
    }

    private Shape routeShape() {
        Shape shape = Shape.of(RouteSetup.class);
        List<Shape.Choice> choices =
                receivers.stream().map(to -> new Shape.Choice(to.id(), to.id(), "")).toList();
        return shape.with(field(shape, "destination").withShape(Shape.choice(choices)))
                .with(field(shape, "types").withShape(Shape.listOf(AlertTypes.choice())));
    }

    private static Field field(Shape shape, String name) {
        return shape.field(name).orElseThrow();
    }
}

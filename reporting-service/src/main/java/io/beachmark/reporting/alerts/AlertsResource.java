package io.beachmark.reporting.alerts;

import io.beachmark.events.AlertAcknowledged;
import io.beachmark.events.AlertCleared;
import io.beachmark.events.AlertNote;
import io.beachmark.events.AlertType;
import io.beachmark.events.BulkAcknowledgement;
import io.beachmark.events.Events;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.Paging;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.Require;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists alerts, the newest first, and takes people's answers to them. */
@Path("/api/v1/alerts")
@RolesAllowed(Roles.VIEWER)
class AlertsResource {

    private final AlertDirectory alertDirectory;
    private final SecurityIdentity caller;
    private final Clock clock;

    AlertsResource(AlertDirectory alertDirectory, SecurityIdentity caller, Clock clock) {
        this.clock = clock;
        this.alertDirectory = alertDirectory;
        this.caller = caller;
    }

    @GET
    public Page<Alert> list(@BeanParam AlertFilter filter, @BeanParam Paging paging) {
        return paging.of(alertDirectory.matching(filter.predicate()));
    }

    /** A type of alert, and when it is raised. */
    record ListedType(String type, String meaning) {}

    @GET
    @Path("types")
    public Page<ListedType> listAlertTypes(@BeanParam Paging paging) {
        return paging.of(
                Stream.of(AlertType.values())
                        .map(type -> new ListedType(type.id(), type.meaning()))
                        .toList());
    }

    @GET
    @Path("{id}")
    public Alert alert(String id) {
        return alertDirectory.require(id);
    }

    /** Says that someone is dealing with an alert, which stops its escalation. */
    @POST
    @Path("{id}/acknowledge")
    @RolesAllowed(Roles.ENGINEER)
    public Alert acknowledge(String id, @Nullable AlertNote body) {
        AlertAcknowledged.Builder said =
                AlertAcknowledged.newBuilder().setActor(user()).setNote(noteOf(body));
        if (alertDirectory.require(id).acknowledged() == null) {
            alertDirectory.write(id, Events.alertEvent(id, clock.instant()).setAcknowledged(said));
        }
        Alert alert = alertDirectory.require(id);
        requireOwn(alert.acknowledged(), said.getNote(), "acknowledged");
        return alert;
    }

    /**
     * What became of the alerts that were named.
     *
     * @param alreadyAnswered those that had been acknowledged or cleared, and stay as they were
     */
    record BulkReceipt(List<String> acknowledged, List<String> alreadyAnswered) {}

    /** Acknowledges several alerts, or none if one of them does not exist. */
    @POST
    @Path("acknowledge")
    @RolesAllowed(Roles.ENGINEER)
    public BulkReceipt acknowledgeAlerts(@Nullable BulkAcknowledgement body) {
        BulkAcknowledgement asked = Require.present("ids", body);
        Require.that(
                asked.getIdsCount() <= AlertDirectory.MOST_AT_ONCE,
                "ids",
                "must hold at most " + AlertDirectory.MOST_AT_ONCE + " alerts");
        alertDirectory.catchUp();
        for (int i = 0; i < asked.getIdsCount(); i++) {
            Require.that(
                    alertDirectory.wasRaised(asked.getIds(i)),
                    "ids[" + i + "]",
                    "must be the id of an alert");
        }
        List<String> ids = asked.getIdsList().stream().distinct().toList();
        AlertAcknowledged said =
                AlertAcknowledged.newBuilder()
                        .setActor(user())
                        .setNote(asked.getNote().strip())
                        .build();
        alertDirectory.writeAll(
                ids.stream()
                        .filter(id -> alertDirectory.require(id).state() == Alert.State.RAISED)
                        .map(
                                id ->
                                        Events.alertEvent(id, clock.instant())
                                                .setAcknowledged(said)
                                                .build())
                        .toList());
        Predicate<String> own =
                id -> isOwn(alertDirectory.require(id).acknowledged(), said.getNote());
        return new BulkReceipt(
                ids.stream().filter(own).toList(), ids.stream().filter(own.negate()).toList());
    }

    @POST
    @Path("{id}/clear")
    @RolesAllowed(Roles.ENGINEER)
    public Alert clear(String id, @Nullable AlertNote body) {
        AlertCleared.Builder said =
                AlertCleared.newBuilder().setActor(user()).setNote(noteOf(body));
        if (alertDirectory.require(id).cleared() == null) {
            alertDirectory.write(id, Events.alertEvent(id, clock.instant()).setCleared(said));
        }
        Alert alert = alertDirectory.require(id);
        requireOwn(alert.cleared(), said.getNote(), "cleared");
        return alert;
    }

    /** The first answer stands. A repeat of it is harmless, but another must not vanish unseen. */
    private void requireOwn(Alert.@Nullable Step step, String note, String verb) {
        Alert.Step first = Objects.requireNonNull(step);
        if (!isOwn(first, note)) {
            String who = Objects.requireNonNullElse(first.by(), "itself");
            throw new ProblemException(409, "The alert was already " + verb + " by " + who + ".");
        }
    }

    private boolean isOwn(Alert.@Nullable Step step, String note) {
        return step != null
                && user().equals(step.by())
                && note.equals(Objects.requireNonNullElse(step.note(), ""));
    }

    private String user() {
        return caller.getPrincipal().getName();
    }

    private static String noteOf(@Nullable AlertNote body) {
        return body == null ? "" : body.getNote().strip();
    }
}

package io.beachmark.reporting.alerts;

import io.beachmark.events.Events;
import io.beachmark.events.SilenceEnded;
import io.beachmark.events.SilenceSetup;
import io.beachmark.events.SilenceStarted;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.Paging;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.Require;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Starts, lists and ends silences. */
@Path("/api/v1/silences")
@RolesAllowed(Roles.ENGINEER)
class SilencesResource {
    private static final long LONGEST_MINUTES = Duration.ofDays(30).toMinutes();

    private final AlertDirectory alertDirectory;
    private final SecurityIdentity caller;
    private final Clock clock;

    SilencesResource(AlertDirectory alertDirectory, SecurityIdentity caller, Clock clock) {
        this.clock = clock;
        this.alertDirectory = alertDirectory;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Page<Silence> list(@BeanParam Paging paging) {
        return paging.of(alertDirectory.silences());
    }

    @POST
    public RestResponse<Silence> startSilence(@Nullable SilenceSetup body) {
        SilenceSetup setup = Require.present("minutes", body);
        Require.that(
                setup.getMinutes() <= LONGEST_MINUTES,
                "minutes",
                "must be at most " + LONGEST_MINUTES + ", which is 30 days");
        Instant now = clock.instant();
        SilenceStarted started =
                SilenceStarted.newBuilder()
                        .setId(UUID.randomUUID().toString())
                        .setActor(caller.getPrincipal().getName())
                        .setSetup(setup)
                        .build();
        alertDirectory.write(
                started.getId(), Events.alertEvent("", now).setSilenceStarted(started));
        return RestResponse.status(RestResponse.Status.CREATED, Silence.of(started, now));
    }

    @DELETE
    @Path("{id}")
    public void endSilence(String id) {
        alertDirectory.catchUp();
        if (alertDirectory.silences().stream().noneMatch(silence -> silence.id().equals(id))) {
            throw ProblemException.notFound("There is no such silence in force.");
        }
        SilenceEnded.Builder ended =
                SilenceEnded.newBuilder().setId(id).setActor(caller.getPrincipal().getName());
        alertDirectory.write(id, Events.alertEvent("", clock.instant()).setSilenceEnded(ended));
    }
}

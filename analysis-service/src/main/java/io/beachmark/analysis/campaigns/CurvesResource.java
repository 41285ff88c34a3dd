package io.beachmark.analysis.campaigns;

import io.beachmark.events.Curve;
import io.beachmark.events.Events;
import io.beachmark.events.Messages;
import io.beachmark.events.SavedCurve;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.Paging;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.results.SavedCurves;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.results.CampaignFits;
import io.beachmark.results.CampaignResult;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The routes of saved S-N curves. */
@Path("/api/v1/analysis/curves")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
class CurvesResource {
    private final Campaigns campaigns;
    private final CampaignPublisher publisher;
    private final SavedCurves saved;
    private final SecurityIdentity caller;
    private final Clock clock;

    CurvesResource(
            Campaigns campaigns,
            CampaignPublisher publisher,
            SavedCurves saved,
            SecurityIdentity caller,
            Clock clock) {
        this.clock = clock;
        this.campaigns = campaigns;
        this.publisher = publisher;
        this.saved = saved;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List the saved S-N curves")
    public Page<SavedCurve> curves(@BeanParam Paging paging) {
        return paging.of(saved.all());
    }

    @GET
    @Path("{name}")
    @Operation(summary = "Get a saved S-N curve")
    public SavedCurve curve(String name) {
        return saved.find(name)
                .orElseThrow(
                        () -> ProblemException.notFound("There is no saved curve " + name + "."));
    }

    /** Saves a campaign's fit as it stands. A name means the same numbers for ever. */
    @PUT
    @Path("{name}")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(summary = "Save a campaign's fit under a name")
    public RestResponse<SavedCurve> saveCurve(String name, CampaignFits.@Nullable Choice choice) {
        SavedCurve fitted = fitted(Events.requireId("name", name), Require.present("body", choice));
        Optional<SavedCurve> earlier = saved.find(name);
        SavedCurve held = earlier.orElseGet(() -> saved.add(fitted));
        if (!held.getCurve().equals(fitted.getCurve())) {
            throw new ProblemException(
                    409,
                    "Another curve is saved as "
                            + name
                            + ", and tests may rest on it. Choose a new name.");
        }
        publisher.publishIndex();
        return RestResponse.status(
                earlier.isEmpty() ? RestResponse.Status.CREATED : RestResponse.Status.OK, held);
    }

    private SavedCurve fitted(String name, CampaignFits.Choice choice) {
        CampaignResult campaign = campaigns.result(choice.campaign());
        Optional<CampaignFits> fits = Optional.ofNullable(campaign.fits());
        CampaignFits.FittedCurve fitted =
                Optional.ofNullable(choice.fit())
                        .or(
                                () ->
                                        fits.flatMap(CampaignFits::conclusion)
                                                .map(CampaignFits.Conclusion::fit))
                        .flatMap(fit -> fits.flatMap(all -> all.fitted(fit)))
                        .orElseThrow(
                                () ->
                                        new InvalidInputException(
                                                "fit",
                                                "is not one that this campaign's specimens give"));
        SnCurve curve = fitted.curve();
        return SavedCurve.newBuilder()
                .setName(name)
                .setCurve(InvalidInputException.at("fit", () -> Messages.check(message(curve))))
                .setCampaign(choice.campaign())
                .setFit(Messages.jsonName(fitted.fit().name()))
                .setSimulated(campaign.summary().simulated())
                .setSavedAt(Events.timestamp(clock.instant()))
                .setActor(caller.getPrincipal().getName())
                .build();
    }

    private static Curve message(SnCurve curve) {
        Curve.Builder message =
                Curve.newBuilder()
                        .setMeasure(Curve.Measure.valueOf(curve.measure().name()))
                        .setStressMpa(curve.stressMpa())
                        .setCycles(curve.cycles())
                        .setSlope(curve.slope());
        Optional.ofNullable(curve.kneeCycles()).ifPresent(message::setKneeCycles);
        Optional.ofNullable(curve.secondSlope()).ifPresent(message::setSecondSlope);
        Optional.ofNullable(curve.belowKnee())
                .ifPresent(rule -> message.setBelowKnee(Curve.BelowKnee.valueOf(rule.name())));
        return message.build();
    }
}

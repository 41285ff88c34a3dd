package io.beachmark.ndt.api;

import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.Paging;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.ndt.Verdict;
import io.beachmark.ndt.register.InspectionEvents;
import io.beachmark.ndt.register.InspectionLog;
import io.beachmark.ndt.register.Snapshot;
import io.beachmark.results.inspections.Dossier;
import io.beachmark.results.inspections.InspectionPlan;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Each specimen's dossier, and the plan by which it is assessed. */
@Path("/api/v1/ndt/specimens")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
class SpecimensResource {
    /** A specimen in a list. */
    record Entry(
            String specimen,
            @Nullable Verdict verdict,
            int inspectionCount,
            int flawCount,
            @Nullable Long remainingCycles,
            Dossier.@Nullable Due due) {
        static Entry of(Dossier dossier) {
            return new Entry(
                    dossier.specimen(),
                    dossier.verdict(),
                    dossier.inspections().size(),
                    dossier.flaws().size(),
                    dossier.remainingCycles(),
                    dossier.due());
        }
    }

    private final InspectionLog inspectionLog;
    private final SecurityIdentity caller;

    SpecimensResource(InspectionLog inspectionLog, SecurityIdentity caller) {
        this.inspectionLog = inspectionLog;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List the specimens that have inspections or a plan")
    public Page<Entry> list(@BeanParam Paging paging) {
        Page<Snapshot> page = paging.of(inspectionLog.current().specimens());
        return new Page<>(
                page.items().stream().map(specimen -> Entry.of(specimen.dossier())).toList(),
                page.total(),
                page.nextOffset());
    }

    @GET
    @Path("{specimen}")
    @Operation(summary = "Read a specimen's inspections, flaws, remaining life and next inspection")
    public Dossier read(String specimen) {
        return inspectionLog
                .current()
                .specimen(specimen)
                .orElseThrow(
                        () ->
                                ProblemException.notFound(
                                        "Specimen " + specimen + " has no inspection and no plan."))
                .dossier();
    }

    @PUT
    @Path("{specimen}/plan")
    @RolesAllowed({Roles.INSPECTOR, Roles.ENGINEER})
    @Operation(summary = "Set how a specimen's flaws are assessed and when it is inspected")
    public Dossier plan(String specimen, @Nullable InspectionPlan plan) {
        inspectionLog.enter(
                InspectionEvents.plan(specimen, Require.present("body", plan)),
                caller.getPrincipal().getName());
        return read(specimen);
    }
}

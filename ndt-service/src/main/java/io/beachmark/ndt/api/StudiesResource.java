package io.beachmark.ndt.api;

import io.beachmark.kit.access.Roles;
import io.beachmark.kit.calculators.CalculationPool;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.Paging;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.ndt.pod.PodFit;
import io.beachmark.mechanics.ndt.pod.PodStudy;
import io.beachmark.ndt.register.InspectionEvents;
import io.beachmark.ndt.register.InspectionLog;
import io.beachmark.results.inspections.SavedStudy;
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

/** The detection studies from which inspections take their detection limit. */
@Path("/api/v1/ndt/pod-studies")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
class StudiesResource {
    private final InspectionLog inspectionLog;
    private final CalculationPool calculations;
    private final SecurityIdentity caller;

    StudiesResource(
            InspectionLog inspectionLog, CalculationPool calculations, SecurityIdentity caller) {
        this.calculations = calculations;
        this.inspectionLog = inspectionLog;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List the detection studies")
    public Page<SavedStudy> list(@BeanParam Paging paging) {
        return paging.of(inspectionLog.current().studies());
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a detection study with its fit")
    public SavedStudy read(String id) {
        return inspectionLog
                .current()
                .study(id)
                .orElseThrow(
                        () -> ProblemException.notFound("There is no detection study " + id + "."));
    }

    @PUT
    @Path("{id}")
    @RolesAllowed(Roles.INSPECTOR)
    @Operation(summary = "Fit and save a detection study; saved inspections keep the fit they had")
    public SavedStudy save(String id, @Nullable PodStudy study) {
        PodStudy given = Require.present("body", study);
        PodFit fit = calculations.run(() -> PodFit.of(given));
        inspectionLog.enter(
                InspectionEvents.study(id, given, fit), caller.getPrincipal().getName());
        return read(id);
    }
}

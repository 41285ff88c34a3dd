package io.beachmark.ndt.api;

import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.Paging;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.ndt.acceptance.RuleSet;
import io.beachmark.ndt.register.InspectionEvents;
import io.beachmark.ndt.register.InspectionLog;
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

/** The acceptance rules in force, and every version that has been. */
@Path("/api/v1/ndt/rules")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
class RulesResource {
    private final InspectionLog inspectionLog;
    private final SecurityIdentity caller;

    RulesResource(InspectionLog inspectionLog, SecurityIdentity caller) {
        this.inspectionLog = inspectionLog;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Read the acceptance rules in force")
    public RuleSet inForce() {
        return inspectionLog.current().rules();
    }

    @PUT
    @RolesAllowed(Roles.ADMINISTRATOR)
    @Operation(summary = "Put a rule set in force for inspections saved from now on")
    public RuleSet adopt(@Nullable RuleSet body) {
        RuleSet rules = Require.present("body", body);
        inspectionLog.enter(InspectionEvents.adopt(rules), caller.getPrincipal().getName());
        return rules;
    }

    @GET
    @Path("versions")
    @Operation(summary = "List every rule set, the oldest first")
    public Page<RuleSet> versions(@BeanParam Paging paging) {
        return paging.of(inspectionLog.current().ruleSets());
    }

    @GET
    @Path("versions/{version}")
    @Operation(summary = "Read the rule set that a verdict cites")
    public RuleSet version(String version) {
        return inspectionLog
                .current()
                .ruleSet(version)
                .orElseThrow(
                        () -> ProblemException.notFound("There is no rule set " + version + "."));
    }
}

package io.beachmark.analysis.worker;

import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.store.Store;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestResponse;

/** Empties the database. Every worker notices, and fills it again from the log. */
@Path("/api/v1/analysis/rebuild")
@RolesAllowed(Roles.ADMINISTRATOR)
class RebuildResource {
    private final Store store;
    private final Assignment assignment;

    RebuildResource(Store store, Assignment assignment) {
        this.store = store;
        this.assignment = assignment;
    }

    @POST
    public RestResponse<Void> rebuild() {
        if (!assignment.isLogWhole()) {
            throw new ProblemException(
                    409,
                    "Retention has removed the start of the log, so a rebuild would lose results.");
        }
        store.drop();
        // A worker may have begun again between the dropping of two collections.
        store.collection(Checkpoints.COLLECTION).drop();
        return RestResponse.accepted();
    }
}

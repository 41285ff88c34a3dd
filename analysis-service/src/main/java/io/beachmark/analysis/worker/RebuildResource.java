package io.beachmark.analysis.worker;

import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.log.KafkaClients;
import io.beachmark.kit.log.Topic;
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
    private final KafkaClients kafka;

    RebuildResource(Store store, KafkaClients kafka) {
        this.store = store;
        this.kafka = kafka;
    }

    @POST
    public RestResponse<Void> rebuild() {
        if (kafka.firstOffsets(Topic.TEST_EVENTS).values().stream().anyMatch(first -> first > 0)) {
            throw new ProblemException(
                    409,
                    "Retention has removed the start of the log, so a rebuild would lose results.");
        }
        store.drop();
        // A worker may have begun again between the dropping of two collections.
        store.collection(MongoWorkerStore.CHECKPOINTS).drop();
        return RestResponse.accepted();
    }
}

package io.beachmark.kit.http;

import com.mongodb.MongoException;
import io.beachmark.kit.UnavailableException;
import io.beachmark.mechanics.InvalidInputException;
import io.quarkus.security.ForbiddenException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever ends a request into a problem document. */
class ProblemMapper {
    private static final Logger LOG = Logger.getLogger(ProblemMapper.class);

    @ServerExceptionMapper
    Response invalid(InvalidInputException e) {
        String field = e.field().isEmpty() ? null : e.field();
        return Problem.of(400, String.valueOf(e.getMessage()), field).toResponse();
    }

    @ServerExceptionMapper
    Response stated(ProblemException e) {
        return e.problem().toResponse();
    }

    @ServerExceptionMapper(ForbiddenException.class)
    Response forbidden() {
        return Problem.of(403, "Your role does not allow this.").toResponse();
    }

    @ServerExceptionMapper
    Response unavailable(UnavailableException e) {
        LOG.debug("A request was put off", e);
        return Problem.of(503, e.getMessage() + " Send the request again.").toResponse();
    }

    @ServerExceptionMapper
    Response storeAway(MongoException e) {
        LOG.warnf("The result store did not answer: %s", e.getMessage());
        return Problem.of(503, "The result store did not answer. Try again shortly.").toResponse();
    }

    @ServerExceptionMapper
    Response unmatched(WebApplicationException e) {
        if (e.getCause() instanceof InvalidInputException refusal) {
            return invalid(refusal);
        }
        int status = e.getResponse().getStatus();
        String detail =
                switch (status) {
                    case 404 -> "There is nothing at this address.";
                    case 405 -> "This address does not take that method.";
                    case 406 -> "This address cannot answer in a type that Accept allows.";
                    case 415 -> "This address does not take that Content-Type.";
                    default -> String.valueOf(e.getMessage());
                };
        return status < 400 ? e.getResponse() : Problem.of(status, detail).toResponse();
    }

    @ServerExceptionMapper
    Response unexpected(Exception e) {
        LOG.error("A request failed", e);
        return Problem.of(500, "The service failed. Its log has the cause.").toResponse();
    }
}

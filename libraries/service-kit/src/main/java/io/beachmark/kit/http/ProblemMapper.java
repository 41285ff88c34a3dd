package io.beachmark.kit.http;

import io.beachmark.mechanics.InvalidInputException;
import io.quarkus.security.ForbiddenException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever ends a request into a problem document. */
class ProblemMapper {
    @ServerExceptionMapper(ForbiddenException.class)
    Response forbidden() {
        return Problem.of(403, "Your role does not allow this.").toResponse();
    }

    @ServerExceptionMapper
    Response unmatched(WebApplicationException e) {
        if (e.getCause() instanceof InvalidInputException refusal) {
            return other(refusal);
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
    Response other(Exception e) {
        return Problem.of(e).toResponse();
    }
}

package io.beachmark.reporting.clients;

import io.beachmark.events.json.Json;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.http.Problem;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.InvalidInputException;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.function.Supplier;

/** Throws another service's refusal again in its own words, and says so when it does not answer. */
@Interceptor
@ServiceCall("")
@Priority(Interceptor.Priority.APPLICATION)
public class ServiceFailures {
    /** Makes a call, and returns nothing where the service answers 404. */
    public static <T> Optional<T> unlessMissing(Supplier<T> call) {
        try {
            return Optional.of(call.get());
        } catch (ProblemException refusal) {
            if (refusal.problem().status() != 404) {
                throw refusal;
            }
            return Optional.empty();
        }
    }

    @AroundInvoke
    Object translate(InvocationContext call) throws Exception {
        try {
            return call.proceed();
        } catch (WebApplicationException e) {
            throw refusal(e.getResponse());
        } catch (ProcessingException e) {
            String service = call.getInterceptorBinding(ServiceCall.class).value();
            throw new UnavailableException("The " + service + " service is away.", e);
        }
    }

    private static RuntimeException refusal(Response answer) {
        if (!String.valueOf(answer.getMediaType()).startsWith(Problem.MEDIA_TYPE)) {
            return new ProblemException(answer.getStatus(), "The request was refused.");
        }
        Problem problem = Json.readTrusted(answer.readEntity(byte[].class), Problem.class);
        String field = problem.field();
        return field != null && problem.detail().startsWith(field + " ")
                ? new InvalidInputException(field, problem.detail().substring(field.length() + 1))
                : new ProblemException(problem.status(), problem.detail());
    }
}

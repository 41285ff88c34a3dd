package io.beachmark.kit.audit;

import com.google.protobuf.Message;
import io.beachmark.events.AuditEvent;
import io.beachmark.kit.access.Caller;
import io.beachmark.kit.limits.DiskWatch;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response.Status;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.jspecify.annotations.Nullable;

/**
 * Records every request for a change before it is served, and its outcome before it is answered.
 * The action is the name of the resource's method: {@code issueToken} gives {@code issue-token}.
 */
class AuditFilter {
    private static final String ATTEMPT = AuditFilter.class.getName();

    private final AuditTrail trail;

    AuditFilter(AuditTrail trail) {
        this.trail = trail;
    }

    /** Comes after the other filters, so that what they refuse writes nothing. */
    @ServerRequestFilter(priority = Priorities.USER + 1000)
    Uni<Void> begin(ContainerRequestContext request, ResourceInfo route, RoutingContext context) {
        Caller caller = Caller.find(context).orElse(null);
        if (caller == null
                || !Changes.isChange(request.getMethod(), route)
                || route.getResourceMethod().isAnnotationPresent(Unaudited.class)) {
            return Uni.createFrom().voidItem();
        }
        String action = hyphenated(route.getResourceMethod().getName());
        String path = request.getUriInfo().getPath();
        return blocking(context, () -> context.put(ATTEMPT, trail.attempt(caller, action, path)));
    }

    @ServerResponseFilter
    Uni<Void> settle(
            ResteasyReactiveContainerRequestContext request,
            ContainerResponseContext response,
            RoutingContext context) {
        AuditEvent attempt = context.remove(ATTEMPT);
        if (attempt == null) {
            return Uni.createFrom().voidItem();
        }
        if (AuditTrail.isRecordedElsewhere(context) || isRefusal(response)) {
            return blocking(context, () -> trail.withdraw(attempt));
        }
        if (response.getStatus() >= 500) {
            // A write that Kafka did not confirm may still have been made, so the attempt stands.
            return Uni.createFrom().voidItem();
        }
        Object sent = sent((ResteasyReactiveRequestContext) request.getServerRequestContext());
        return blocking(context, () -> trail.confirm(attempt, sent));
    }

    private static boolean isRefusal(ContainerResponseContext response) {
        return response.getStatusInfo().getFamily() == Status.Family.CLIENT_ERROR
                || DiskWatch.isRefusal(response.getEntity());
    }

    private static Uni<Void> blocking(RoutingContext context, Runnable write) {
        if (!Context.isOnEventLoopThread()) {
            write.run();
            return Uni.createFrom().voidItem();
        }
        Callable<Object> task = Executors.callable(write);
        return Uni.createFrom()
                .completionStage(context.vertx().executeBlocking(task, false).toCompletionStage())
                .replaceWithVoid();
    }

    private static String hyphenated(String camelCase) {
        return camelCase.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }

    private static @Nullable Object sent(ResteasyReactiveRequestContext request) {
        Object body = request.getRequestEntity();
        if (body instanceof Record || body instanceof Message) {
            return body;
        }
        FormData form = request.getFormData();
        if (form == null) {
            return null;
        }
        Map<String, Object> fields = new TreeMap<>();
        for (String name : form) {
            List<String> values = form.get(name).stream().map(AuditFilter::text).toList();
            if (!values.equals(List.of(""))) {
                fields.put(name, values.size() == 1 ? values.get(0) : values);
            }
        }
        return fields.isEmpty() ? null : fields;
    }

    private static String text(FormValue value) {
        return String.valueOf(value.isFileItem() ? value.getFileName() : value.getValue());
    }
}

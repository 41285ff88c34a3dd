package io.beachmark.kit.audit;

import com.google.protobuf.Message;
import io.beachmark.kit.access.Caller;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ResourceInfo;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.jspecify.annotations.Nullable;

/**
 * Records every request that changed something, before it is answered. The action is the name of
 * the resource's method: {@code issueToken} gives {@code issue-token}.
 */
class AuditFilter {
    private final AuditTrail trail;

    AuditFilter(AuditTrail trail) {
        this.trail = trail;
    }

    @ServerResponseFilter
    Uni<Void> record(
            ResteasyReactiveContainerRequestContext request,
            ContainerResponseContext response,
            ResourceInfo route,
            RoutingContext context) {
        Caller caller = Caller.find(context).orElse(null);
        if (caller == null
                || response.getStatus() >= 400
                || !Changes.isChange(request.getMethod(), route)
                || route.getResourceMethod().isAnnotationPresent(Unaudited.class)
                || AuditTrail.isRecordedElsewhere(context)) {
            return Uni.createFrom().voidItem();
        }
        String action = hyphenated(route.getResourceMethod().getName());
        String path = request.getUriInfo().getPath();
        Object sent = sent((ResteasyReactiveRequestContext) request.getServerRequestContext());
        if (!Context.isOnEventLoopThread()) {
            trail.record(caller, action, path, sent);
            return Uni.createFrom().voidItem();
        }
        return Uni.createFrom()
                .completionStage(
                        context.vertx()
                                .<Void>executeBlocking(
                                        () -> {
                                            trail.record(caller, action, path, sent);
                                            return null;
                                        },
                                        false)
                                .toCompletionStage());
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

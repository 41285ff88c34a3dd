package io.beachmark.reporting.clients;

import io.beachmark.kit.access.Credentials;
import io.beachmark.kit.audit.AuditTrail;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.ext.Provider;

/** Passes the user's token on, so that the called service checks roles and audits for itself. */
@Provider
@Singleton
public class CallerToken implements ClientRequestFilter {
    private final CurrentVertxRequest current;

    CallerToken(CurrentVertxRequest current) {
        this.current = current;
    }

    @Override
    public void filter(ClientRequestContext call) {
        RoutingContext served = current.getCurrent();
        if (served == null) {
            return; // a scheduled task, which calls only routes that are open to all
        }
        Credentials.token(served.request())
                .ifPresent(
                        token -> call.getHeaders().putSingle("Authorization", "Bearer " + token));
        if (!call.getMethod().equals("GET")) {
            AuditTrail.recordedElsewhere(served);
        }
    }
}

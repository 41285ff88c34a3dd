package io.beachmark.reporting.gateway;

import io.beachmark.kit.access.Caller;
import io.beachmark.kit.results.TestDirectory;
import io.beachmark.reporting.results.NotFound;
import io.beachmark.results.TestSummary;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Holds a machine's token to its own tests. On any route here that is open to the machine role, the
 * path's {@code id} must be that of one of them.
 */
class MachineScope {
    private final TestDirectory directory;

    MachineScope(TestDirectory directory) {
        this.directory = directory;
    }

    @ServerRequestFilter
    void check(UriInfo address, RoutingContext request) {
        Caller rig = Caller.find(request).filter(caller -> caller.machine() != null).orElse(null);
        String id = rig == null ? null : address.getPathParameters().getFirst("id");
        if (rig != null && id != null) {
            TestSummary test = directory.find(id).orElseThrow(() -> NotFound.result(id));
            rig.requireMachine(test.machine());
        }
    }
}

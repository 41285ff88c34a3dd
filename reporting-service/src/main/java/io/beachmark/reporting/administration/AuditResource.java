package io.beachmark.reporting.administration;

import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.Paging;
import io.beachmark.reporting.ui.Search;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Serves the audit trail. */
@Path("/api/v1/audit")
@RolesAllowed(Roles.ADMINISTRATOR)
class AuditResource {
    private final RecentAuditEntries entries;

    AuditResource(RecentAuditEntries entries) {
        this.entries = entries;
    }

    @GET
    @Operation(summary = "List who changed what, the newest first")
    public Page<AuditEntry> list(
            @RestQuery @Nullable String user,
            @RestQuery @Nullable String action,
            @RestQuery @Nullable String q,
            @BeanParam Paging paging) {
        return paging.of(entries.matching(user, action, new Search(q)));
    }
}

package io.beachmark.reporting.administration;

import io.beachmark.kit.access.Roles;
import io.beachmark.reporting.ui.Listing;
import io.beachmark.reporting.ui.Moment;
import io.beachmark.reporting.ui.Option;
import io.beachmark.reporting.ui.Search;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Shows the audit trail. */
@Path("/audit")
@RolesAllowed(Roles.ADMINISTRATOR)
@Produces(MediaType.TEXT_HTML)
@Blocking
class AuditPage {
    private static final int ROWS_PER_PAGE = 50;

    private final RecentAuditEntries entries;

    AuditPage(RecentAuditEntries entries) {
        this.entries = entries;
    }

    /** An entry as the table shows it. */
    public record Row(AuditEntry entry, Moment at) {}

    @CheckedTemplate(basePath = "administration")
    static class Templates {
        static native TemplateInstance audit(
                Listing<Row> rows, Search search, List<Option> users, List<Option> actions);
    }

    @GET
    public TemplateInstance page(
            @RestQuery @Nullable String user,
            @RestQuery @Nullable String action,
            @RestQuery @Nullable String q,
            UriInfo request) {
        Search search = new Search(q);
        Listing<Row> rows =
                Listing.of(entries.matching(user, action, search), ROWS_PER_PAGE, request)
                        .map(entry -> new Row(entry, new Moment(entry.at())));
        return Templates.audit(
                rows, search, options(AuditEntry::user, user), options(AuditEntry::action, action));
    }

    private List<Option> options(Function<AuditEntry, String> field, @Nullable String chosen) {
        return entries.newestFirst().stream()
                .map(field)
                .distinct()
                .sorted()
                .map(value -> new Option(value, value, value.equals(chosen)))
                .toList();
    }
}

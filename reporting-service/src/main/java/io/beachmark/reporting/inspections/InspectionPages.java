package io.beachmark.reporting.inspections;

import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Choices;
import io.beachmark.mechanics.ndt.Technique;
import io.beachmark.mechanics.ndt.Verdict;
import io.beachmark.reporting.clients.NdtClient;
import io.beachmark.reporting.ui.Listing;
import io.beachmark.reporting.ui.Option;
import io.beachmark.results.inspections.InspectionRecord;
import io.beachmark.results.inspections.InspectionSummary;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Serves the list of inspections and the page of each. */
@Path("/inspections")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.TEXT_HTML)
@Blocking
class InspectionPages {
    private static final int ROWS_PER_PAGE = 50;
    private static final Map<String, String> OUTDATED = Map.of("verdictOutdated", "true");

    /** What the list is narrowed to. An empty text stands for anything. */
    record Filter(String specimen, String method, String verdict, String state, boolean outdated) {
        public List<Option> methods() {
            return options(Technique.class, method, Technique::title);
        }

        public List<Option> verdicts() {
            return options(Verdict.class, verdict, each -> Verdicts.of(each).text());
        }

        public List<Option> states() {
            return options(InspectionRecord.State.class, state, each -> Verdicts.of(each).text());
        }

        public boolean narrows() {
            return outdated || !(specimen + method + verdict + state).isEmpty();
        }

        Map<String, String> query() {
            Map<String, String> query =
                    new HashMap<>(
                            Map.of(
                                    "specimen",
                                    specimen,
                                    "method",
                                    method,
                                    "verdict",
                                    verdict,
                                    "state",
                                    state));
            query.values().removeIf(String::isEmpty);
            if (outdated) {
                query.putAll(OUTDATED);
            }
            return query;
        }

        private static <E extends Enum<E>> List<Option> options(
                Class<E> type, String chosen, Function<E, String> label) {
            return Option.ofConstants(
                    List.of(type.getEnumConstants()), label, Choices.of("", chosen, type));
        }
    }

    @CheckedTemplate(basePath = "inspections")
    static class Templates {
        static native TemplateInstance list(
                Filter filter, Listing<InspectionRow> rows, int outdatedCount);

        static native TemplateInstance record(RecordView view);
    }

    private final NdtClient ndt;
    private final Records records;

    InspectionPages(@RestClient NdtClient ndt, Records records) {
        this.ndt = ndt;
        this.records = records;
    }

    @GET
    public TemplateInstance list(
            @RestQuery @Nullable String specimen,
            @RestQuery @Nullable String method,
            @RestQuery @Nullable String verdict,
            @RestQuery @Nullable String state,
            @RestQuery boolean verdictOutdated,
            UriInfo request) {
        Filter filter =
                new Filter(
                        text(specimen), text(method), text(verdict), text(state), verdictOutdated);
        int total = ndt.inspections(filter.query(), 1, 0).total();
        Listing<String> place = Listing.of(Collections.nCopies(total, ""), ROWS_PER_PAGE, request);
        List<InspectionSummary> items =
                ndt.inspections(filter.query(), ROWS_PER_PAGE, place.first() - 1).items();
        return Templates.list(
                filter,
                new Listing<>(items, place.first(), total, place.previous(), place.next())
                        .map(InspectionRow::new),
                ndt.inspections(OUTDATED, 1, 0).total());
    }

    @GET
    @Path("{id}")
    public TemplateInstance record(String id) {
        return Templates.record(records.view(id));
    }

    private static String text(@Nullable String value) {
        return value == null ? "" : value.strip();
    }
}

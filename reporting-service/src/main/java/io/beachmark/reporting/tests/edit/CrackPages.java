package io.beachmark.reporting.tests.edit;

import static java.util.Objects.requireNonNullElse;

import io.beachmark.events.CrackReading;
import io.beachmark.events.ReadingBatch;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.results.ResultStore;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.reporting.clients.AcquisitionClient;
import io.beachmark.reporting.ui.Form;
import io.beachmark.reporting.ui.Listing;
import io.beachmark.results.CrackCharts;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.Comparator;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Lists a test's crack readings, and takes those that people enter or correct. */
@Path("/tests")
@RolesAllowed(Roles.ENGINEER)
@Blocking
class CrackPages {
    /** Everyone's entries share this source, and the test's log numbers them by their tickets. */
    private static final String SOURCE = "manual-entry";

    private static final int ROWS_PER_PAGE = 50;

    private final ResultStore store;
    private final AcquisitionClient acquisition;

    CrackPages(ResultStore store, @RestClient AcquisitionClient acquisition) {
        this.store = store;
        this.acquisition = acquisition;
    }

    @CheckedTemplate(basePath = "edit")
    static class Templates {
        static native TemplateInstance cracks(String id, Listing<CrackRow> rows, Form form);

        static native TemplateInstance correction(String id, CrackRow wrong, Form form);
    }

    @GET
    @Path("{id}/cracks")
    @RolesAllowed(Roles.VIEWER)
    @Produces(MediaType.TEXT_HTML)
    public TemplateInstance list(String id, UriInfo request) {
        List<CrackRow> rows = latestFirst(id);
        Form form = forms(id).entry(rows.isEmpty() ? null : rows.get(0).reading());
        return Templates.cracks(id, Listing.of(rows, ROWS_PER_PAGE, request), form);
    }

    @GET
    @Path("{id}/cracks/correction")
    @Produces(MediaType.TEXT_HTML)
    public TemplateInstance correction(
            String id,
            @RestQuery @Nullable String cycle,
            @RestQuery @Nullable String crack,
            @RestQuery @Nullable String face) {
        String at = Require.present("cycle", cycle);
        String name = requireNonNullElse(crack, "");
        String side = requireNonNullElse(face, "");
        CrackRow wrong =
                latestFirst(id).stream()
                        .filter(row -> !row.superseded() && row.isAt(at, name, side))
                        .findFirst()
                        .orElseThrow(
                                () ->
                                        ProblemException.notFound(
                                                "There is no such reading. It may have been"
                                                        + " corrected since."));
        return Templates.correction(id, wrong, forms(id).correction(wrong.reading()));
    }

    @POST
    @Path("{id}/cracks")
    public void enterReading(
            String id, @RestQuery @Nullable String ticket, @Nullable CrackReading entered) {
        CrackReading.Builder reading = Require.present("body", entered).toBuilder();
        if (reading.getCorrection().getWithdraw()) {
            reading.clearLengthMm().clearComplianceMmPerKn().clearPotentialVolts();
        }
        ReadingBatch batch =
                ReadingBatch.newBuilder()
                        .setSource(SOURCE)
                        .setSequence(0)
                        .setTicket(Require.present("ticket", ticket))
                        .addCracks(reading)
                        .build();
        try {
            acquisition.send(id, batch);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    e.field().replaceFirst("^cracks\\[0]\\.?", ""), e.reason());
        }
    }

    private CrackForms forms(String id) {
        TestResult result =
                store.result(id)
                        .orElseThrow(
                                () -> ProblemException.notFound("There is no test " + id + "."));
        return new CrackForms(id, result.definition().getCrackGrowth());
    }

    private List<CrackRow> latestFirst(String id) {
        return store.charts(id).map(TestCharts::crack).stream()
                .flatMap(charts -> charts.readings().stream())
                .sorted(Comparator.comparingLong(CrackCharts.Reading::cycle).reversed())
                .map(CrackRow::new)
                .toList();
    }
}

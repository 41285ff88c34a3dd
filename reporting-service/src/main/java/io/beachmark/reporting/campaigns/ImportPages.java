package io.beachmark.reporting.campaigns;

import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.reporting.clients.AnalysisClient;
import io.beachmark.reporting.ui.Links;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Serves the form that imports a campaign's table from a file. */
@Path("/campaign-import")
@RolesAllowed(Roles.ENGINEER)
@Produces(MediaType.TEXT_HTML)
@Blocking
class ImportPages {
    private final AnalysisClient analysis;

    ImportPages(@RestClient AnalysisClient analysis) {
        this.analysis = analysis;
    }

    /** What was typed into the form. */
    public record Entries(
            String name,
            String credit,
            String factors,
            String measure,
            String unit,
            boolean replace) {}

    @CheckedTemplate(basePath = "campaigns")
    static class Templates {
        static native TemplateInstance upload(Entries entries, @Nullable String refusal);

        static native TemplateInstance imported(AnalysisClient.ImportReceipt receipt, String link);
    }

    @GET
    public TemplateInstance form(@RestQuery @Nullable String name) {
        return Templates.upload(new Entries(text(name), "", "", "", "", false), null);
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public RestResponse<TemplateInstance> upload(
            @RestForm @Nullable String name,
            @RestForm @Nullable String credit,
            @RestForm @Nullable String factors,
            @RestForm @Nullable String measure,
            @RestForm @Nullable String unit,
            @RestForm @Nullable String replace,
            @RestForm @Nullable FileUpload file)
            throws IOException {
        Entries entries =
                new Entries(
                        text(name),
                        text(credit),
                        text(factors),
                        text(measure),
                        text(unit),
                        replace != null);
        try {
            Require.that(!entries.name().isEmpty(), "", "Give the campaign a name.");
            byte[] content = Files.readAllBytes(Require.present("file", file).uploadedFile());
            Map<String, String> options =
                    Map.of(
                            "replace",
                            String.valueOf(entries.replace()),
                            "credit",
                            entries.credit(),
                            "factors",
                            entries.factors(),
                            "measure",
                            entries.measure(),
                            "unit",
                            entries.unit());
            AnalysisClient.ImportReceipt receipt =
                    analysis.importTable(entries.name(), options, content);
            return RestResponse.ok(Templates.imported(receipt, Links.campaign(receipt.name())));
        } catch (InvalidInputException e) {
            return RestResponse.status(
                    RestResponse.Status.BAD_REQUEST, Templates.upload(entries, e.getMessage()));
        } catch (ProblemException e) {
            return RestResponse.ResponseBuilder.<TemplateInstance>create(e.problem().status())
                    .entity(Templates.upload(entries, e.problem().detail()))
                    .build();
        }
    }

    private static String text(@Nullable String entry) {
        return entry == null ? "" : entry.strip();
    }
}

package io.beachmark.reporting.imports;

import io.beachmark.kit.access.Roles;
import io.beachmark.kit.results.TestDirectory;
import io.beachmark.results.TestSummary;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Serves the page. Its script sends the file straight to the API. */
@Path("/import")
@RolesAllowed(Roles.ENGINEER)
@Produces(MediaType.TEXT_HTML)
@Blocking
class FileImportPage {
    private static final int SUGGESTED_TESTS = 200;

    private final TestDirectory directory;

    FileImportPage(TestDirectory directory) {
        this.directory = directory;
    }

    @CheckedTemplate(basePath = "imports")
    static class Templates {
        static native TemplateInstance file(String test, List<String> tests);
    }

    @GET
    public TemplateInstance page(@RestQuery @Nullable String test) {
        List<String> tests =
                directory.all().stream()
                        .sorted(Comparator.comparing(TestSummary::definedAt).reversed())
                        .limit(SUGGESTED_TESTS)
                        .map(TestSummary::id)
                        .toList();
        return Templates.file(Objects.requireNonNullElse(test, ""), tests);
    }
}

package io.beachmark.acquisition.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.acquisition.tests.Intake;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.json.Json;
import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.mapping.Mapping;
import io.beachmark.kit.access.Caller;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.audit.Unaudited;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.Paging;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Imports a machine's file into a test. A request's body is the file itself. */
@Path("/api/v1/tests/{id}")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.ENGINEER)
class ImportsResource {
    private static final int MAX_NAME = 255;

    private final Intake intake;
    private final Importer importer;
    private final ImportedFiles importedFiles;
    private final SavedMappings mappings;
    private final SecurityIdentity identity;

    ImportsResource(
            Intake intake,
            Importer importer,
            ImportedFiles importedFiles,
            SavedMappings mappings,
            SecurityIdentity identity) {
        this.intake = intake;
        this.importer = importer;
        this.importedFiles = importedFiles;
        this.mappings = mappings;
        this.identity = identity;
    }

    @GET
    @Path("imports")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List a test's imported files")
    public Page<ImportedFile> list(String id, @BeanParam Paging paging) {
        intake.plan(id, Caller.of(identity));
        return paging.of(importedFiles.of(id));
    }

    @POST
    @Path("imports/preview")
    @Consumes({MediaType.APPLICATION_OCTET_STREAM, MediaType.WILDCARD})
    @Unaudited
    @Operation(summary = "Preview a file's columns and their mapping")
    public FilePreview preview(
            String id,
            @BeanParam ReadingQuery reading,
            @HeaderParam(HttpHeaders.CONTENT_ENCODING) @Nullable String coding,
            InputStream body)
            throws IOException {
        try (Upload upload = Upload.receive(body, coding)) {
            return previewOf(upload, reading.options(), definition(id));
        }
    }

    /** Without a mapping, the file is read as its preview shows. */
    @POST
    @Path("imports")
    @Consumes({MediaType.APPLICATION_OCTET_STREAM, MediaType.WILDCARD})
    @Operation(summary = "Import a file")
    public Importer.Receipt importFile(
            String id,
            @RestQuery @Nullable String name,
            @RestQuery @Nullable String mapping,
            @RestQuery @Nullable String saveMapping,
            @BeanParam ReadingQuery reading,
            @HeaderParam(HttpHeaders.CONTENT_ENCODING) @Nullable String coding,
            InputStream body)
            throws IOException {
        try (Upload upload = Upload.receive(body, coding)) {
            Require.that(
                    name == null || name.length() <= MAX_NAME,
                    "name",
                    "must be at most " + MAX_NAME + " characters");
            boolean save = ReadingQuery.flag("saveMapping", saveMapping);
            TestDefinition test = definition(id);
            Mapping chosen =
                    mapping == null
                            ? previewOf(upload, reading.options(), test).unattended()
                            : stated(mapping, reading.options());
            Importer.Receipt receipt = importer.run(id, upload, name, chosen, Caller.of(identity));
            if (save) {
                mappings.save(test.getMachine(), chosen.apartFrom(test));
            }
            return receipt;
        }
    }

    private FilePreview previewOf(Upload upload, ReadOptions options, TestDefinition test) {
        return FilePreview.of(upload.file(), options, mappings.find(test.getMachine()), test);
    }

    private TestDefinition definition(String id) {
        return intake.plan(id, Caller.of(identity)).definition();
    }

    private static Mapping stated(String json, ReadOptions options) {
        Mapping mapping =
                InvalidInputException.at(
                        "mapping", () -> Json.read(json.getBytes(UTF_8), Mapping.class));
        return new Mapping(
                options.orElse(mapping.readOptions()),
                mapping.columns(),
                mapping.areaMm2(),
                mapping.only());
    }
}

package io.beachmark.acquisition.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.Descriptors.FieldDescriptor;
import io.beachmark.acquisition.tests.Intake;
import io.beachmark.events.json.Json;
import io.beachmark.kit.access.Caller;
import io.beachmark.kit.access.Roles;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.http.HttpServerResponse;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Streams a test's raw readings. */
@Path("/api/v1/tests/{id}")
@RolesAllowed(Roles.VIEWER)
class ExportResource {
    private static final String CSV = "text/csv;charset=UTF-8";

    private final Intake intake;
    private final CountedBatches batches;
    private final SecurityIdentity identity;

    ExportResource(Intake intake, CountedBatches batches, SecurityIdentity identity) {
        this.intake = intake;
        this.batches = batches;
        this.identity = identity;
    }

    /** Returns the batches as the items of one list, in the form in which a rig sends them. */
    @GET
    @Path("readings.json")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Download a test's batches")
    public Response readingsAsJson(String id, HttpServerResponse response) {
        CountedBatches.Extent extent = locate(id);
        return download(id + "-readings.json", response, out -> writeJson(extent, out));
    }

    @GET
    @Path("readings.csv")
    @Produces(CSV)
    @Operation(summary = "Download a test's readings as a table")
    public Response readingsAsCsv(
            String id, @RestQuery @Nullable String kind, HttpServerResponse response) {
        List<FieldDescriptor> lists = ReadingsCsv.lists(kind);
        CountedBatches.Extent extent = locate(id);
        return download(
                id + "-" + Objects.requireNonNullElse(kind, "readings") + ".csv",
                response,
                out -> {
                    ReadingsCsv csv = new ReadingsCsv(new OutputStreamWriter(out, UTF_8), lists);
                    batches.read(extent, csv::write);
                    csv.finish();
                });
    }

    private CountedBatches.Extent locate(String id) {
        intake.plan(id, Caller.of(identity));
        return batches.locate(id);
    }

    private void writeJson(CountedBatches.Extent extent, OutputStream out) throws IOException {
        out.write("{\"items\":[".getBytes(UTF_8));
        AtomicBoolean started = new AtomicBoolean();
        batches.read(
                extent,
                batch -> {
                    try {
                        out.write((started.getAndSet(true) ? ",\n" : "\n").getBytes(UTF_8));
                        out.write(Json.write(batch));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
        out.write("\n]}\n".getBytes(UTF_8));
    }

    /** A fault part-way breaks the connection, so that half a file cannot pass for the whole. */
    private static Response download(
            String fileName, HttpServerResponse response, StreamingOutput content) {
        StreamingOutput guarded =
                out -> {
                    try {
                        content.write(out);
                    } catch (IOException | RuntimeException e) {
                        response.reset();
                        throw e;
                    }
                };
        return Response.ok(guarded)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + fileName + "\"")
                .build();
    }
}

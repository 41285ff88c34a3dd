package io.beachmark.ndt.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.ndt.attachments.AttachmentFolder;
import io.beachmark.ndt.register.InspectionLog;
import io.beachmark.results.inspections.Attachment;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.net.URLEncoder;
import org.eclipse.microprofile.openapi.annotations.Operation;

/**
 * Serves attached files. Only images and DICONDE get in, and each goes out as a sandboxed download
 * of the type that its content showed, so script hidden inside a valid image cannot run either.
 */
@Path("/api/v1/ndt/attachments")
@RolesAllowed(Roles.VIEWER)
class AttachmentsResource {
    private final InspectionLog inspectionLog;
    private final AttachmentFolder folder;

    AttachmentsResource(InspectionLog inspectionLog, AttachmentFolder folder) {
        this.inspectionLog = inspectionLog;
        this.folder = folder;
    }

    @GET
    @Path("{sha256}")
    @Operation(summary = "Download an attached file, byte for byte")
    public Response download(String sha256) throws IOException {
        Attachment attachment =
                inspectionLog
                        .current()
                        .attachment(sha256)
                        .orElseThrow(
                                () -> ProblemException.notFound("No attachment has this hash."));
        String name =
                URLEncoder.encode(attachment.name(), UTF_8).replace("+", "%20").replace("*", "%2A");
        return Response.ok(folder.read(attachment), attachment.mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename*=UTF-8''" + name)
                .header("Content-Security-Policy", "sandbox; default-src 'none'")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header(HttpHeaders.CACHE_CONTROL, "private, max-age=86400, immutable")
                .build();
    }
}

package io.beachmark.ndt.api;

import io.beachmark.events.InspectionEvent;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Choices;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.Paging;
import io.beachmark.kit.http.RequestBodies;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.ndt.Technique;
import io.beachmark.mechanics.ndt.Verdict;
import io.beachmark.ndt.attachments.AttachmentFolder;
import io.beachmark.ndt.attachments.Uploads;
import io.beachmark.ndt.register.InspectionEvents;
import io.beachmark.ndt.register.InspectionLog;
import io.beachmark.ndt.register.InspectionState;
import io.beachmark.results.inspections.Attachment;
import io.beachmark.results.inspections.Inspection;
import io.beachmark.results.inspections.InspectionRecord;
import io.beachmark.results.inspections.InspectionSummary;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.Comparator;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** An inspection's life: drafted, given its files, signed. Every call here may be repeated. */
@Path("/api/v1/ndt/inspections")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.INSPECTOR)
class InspectionsResource {
    private final InspectionLog inspectionLog;
    private final AttachmentFolder folder;
    private final SecurityIdentity caller;
    private final Clock clock;

    InspectionsResource(
            InspectionLog inspectionLog,
            AttachmentFolder folder,
            SecurityIdentity caller,
            Clock clock) {
        this.clock = clock;
        this.inspectionLog = inspectionLog;
        this.folder = folder;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List inspections, the newest first")
    public Page<InspectionSummary> list(
            @QueryParam("specimen") @Nullable String specimen,
            @QueryParam("method") @Nullable String method,
            @QueryParam("state") @Nullable String state,
            @QueryParam("verdict") @Nullable String verdict,
            @QueryParam("verdictOutdated") @Nullable Boolean verdictOutdated,
            @BeanParam Paging paging) {
        Technique wantedMethod = Choices.of("method", method, Technique.class);
        InspectionRecord.State wantedState =
                Choices.of("state", state, InspectionRecord.State.class);
        Verdict wantedVerdict = Choices.of("verdict", verdict, Verdict.class);
        return paging.of(
                inspectionLog.current().inspections().stream()
                        .map(InspectionSummary::of)
                        .filter(each -> specimen == null || specimen.equals(each.specimen()))
                        .filter(each -> wantedMethod == null || wantedMethod == each.method())
                        .filter(
                                each ->
                                        wantedState == null
                                                ? each.state() != InspectionRecord.State.DISCARDED
                                                : wantedState == each.state())
                        .filter(each -> wantedVerdict == null || wantedVerdict == each.verdict())
                        .filter(
                                each ->
                                        verdictOutdated == null
                                                || verdictOutdated.equals(each.verdictOutdated()))
                        .sorted(
                                Comparator.comparing(InspectionSummary::inspectedAt)
                                        .reversed()
                                        .thenComparing(InspectionSummary::id))
                        .toList());
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Read an inspection with its verdict")
    public InspectionRecord read(String id) {
        return inspectionLog.current().inspection(id);
    }

    @PUT
    @Path("{id}")
    @Operation(summary = "Save an inspection as a draft, and judge it")
    public RestResponse<InspectionRecord> save(String id, @Nullable Inspection body) {
        Inspection inspection = Require.present("body", body);
        InspectionState register = inspectionLog.current();
        Optional<InspectionRecord> known = register.findInspection(id);
        if (known.isPresent()
                && known.get().signature() != null
                && known.get().inspection().equals(inspection)) {
            return RestResponse.ok(known.get());
        }
        InspectionRecord saved =
                enter(id, InspectionEvents.draft(id, inspection, register, clock.instant()));
        return RestResponse.status(
                known.isEmpty() ? RestResponse.Status.CREATED : RestResponse.Status.OK, saved);
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Discard a draft")
    public InspectionRecord discard(String id) {
        InspectionRecord record = read(id);
        return record.state() == InspectionRecord.State.DISCARDED
                ? record
                : enter(id, InspectionEvents.discard(id));
    }

    /** Signs the content that has the digest, or without one the draft as it stands. */
    @POST
    @Path("{id}/signature")
    @Operation(summary = "Sign a draft, after which it counts and never changes")
    public InspectionRecord sign(String id, @QueryParam("digest") @Nullable String digest) {
        inspectionLog.rejudge(read(id));
        return enter(id, InspectionEvents.sign(id, digest == null ? read(id).digest() : digest));
    }

    @POST
    @Path("{id}/attachments")
    @Operation(summary = "Attach the body to a draft: a PNG, JPEG, TIFF or DICONDE file")
    public RestResponse<Attachment> attach(
            String id,
            @QueryParam("name") @Nullable String name,
            @HeaderParam(HttpHeaders.CONTENT_TYPE) @Nullable String contentType,
            @HeaderParam(HttpHeaders.CONTENT_ENCODING) @Nullable String encoding,
            InputStream body)
            throws IOException {
        byte[] file = RequestBodies.bytes(body, encoding);
        Attachment attachment = Uploads.describe(Require.present("name", name), contentType, file);
        inspectionLog.check(InspectionEvents.attach(id, attachment));
        folder.store(attachment, file);
        enter(id, InspectionEvents.attach(id, attachment));
        return RestResponse.status(RestResponse.Status.CREATED, attachment);
    }

    @DELETE
    @Path("{id}/attachments/{sha256}")
    @Operation(summary = "Take a file off a draft")
    public InspectionRecord detach(String id, String sha256) {
        return enter(id, InspectionEvents.detach(id, sha256));
    }

    private InspectionRecord enter(String id, InspectionEvent.Builder entry) {
        return inspectionLog.enter(entry, caller.getPrincipal().getName()).inspection(id);
    }
}

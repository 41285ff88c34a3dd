package io.beachmark.reporting.inspections;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.beachmark.events.Messages;
import io.beachmark.events.json.Json;
import io.beachmark.events.schema.Shape;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Choices;
import io.beachmark.kit.results.TestDirectory;
import io.beachmark.mechanics.ndt.Technique;
import io.beachmark.reporting.clients.NdtClient;
import io.beachmark.reporting.clients.ServiceFailures;
import io.beachmark.reporting.ui.Form;
import io.beachmark.reporting.ui.Links;
import io.beachmark.results.TestState;
import io.beachmark.results.TestSummary;
import io.beachmark.results.inspections.Inspection;
import io.beachmark.results.inspections.InspectionRecord;
import io.beachmark.results.inspections.SavedStudy;
import io.beachmark.results.inspections.SpecimenTests;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Serves the inspector's form: for a new record, a draft or a correction. */
@Path("/inspection-form")
@RolesAllowed(Roles.INSPECTOR)
@Produces(MediaType.TEXT_HTML)
@Blocking
class InspectionForms {
    /** A method to choose. */
    record Choice(Technique method, String value, String finds) {
        static Choice of(Technique method) {
            String finds =
                    switch (method) {
                        case VISUAL -> "The shape of the surface: undercut, excess metal, offset";
                        case RADIOGRAPHIC ->
                                "Pores and inclusions in the volume, without their height";
                        case ULTRASONIC -> "Planar flaws, with their depth and height";
                        case MAGNETIC -> "Surface cracks in ferritic steel";
                        case PENETRANT -> "Flaws open to the surface, in any metal";
                        case EDDY_CURRENT -> "Surface cracks, also under paint";
                        case HARDNESS ->
                                "Vickers indents across parent metal, heat-affected zone and weld";
                        case FRACTOGRAPHY -> "Where and how a broken specimen cracked";
                    };
            return new Choice(method, Messages.jsonName(method.name()), finds);
        }
    }

    @CheckedTemplate(basePath = "inspections")
    static class Templates {
        static native TemplateInstance methods(
                String specimen, List<String> running, List<Choice> choices);
    }

    private final NdtClient ndt;
    private final TestDirectory directory;
    private final SecurityIdentity user;

    InspectionForms(@RestClient NdtClient ndt, TestDirectory directory, SecurityIdentity user) {
        this.ndt = ndt;
        this.directory = directory;
        this.user = user;
    }

    /** Asks for the specimen and the method, and then for what that method needs. */
    @GET
    public TemplateInstance fresh(
            @RestQuery @Nullable String specimen, @RestQuery @Nullable String method) {
        String mark = specimen == null ? "" : specimen.strip();
        Technique technique = Choices.of("method", method, Technique.class);
        if (technique == null || mark.isEmpty()) {
            List<String> running =
                    directory.all().stream()
                            .filter(test -> test.state() == TestState.RUNNING)
                            .map(TestSummary::specimen)
                            .distinct()
                            .sorted()
                            .toList();
            return Templates.methods(
                    mark, running, Stream.of(Technique.values()).map(Choice::of).toList());
        }
        String note =
                "Saving makes a draft and shows its verdict. You then attach files and sign. Leave out what you did not measure.";
        return page(
                technique.title() + ": new record of " + mark,
                note,
                newId(technique),
                technique,
                known(mark, technique));
    }

    @GET
    @Path("drafts/{id}")
    public TemplateInstance draft(String id) {
        Inspection inspection = ndt.inspection(id).inspection();
        return page(
                "Edit draft " + id,
                "Saving judges the draft again.",
                id,
                inspection.method(),
                Json.mapper().valueToTree(inspection));
    }

    @GET
    @Path("corrections/{id}")
    public TemplateInstance correction(String id) {
        InspectionRecord original = ndt.inspection(id);
        ObjectNode values = Json.mapper().valueToTree(original.inspection());
        values.put("corrects", id)
                .put("inspectedAt", original.inspectedAt().toString())
                .remove("correctionReason");
        Technique method = original.inspection().method();
        return page(
                "Correct " + id,
                "The signed record stays as it is. Once you sign this correction, it counts instead.",
                newId(method),
                method,
                values);
    }

    private TemplateInstance page(
            String title, String note, String id, Technique method, ObjectNode values) {
        boolean hasFlaws =
                ServiceFailures.unlessMissing(() -> ndt.dossier(values.path("specimen").asText()))
                        .filter(dossier -> !dossier.flaws().isEmpty())
                        .isPresent();
        Shape shape =
                InspectionShapes.of(
                        method,
                        ndt.studies(1000).items().stream().map(SavedStudy::id).toList(),
                        values.has("corrects"),
                        hasFlaws);
        Form form =
                Form.of("PUT", NdtClient.API + Links.inspection(id), shape)
                        .withValues(values)
                        .withButton("Save and judge")
                        .thenOpen(Links.inspection(id));
        return SpecimenPages.Templates.form(title, note, form);
    }

    /** Fills in the test's cycle count, the specimen's weld, and this user's last set-up. */
    private ObjectNode known(String specimen, Technique method) {
        ObjectNode values = Json.mapper().createObjectNode();
        ndt.inspections(Map.of("method", Messages.jsonName(method.name())), 1, 0).items().stream()
                .findFirst()
                .map(newest -> ndt.inspection(newest.id()))
                .filter(
                        last ->
                                last.recordedBy().equals(user.getPrincipal().getName())
                                        && !last.inspection().simulated())
                .map(last -> Json.mapper().<ObjectNode>valueToTree(last.inspection()))
                .ifPresent(
                        last ->
                                values.setAll(
                                        last.retain(
                                                "inspector",
                                                "equipment",
                                                "settings",
                                                "detectionLimitMm",
                                                "podStudy")));
        ndt.inspections(Map.of("specimen", specimen), 100, 0).items().stream()
                .filter(each -> method.isNonDestructive() && each.method().isNonDestructive())
                .findFirst()
                .ifPresent(
                        last ->
                                values.set(
                                        "weld",
                                        Json.mapper()
                                                .valueToTree(
                                                        ndt.inspection(last.id())
                                                                .inspection()
                                                                .weld())));
        long cycle =
                SpecimenTests.of(specimen, directory.all())
                        .last()
                        .map(SpecimenTests.Run::reachedCycle)
                        .orElse(0L);
        return values.put("specimen", specimen)
                .put("method", Messages.jsonName(method.name()))
                .put("cycle", cycle);
    }

    private static String newId(Technique method) {
        return method.abbreviation()
                + "-"
                + LocalDate.now(ZoneOffset.UTC).format(DateTimeFormatter.BASIC_ISO_DATE)
                + "-"
                + UUID.randomUUID().toString().substring(0, 6);
    }
}

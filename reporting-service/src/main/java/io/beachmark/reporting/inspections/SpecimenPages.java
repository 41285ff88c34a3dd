package io.beachmark.reporting.inspections;

import io.beachmark.events.schema.Shape;
import io.beachmark.kit.access.Roles;
import io.beachmark.mechanics.ndt.Technique;
import io.beachmark.reporting.clients.NdtClient;
import io.beachmark.reporting.clients.ServiceFailures;
import io.beachmark.reporting.ui.FactGroup;
import io.beachmark.reporting.ui.Form;
import io.beachmark.reporting.ui.Links;
import io.beachmark.results.inspections.Dossier;
import io.beachmark.results.inspections.InspectionPlan;
import io.beachmark.results.inspections.InspectionRecord;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Serves a specimen's page, and the form for its plan. */
@Path("/specimens/{mark}")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.TEXT_HTML)
@Blocking
class SpecimenPages {
    @CheckedTemplate(basePath = "inspections")
    static class Templates {
        static native TemplateInstance specimen(
                SpecimenView view, List<Section> sections, List<FactGroup> plans);

        static native TemplateInstance form(String title, String note, Form form);
    }

    private final NdtClient ndt;
    private final Records records;

    SpecimenPages(@RestClient NdtClient ndt, Records records) {
        this.ndt = ndt;
        this.records = records;
    }

    @GET
    public TemplateInstance specimen(String mark) {
        SpecimenView view = records.specimen(mark);
        List<Section> sections = new ArrayList<>(view.sections());
        latest(view, method -> method == Technique.HARDNESS)
                .flatMap(RecordSections::hardness)
                .ifPresent(sections::add);
        latest(view, Technique::isNonDestructive)
                .flatMap(RecordSections::detection)
                .ifPresent(sections::add);
        List<FactGroup> plans =
                view.dossier().plans().stream()
                        .flatMap(plan -> Section.factsOf("Plan", plan).stream())
                        .toList();
        return Templates.specimen(view, sections, plans);
    }

    @GET
    @Path("plan")
    @RolesAllowed({Roles.INSPECTOR, Roles.ENGINEER})
    public TemplateInstance plan(String mark) {
        List<InspectionPlan> plans =
                ServiceFailures.unlessMissing(() -> ndt.dossier(mark))
                        .map(Dossier::plans)
                        .orElse(List.of());
        Form form =
                Form.of(
                                "PUT",
                                NdtClient.API + Links.specimen(mark) + "/plan",
                                Shape.of(InspectionPlan.class))
                        .withValues(plans.isEmpty() ? null : plans.get(plans.size() - 1))
                        .withButton("Save the plan")
                        .thenOpen(Links.specimen(mark));
        return Templates.form(
                "Inspection plan of " + mark,
                "A flaw assessment gives the remaining life, and the next inspection falls due at half of it or sooner.",
                form);
    }

    private Optional<InspectionRecord> latest(SpecimenView view, Predicate<Technique> wanted) {
        return view.rows().stream()
                .map(InspectionRow::summary)
                .filter(
                        each ->
                                each.state() == InspectionRecord.State.SIGNED
                                        && wanted.test(each.method()))
                .findFirst()
                .map(each -> ndt.inspection(each.id()));
    }
}

package io.beachmark.reporting.inspections;

import io.beachmark.events.schema.Shape;
import io.beachmark.kit.access.Roles;
import io.beachmark.mechanics.ndt.acceptance.ImperfectionRule;
import io.beachmark.mechanics.ndt.acceptance.Limit;
import io.beachmark.mechanics.ndt.acceptance.QualityLevel;
import io.beachmark.mechanics.ndt.acceptance.RuleSet;
import io.beachmark.mechanics.ndt.hardness.HardnessLimit;
import io.beachmark.mechanics.ndt.pod.PodStudy;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.clients.NdtClient;
import io.beachmark.reporting.ui.Form;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Serves what verdicts rest on: the acceptance rules and the detection studies. */
@Path("/")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.TEXT_HTML)
@Blocking
class ReferencePages {
    @CheckedTemplate(basePath = "inspections")
    static class Templates {
        static native TemplateInstance rules(RuleSet rules, List<Section> sections);

        static native TemplateInstance studies(List<Section> sections, Form form);
    }

    private final NdtClient ndt;

    ReferencePages(@RestClient NdtClient ndt) {
        this.ndt = ndt;
    }

    @GET
    @Path("inspection-rules")
    public TemplateInstance rules(@RestQuery @Nullable String version) {
        RuleSet rules = version == null ? ndt.currentRules() : ndt.rules(version);
        String symbols =
                "For plates thicker than %s mm. t is the plate's thickness, s a butt weld's thickness or a fillet's throat, and b the bead's width; sizes are in mm.";
        return Templates.rules(
                rules,
                List.of(
                        Section.of(rules.standard())
                                .withNote(
                                        symbols.formatted(Formats.number(rules.aboveThicknessMm())))
                                .with(imperfections(rules)),
                        Section.of("Acceptance levels")
                                .withNote("X means that linear indications are judged at level 1.")
                                .with(levels(rules)),
                        Section.of("Magnetic and penetrant indications").with(surfaceLimits(rules)),
                        Section.of("Ultrasonic echoes").with(echoLimits(rules)),
                        Section.of("Hardness").with(hardnessLimits(rules))));
    }

    @GET
    @Path("detection-studies")
    public TemplateInstance studies() {
        Form form =
                Form.of("PUT", NdtClient.API + "/pod-studies/{id}", Shape.of(PodStudy.class))
                        .withPathField(
                                "id",
                                "Name",
                                "Letters, digits and hyphens, such as ut-70-butt-welds.")
                        .withButton("Fit and save")
                        .thenOpen("/detection-studies");
        return Templates.studies(
                ndt.studies(1000).items().stream()
                        .map(study -> RecordSections.detection(study.id(), study.fit(), false))
                        .toList(),
                form);
    }

    private static Table imperfections(RuleSet rules) {
        Table.Builder<ImperfectionRule> table =
                Table.of("Imperfections", rules.imperfections())
                        .column("Imperfection", ImperfectionRule::name)
                        .column("Codes", ImperfectionRule::codes);
        for (QualityLevel level : QualityLevel.values()) {
            table.column(
                    "Level " + level,
                    row ->
                            row.text(level)
                                    + (Optional.ofNullable(row.limit(level))
                                                    .map(Limit::confirmed)
                                                    .orElse(true)
                                            ? ""
                                            : " (unconfirmed)"));
        }
        return table.build();
    }

    private static Table levels(RuleSet rules) {
        return Table.of("Levels", rules.levels())
                .column("Method", row -> row.method().title())
                .column("Quality level", RuleSet.LevelMapping::quality)
                .column(
                        "Acceptance level",
                        row -> row.standard() + " level " + row.acceptanceLevel())
                .column("Confirmed", RuleSet.LevelMapping::confirmed)
                .build();
    }

    private static Table surfaceLimits(RuleSet rules) {
        return Table.of("Surface limits", rules.surfaceLimits())
                .column("Method", row -> row.method().title())
                .column("Level", RuleSet.SurfaceLimit::level)
                .column("Linear (mm)", RuleSet.SurfaceLimit::linearMm)
                .column("Non-linear (mm)", RuleSet.SurfaceLimit::nonLinearMm)
                .column("Confirmed", RuleSet.SurfaceLimit::confirmed)
                .build();
    }

    private static Table echoLimits(RuleSet rules) {
        return Table.of("Echo limits", rules.echoLimits())
                .column("Reference", RuleSet.EchoLimit::reference)
                .column("Levels", RuleSet.EchoLimit::levels)
                .column(
                        "Thickness (mm)",
                        row ->
                                Formats.number(row.fromThicknessMm())
                                        + " ≤ t < "
                                        + Formats.number(row.belowThicknessMm()))
                .column(
                        "Length",
                        row ->
                                row.maxLengthRatio() == null
                                        ? "longer"
                                        : "up to " + Formats.number(row.maxLengthRatio()) + "t")
                .column("Highest echo (dB)", RuleSet.EchoLimit::maxEchoDb)
                .column("Confirmed", RuleSet.EchoLimit::confirmed)
                .build();
    }

    private static Table hardnessLimits(RuleSet rules) {
        return Table.of("Hardness limits", rules.hardnessLimits())
                .column("Steel groups", HardnessLimit::groups)
                .column("As welded (HV10)", HardnessLimit::asWeldedHv)
                .column("Heat treated (HV10)", HardnessLimit::heatTreatedHv)
                .column("Source", HardnessLimit::source)
                .column("Confirmed", HardnessLimit::confirmed)
                .build();
    }
}

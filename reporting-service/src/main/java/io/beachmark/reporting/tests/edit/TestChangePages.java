package io.beachmark.reporting.tests.edit;

import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import io.beachmark.events.schema.Field;
import io.beachmark.events.schema.Shape;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.results.TestDirectory;
import io.beachmark.reporting.ui.Form;
import io.beachmark.reporting.ui.Links;
import io.beachmark.reporting.ui.TestRow;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;

/** Serves the forms that correct a test's definition and that end it. */
@Path("/tests")
@RolesAllowed(Roles.ENGINEER)
@Produces(MediaType.TEXT_HTML)
@Blocking
class TestChangePages {
    private final Definitions definitions;
    private final TestDirectory directory;

    TestChangePages(Definitions definitions, TestDirectory directory) {
        this.definitions = definitions;
        this.directory = directory;
    }

    @CheckedTemplate(basePath = "edit")
    static class Templates {
        static native TemplateInstance definition(String id, Form form);

        static native TemplateInstance end(TestRow row, Form form);
    }

    @GET
    @Path("{id}/definition")
    public TemplateInstance definition(String id) {
        TestDefinition current = definitions.of(id);
        return Templates.definition(
                id,
                Form.of("PUT", Definitions.route(id), definitions.shape(current, List.of()))
                        .withValues(current)
                        .withButton("Save the correction")
                        .thenOpen(Links.test(id)));
    }

    @GET
    @Path("{id}/end")
    public TemplateInstance end(String id) {
        TestRow row =
                directory
                        .find(id)
                        .map(TestRow::new)
                        .orElseThrow(
                                () -> ProblemException.notFound("There is no test " + id + "."));
        Shape shape = Shape.of(TestEnd.class).without("historical");
        // Only with a reason does a change stand over what a criterion has found.
        shape =
                row.running()
                        ? shape.without("reason")
                        : required(required(shape.without("note"), "cycle"), "reason");
        return Templates.end(
                row,
                Form.of("POST", Definitions.route(id) + "/end", shape)
                        .withButton(row.running() ? "End the test" : "Set the life")
                        .thenOpen(row.link()));
    }

    private static Shape required(Shape object, String name) {
        Field field = object.field(name).orElseThrow();
        return object.with(new Field(name, field.label(), field.unit(), "", true, field.shape()));
    }
}

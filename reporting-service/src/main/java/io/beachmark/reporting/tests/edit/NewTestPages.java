package io.beachmark.reporting.tests.edit;

import io.beachmark.events.Events;
import io.beachmark.events.TestDefinition;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.results.TestDirectory;
import io.beachmark.mechanics.Require;
import io.beachmark.reporting.ui.Form;
import io.beachmark.reporting.ui.TestRow;
import io.beachmark.results.TestSummary;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Starts a test from a template or from an earlier test. */
@Path("/new-test")
@RolesAllowed(Roles.ENGINEER)
@Blocking
class NewTestPages {
    private static final int RECENT_TESTS = 6;
    private static final int PAUSES = 40;
    private static final Duration PAUSE = Duration.ofMillis(50);

    private final Definitions definitions;
    private final TestDirectory directory;

    NewTestPages(Definitions definitions, TestDirectory directory) {
        this.definitions = definitions;
        this.directory = directory;
    }

    @CheckedTemplate(basePath = "edit")
    static class Templates {
        static native TemplateInstance choose(List<TestTemplate> templates, List<TestRow> recent);

        static native TemplateInstance start(String origin, String advice, Form form);
    }

    @GET
    @Produces(MediaType.TEXT_HTML)
    public TemplateInstance show(
            @RestQuery @Nullable String template, @RestQuery @Nullable String from) {
        if (from != null) {
            return Templates.start(
                    "Like " + from,
                    "All is copied but the specimen's mark and the notes.",
                    form(forAnotherSpecimen(definitions.of(from)), List.of()));
        }
        if (template != null) {
            TestTemplate chosen = TestTemplate.named(template);
            return Templates.start(
                    chosen.title(),
                    chosen.summary() + " Any numbers given are examples: enter your own.",
                    form(
                            chosen.definition().toBuilder().clearMachine().build(),
                            chosen.unusedFields()));
        }
        return Templates.choose(
                TestTemplate.ALL,
                directory.all().stream()
                        .sorted(Comparator.comparing(TestSummary::definedAt).reversed())
                        .limit(RECENT_TESTS)
                        .map(TestRow::new)
                        .toList());
    }

    @POST
    @Path("{id}")
    public void start(String id, @Nullable TestDefinition definition) {
        definitions.create(Events.requireId("id", id), Require.present("body", definition));
        // The browser opens the test next, and would else flash the page of one without results.
        for (int i = 0; i < PAUSES && directory.find(id).isEmpty(); i++) {
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    private Form form(TestDefinition values, List<String> hidden) {
        return Form.of("POST", "/new-test/{id}", definitions.shape(values, hidden))
                .withPathField("id", "Test id", "Letters, digits, dots and hyphens. It is final.")
                .withValues(values)
                .withButton("Start the test")
                .thenOpen("/tests/{id}");
    }

    private static TestDefinition forAnotherSpecimen(TestDefinition earlier) {
        TestDefinition.Builder next = earlier.toBuilder().clearNotes();
        if (next.hasSpecimen()) {
            next.getSpecimenBuilder().clearId();
        }
        if (!next.hasFailure()) {
            next.getFailureBuilder().setAutomatic(true);
        }
        return next.build();
    }
}

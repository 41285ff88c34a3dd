package io.beachmark.reporting.tests.edit;

import io.beachmark.events.SavedCurve;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.schema.Shape;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.results.SavedCurves;
import io.beachmark.mechanics.Require;
import io.beachmark.reporting.clients.AcquisitionClient;
import io.beachmark.reporting.clients.ServiceFailures;
import io.beachmark.reporting.ui.Links;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** The definitions as acquisition holds them, which may be newer than those in the results. */
@Singleton
class Definitions {
    private final AcquisitionClient acquisition;
    private final SavedCurves curves;

    Definitions(@RestClient AcquisitionClient acquisition, SavedCurves curves) {
        this.acquisition = acquisition;
        this.curves = curves;
    }

    static String route(String id) {
        return "/api/v1/tests/" + Links.encode(id);
    }

    TestDefinition of(String id) {
        return find(id).orElseThrow(
                        () -> ProblemException.notFound("There is no test " + id + "."));
    }

    /** Defines a test under a free id. A plain PUT would correct the test that has the id. */
    synchronized void create(String id, TestDefinition definition) {
        Require.that(find(id).isEmpty(), "id", "is taken. A new specimen needs a new id");
        acquisition.define(id, definition);
    }

    Shape shape(TestDefinition values, List<String> hidden) {
        return DefinitionShapes.of(
                values, hidden, curves.all().stream().map(SavedCurve::getName).toList());
    }

    private Optional<TestDefinition> find(String id) {
        return ServiceFailures.unlessMissing(() -> acquisition.definition(id));
    }
}

package io.beachmark.reporting.tests.edit;

import io.beachmark.events.SavedCurve;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.schema.Shape;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.results.SavedCurves;
import io.beachmark.mechanics.Require;
import io.beachmark.reporting.gateway.Services;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** The definitions as acquisition holds them, which may be newer than those in the results. */
@Singleton
class Definitions {
    private final Services services;
    private final SavedCurves curves;

    Definitions(Services services, SavedCurves curves) {
        this.services = services;
        this.curves = curves;
    }

    static String route(String id) {
        return "/api/v1/tests/" + Services.encode(id);
    }

    TestDefinition of(String id) {
        return find(id).orElseThrow(
                        () -> ProblemException.notFound("There is no test " + id + "."));
    }

    /** Defines a test under a free id. A plain PUT would correct the test that has the id. */
    synchronized void create(String id, TestDefinition definition) {
        Require.that(find(id).isEmpty(), "id", "is taken. A new specimen needs a new id");
        services.send("PUT", route(id), definition);
    }

    Shape shape(TestDefinition values, List<String> hidden) {
        return DefinitionShapes.of(
                values, hidden, curves.all().stream().map(SavedCurve::getName).toList());
    }

    private Optional<TestDefinition> find(String id) {
        try {
            return Optional.of(services.get(route(id), TestDefinition.class));
        } catch (ProblemException e) {
            if (e.problem().status() == 404) {
                return Optional.empty();
            }
            throw e;
        }
    }
}

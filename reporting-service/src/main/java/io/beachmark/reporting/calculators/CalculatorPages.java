package io.beachmark.reporting.calculators;

import io.beachmark.events.json.Json;
import io.beachmark.events.schema.Shape;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.calculators.CalculationPool;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.http.RequestBodies;
import io.beachmark.mechanics.calculator.Calculation;
import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Calculators;
import io.beachmark.reporting.ui.Form;
import io.beachmark.reporting.ui.Search;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Serves the calculators' pages. They compute here, since a chart needs the typed result. */
@Path("/calculators")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.TEXT_HTML)
@Blocking
class CalculatorPages {
    private final CalculationPool calculations;

    CalculatorPages(CalculationPool calculations) {
        this.calculations = calculations;
    }

    @CheckedTemplate(basePath = "calculators")
    static class Templates {
        static native TemplateInstance list(List<CalculatorGroup> shelves, Search search);

        static native TemplateInstance calculator(
                CalculatorGroup.Card card, Form form, ResultView result);

        static native TemplateInstance result(ResultView result);
    }

    @GET
    public TemplateInstance list(@RestQuery @Nullable String q) {
        Search search = new Search(q);
        return Templates.list(CalculatorGroup.matching(search), search);
    }

    @GET
    @Path("{name}")
    public TemplateInstance show(@RestPath String name) {
        Calculator<?, ?> calculator = named(name);
        Form form =
                Form.of("POST", "/calculators/" + name, Shape.offered(calculator.input()))
                        .withValues(calculator.example())
                        .withButton("Calculate")
                        .thenShowIn("result");
        ResultView result = result(calculator, calculator.example());
        return Templates.calculator(CalculatorGroup.Card.of(calculator), form, result);
    }

    @POST
    @Path("{name}")
    public TemplateInstance calculate(@RestPath String name, InputStream body) throws IOException {
        Calculator<?, ?> calculator = named(name);
        Record input = Json.read(RequestBodies.json(body, null), calculator.input());
        return Templates.result(result(calculator, input));
    }

    private ResultView result(Calculator<?, ?> calculator, Record input) {
        return calculations.run(() -> ResultView.of(Calculation.of(calculator, input)));
    }

    private static Calculator<?, ?> named(String name) {
        return Calculators.named(name)
                .orElseThrow(() -> ProblemException.notFound("No calculator has this name."));
    }
}

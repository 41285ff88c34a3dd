package io.beachmark.kit.calculators;

import io.beachmark.events.json.Json;
import io.beachmark.events.schema.Shape;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.Paging;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.kit.http.RequestBodies;
import io.beachmark.mechanics.calculator.Calculation;
import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Calculators;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Serves the calculators whose routes lie under a prefix. A subclass has it as its path. */
public abstract class CalculatorRoutes {
    /** A calculator in a list. */
    public record Entry(
            String name, Calculator.Subject subject, String title, String summary, String route) {
        static Entry of(Calculator<?, ?> it) {
            return new Entry(it.name(), it.subject(), it.title(), it.summary(), it.route());
        }
    }

    /** A calculator with what it takes and gives. */
    public record Declaration(Entry calculator, Shape input, Shape output, Object example) {}

    private final String prefix;

    /** Not a parameter, as subclasses call the constructor. */
    @Inject CalculationPool calculations;

    protected CalculatorRoutes(String prefix) {
        this.prefix = prefix;
    }

    @GET
    @Path("calculators")
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List this service's calculators")
    public Page<Entry> list(@BeanParam Paging paging) {
        return paging.of(
                Calculators.all().stream()
                        .filter(calculator -> calculator.subject().routePrefix().equals(prefix))
                        .map(Entry::of)
                        .toList());
    }

    @GET
    @Path("calculators/{name}")
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Describe a calculator's input and output")
    public Declaration describe(@PathParam("name") String name) {
        Calculator<?, ?> calculator = named(name);
        return new Declaration(
                Entry.of(calculator),
                Shape.offered(calculator.input()),
                Shape.of(calculator.output()),
                calculator.example());
    }

    @POST
    @Path("{name}")
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.VIEWER)
    @Operation(hidden = true) // Each calculator gets an entry of its own.
    public byte[] calculate(
            @PathParam("name") String name,
            @HeaderParam(HttpHeaders.CONTENT_ENCODING) @Nullable String encoding,
            InputStream body)
            throws IOException {
        Calculator<?, ?> calculator = named(name);
        Record input = Json.read(RequestBodies.json(body, encoding), calculator.input());
        return Json.write(calculations.run(() -> Calculation.of(calculator, input).output()));
    }

    private Calculator<?, ?> named(String name) {
        Calculator<?, ?> calculator = Calculators.named(name).orElseThrow(this::unknown);
        if (!calculator.subject().routePrefix().equals(prefix)) {
            throw ProblemException.notFound("This calculator is at " + calculator.route() + ".");
        }
        return calculator;
    }

    private ProblemException unknown() {
        return ProblemException.notFound(
                "No calculator has this name. GET " + prefix + "/calculators lists them.");
    }
}

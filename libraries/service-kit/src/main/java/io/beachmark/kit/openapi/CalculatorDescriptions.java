package io.beachmark.kit.openapi;

import io.beachmark.events.json.Json;
import io.beachmark.events.schema.Shape;
import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Calculators;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.quarkus.smallrye.openapi.OpenApiFilter.RunStage;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.Paths;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;

/** Gives each of a service's calculators an entry. It runs on request, to keep start-up short. */
@OpenApiFilter(stages = RunStage.RUNTIME_PER_REQUEST)
public final class CalculatorDescriptions implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI document) {
        // A copy, since another request may be reading the original.
        Paths paths = OASFactory.createPaths();
        if (document.getPaths() != null && document.getPaths().getPathItems() != null) {
            document.getPaths().getPathItems().forEach(paths::addPathItem);
        }
        for (Calculator<?, ?> calculator : Calculators.all()) {
            if (paths.hasPathItem(calculator.subject().routePrefix() + "/calculators")) {
                paths.addPathItem(
                        calculator.route(), OASFactory.createPathItem().POST(entry(calculator)));
            }
        }
        document.setPaths(paths);
    }

    private static Operation entry(Calculator<?, ?> calculator) {
        String json = MediaType.APPLICATION_JSON;
        Schema schema = Schemas.request(Shape.of(calculator.input()));
        Content input = Schemas.content(json, schema.title(calculator.name() + " input"));
        input.getMediaType(json)
                .setExample(Json.readTrusted(Json.write(calculator.example()), Object.class));
        APIResponse result =
                OASFactory.createAPIResponse()
                        .description("The result, with any warnings.")
                        .content(
                                Schemas.content(
                                        json, Schemas.answer(Shape.of(calculator.output()))));
        Operation operation =
                OASFactory.createOperation()
                        .operationId(
                                Route.operationId(PathItem.HttpMethod.POST, calculator.route()))
                        .addTag("Calculators: " + calculator.subject().title())
                        .summary(calculator.title())
                        .description(calculator.summary())
                        .requestBody(OASFactory.createRequestBody().required(true).content(input))
                        .responses(OASFactory.createAPIResponses().addAPIResponse("200", result));
        Problems.addTo(operation);
        return operation;
    }
}

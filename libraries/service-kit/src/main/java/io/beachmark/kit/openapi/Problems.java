package io.beachmark.kit.openapi;

import io.beachmark.events.schema.Shape;
import io.beachmark.kit.http.Problem;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;

/** The problem documents with which any route can answer. */
final class Problems {
    private record Refusal(String status, String name, String description) {}

    private static final List<Refusal> ALL =
            List.of(
                    new Refusal("400", "InvalidInput", "The input is refused; `field` says where."),
                    new Refusal("401", "NoToken", "The token is missing or not known."),
                    new Refusal("403", "WrongRole", "The token's role does not allow this."),
                    new Refusal(
                            "default",
                            "OtherProblem",
                            "Any other problem. After 429 or 503, wait as `Retry-After` says and"
                                    + " send the request again."));

    private Problems() {}

    static void declare(Components components) {
        components.addSchema("Problem", Schemas.answer(Shape.of(Problem.class)));
        for (Refusal refusal : ALL) {
            APIResponse response =
                    OASFactory.createAPIResponse()
                            .description(refusal.description())
                            .content(
                                    Schemas.content(
                                            Problem.MEDIA_TYPE,
                                            OASFactory.createSchema().ref("Problem")));
            components.addResponse(refusal.name(), response);
        }
    }

    static void addTo(Operation operation) {
        APIResponses responses = operation.getResponses();
        for (Refusal refusal : ALL) {
            responses.addAPIResponse(
                    refusal.status(), OASFactory.createAPIResponse().ref(refusal.name()));
        }
    }
}

package io.beachmark.kit.openapi;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.quarkus.smallrye.openapi.OpenApiFilter.RunStage;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.Paths;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/**
 * Corrects the scanned document: the scanner finds paths and parameters, but it describes bodies as
 * Java beans and not as the JSON that they are.
 */
@OpenApiFilter(stages = RunStage.BUILD)
public final class RouteDescriptions implements OASFilter {
    private static final String TOKEN = "token";

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Map<String, PathItem> scanned =
                document.getPaths() == null || document.getPaths().getPathItems() == null
                        ? Map.of()
                        : document.getPaths().getPathItems();
        Paths paths = OASFactory.createPaths();
        scanned.forEach(
                (path, item) -> {
                    if (path.startsWith("/api/")) {
                        item.getOperations()
                                .forEach((verb, it) -> new Route(path, verb, it).describe());
                        paths.addPathItem(path, item);
                    }
                });
        Components components = OASFactory.createComponents();
        components.addSecurityScheme(
                TOKEN,
                OASFactory.createSecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer"));
        Problems.declare(components);
        document.paths(paths)
                .components(components)
                .tags(List.of())
                .security(List.of(OASFactory.createSecurityRequirement().addScheme(TOKEN)));
    }
}

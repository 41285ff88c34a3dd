package io.beachmark.kit.openapi;

import com.google.protobuf.Message;
import io.beachmark.events.schema.Shape;
import io.beachmark.kit.http.RequestBodies;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.core.MediaType;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** One scanned operation, whose id still names the class and method behind it. */
record Route(String path, PathItem.HttpMethod verb, Operation operation) {
    private static final Set<Type> WRAPPERS =
            Set.of(RestResponse.class, CompletionStage.class, Uni.class);

    void describe() {
        Optional<Method> method = method();
        if (verb == PathItem.HttpMethod.GET) {
            operation.setRequestBody(null); // The scanner takes an injected request for a body.
        }
        dropScannedSchemas();
        method.ifPresent(
                found -> {
                    describeRequest(found);
                    describeAnswer(found);
                    describeRoles(found);
                });
        Problems.addTo(operation);
        List<String> parts = List.of(path.replaceFirst("^/api/v1/", "").split("/", -1));
        operation.setTags(List.of(capitalised(parts.get(0))));
        operation.setSecurity(null);
        operation.setOperationId(operationId(verb, path));
    }

    /** Names an operation by its route: {@code postTestsByIdReadings}. */
    static String operationId(PathItem.HttpMethod verb, String path) {
        String words = path.replaceFirst("^/api/v1/", "").replace("{", "by-");
        return Arrays.stream(words.split("[^A-Za-z0-9]+", -1))
                .map(Route::capitalised)
                .collect(Collectors.joining("", verb.name().toLowerCase(Locale.ROOT), ""));
    }

    private Optional<Method> method() {
        String id = String.valueOf(operation.getOperationId());
        int split = id.lastIndexOf('_');
        if (split < 0) {
            return Optional.empty();
        }
        try {
            ClassLoader loader = Thread.currentThread().getContextClassLoader();
            return Arrays.stream(Class.forName(id.substring(0, split), false, loader).getMethods())
                    .filter(method -> method.getName().equals(id.substring(split + 1)))
                    .filter(method -> Arrays.stream(method.getAnnotations()).anyMatch(this::isVerb))
                    .findFirst();
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }

    private boolean isVerb(Annotation annotation) {
        HttpMethod declared = annotation.annotationType().getAnnotation(HttpMethod.class);
        return declared != null && declared.value().equals(verb.name());
    }

    private void dropScannedSchemas() {
        if (operation.getResponses() == null) {
            operation.setResponses(OASFactory.createAPIResponses());
        }
        operation.getResponses().getAPIResponses().values().forEach(it -> drop(it.getContent()));
        if (operation.getRequestBody() != null) {
            drop(operation.getRequestBody().getContent());
        }
        if (operation.getParameters() != null) {
            operation.getParameters().stream()
                    .filter(parameter -> refers(parameter.getSchema()))
                    .forEach(it -> it.setSchema(Schemas.request(Shape.of(String.class))));
        }
    }

    private static void drop(@Nullable Content content) {
        if (content != null) {
            content.getMediaTypes().values().stream()
                    .filter(media -> refers(media.getSchema()))
                    .forEach(media -> media.setSchema(null));
        }
    }

    private static boolean refers(@Nullable Schema schema) {
        return schema != null
                && (schema.getRef() != null
                        || schema.getAnyOf() != null
                        || refers(schema.getItems())
                        || refers(schema.getAdditionalPropertiesSchema())
                        || (schema.getProperties() != null
                                && schema.getProperties().values().stream()
                                        .anyMatch(Route::refers)));
    }

    private void describeRequest(Method method) {
        if (operation.getRequestBody() == null) {
            return;
        }
        for (var parameter : method.getParameters()) {
            Class<?> type = parameter.getType();
            boolean isMessage = Message.class.isAssignableFrom(type);
            if ((isMessage || type.isRecord()) && parameter.getAnnotations().length == 0) {
                Schema schema = Schemas.request(Shape.of(parameter.getParameterizedType()));
                Content content = Schemas.content(MediaType.APPLICATION_JSON, schema);
                if (isMessage) {
                    Schema bytes = Schemas.binary().description(type.getSimpleName());
                    content.addMediaType(
                            RequestBodies.PROTOBUF, OASFactory.createMediaType().schema(bytes));
                }
                operation.getRequestBody().content(content).required(true);
            }
        }
    }

    private void describeAnswer(Method method) {
        Type type = method.getGenericReturnType();
        boolean setsStatus = false;
        while (type instanceof ParameterizedType outer && WRAPPERS.contains(outer.getRawType())) {
            setsStatus |= outer.getRawType().equals(RestResponse.class);
            type = outer.getActualTypeArguments()[0];
        }
        Shape shape = Shape.of(type);
        if (shape.isScalar()) {
            return;
        }
        Content content = Schemas.content(MediaType.APPLICATION_JSON, Schemas.answer(shape));
        List<String> successes =
                operation.getResponses().getAPIResponses().keySet().stream()
                        .filter(status -> status.startsWith("2"))
                        .toList();
        for (String status : successes) {
            APIResponse response = operation.getResponses().getAPIResponse(status).content(content);
            // The scanner assumes 200 of a method that chooses its status as it runs.
            if (setsStatus && successes.equals(List.of("200"))) {
                operation.getResponses().removeAPIResponse(status);
                operation.getResponses().addAPIResponse("2XX", response.description("Success"));
            }
        }
    }

    private void describeRoles(Method method) {
        RolesAllowed roles =
                method.isAnnotationPresent(RolesAllowed.class)
                        ? method.getAnnotation(RolesAllowed.class)
                        : method.getDeclaringClass().getAnnotation(RolesAllowed.class);
        if (roles != null) {
            String before = operation.getDescription() == null ? "" : operation.getDescription();
            String needed = " Role: " + String.join(" or ", roles.value()) + ".";
            operation.setDescription((before + needed).strip());
        }
    }

    private static String capitalised(String word) {
        return word.isEmpty()
                ? word
                : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }
}

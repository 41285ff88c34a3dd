package io.beachmark.system.access;

import static java.net.http.HttpRequest.BodyPublishers.ofString;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.system.LabClient;
import io.beachmark.system.SharedLab;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Calls every route of the OpenAPI document with every role and with none. The ids name nothing and
 * the bodies are not valid, so a call that is let in changes nothing.
 */
@ExtendWith(SharedLab.class)
class EveryRouteIT {
    private static final String NOBODY = "nobody";
    private static final String PEOPLE = "viewer engineer inspector";
    private static final String CHANGE = "(PUT|POST|PATCH|DELETE) ";
    private static final Set<String> METHODS = Set.of("get", "put", "post", "patch", "delete");

    /**
     * Who may call what besides administrators, as docs/access.md promises. The first match holds.
     */
    private static final List<Rule> RULES =
            List.of(
                    new Rule("GET (me|openapi.json)", PEOPLE + " machine"),
                    new Rule("GET (results/)?tests/\\{id}(/advice)?", PEOPLE + " machine"),
                    new Rule("GET mappings/\\{machine}", PEOPLE + " machine"),
                    new Rule(CHANGE + "mappings/.*", "engineer"),
                    new Rule("GET (users|tokens|audit)(/.*)?", ""),
                    new Rule("GET notifications/(destinations|routes|heartbeat)(/.*)?", ""),
                    new Rule("GET .*", PEOPLE),
                    new Rule(CHANGE + "tests/\\{id}(/readings|/end)?", "engineer machine"),
                    new Rule(CHANGE + "(tests|alerts|silences)(/.*)?", "engineer"),
                    new Rule(CHANGE + "analysis/(campaigns|curves)(/.*)?", "engineer"),
                    new Rule(CHANGE + "ndt/specimens/[^/]+/plan", "engineer inspector"),
                    new Rule(CHANGE + "ndt/(inspections|pod-studies)(/.*)?", "inspector"),
                    new Rule("POST (analysis|ndt)/[a-z0-9-]+", PEOPLE), // the calculators
                    new Rule(".*", ""));

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private record Rule(String routes, String roles) {}

    private record Route(String method, String path, JsonNode operation) {
        boolean isOpenTo(String role) {
            String name = method + " " + path.replaceFirst("^/api/v1/", "");
            Rule rule = RULES.stream().filter(it -> name.matches(it.routes())).findFirst().get();
            return role.equals("administrator")
                    || List.of(rule.roles().split(" ", -1)).contains(role);
        }

        /** Tells whether there is no id and no body to get wrong, so that a call would act. */
        boolean wouldAct() {
            return !method.equals("GET") && !path.contains("{") && !operation.has("requestBody");
        }
    }

    @Test
    void eachRoleReachesItsOwnRoutesAndNoOthers(LabClient lab) throws Exception {
        Map<String, String> tokens = new LinkedHashMap<>(Map.of(NOBODY, ""));
        for (String role : List.of("viewer", "engineer", "inspector", "machine", "administrator")) {
            tokens.put(role, Member.of(lab, role).client().token());
        }
        List<Route> routes = routes(lab.get("/api/v1/openapi.json"));
        assertThat(routes)
                .extracting(Route::path)
                .contains(
                        "/api/v1/tests/{id}/readings", "/api/v1/analysis/sn-fits", "/api/v1/users");

        List<String> wrong = new ArrayList<>();
        for (Route route : routes) {
            for (String role : tokens.keySet()) {
                if (route.isOpenTo(role) && route.wouldAct()) {
                    continue;
                }
                int status = call(lab, route, tokens.get(role));
                boolean right =
                        route.isOpenTo(role)
                                ? status != 401 && status != 403 && status < 500
                                : status == (role.equals(NOBODY) ? 401 : 403);
                if (!right) {
                    wrong.add(
                            "%s %s as %s: %d"
                                    .formatted(route.method(), route.path(), role, status));
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    private static List<Route> routes(JsonNode document) {
        List<Route> routes = new ArrayList<>();
        for (Map.Entry<String, JsonNode> path : document.path("paths").properties()) {
            for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
                if (METHODS.contains(operation.getKey())) {
                    String method = operation.getKey().toUpperCase(Locale.ROOT);
                    routes.add(new Route(method, path.getKey(), operation.getValue()));
                }
            }
        }
        return routes;
    }

    private int call(LabClient lab, Route route, String token)
            throws IOException, InterruptedException {
        String path = route.path().replaceAll("\\{[^}]+}", "999999999");
        JsonNode types = route.operation().path("requestBody").path("content");
        String type = types.isEmpty() ? "application/json" : types.fieldNames().next();
        HttpRequest.Builder request =
                HttpRequest.newBuilder(lab.url().resolve(path))
                        .timeout(LabClient.PATIENCE)
                        .header("Content-Type", type)
                        .method(route.method(), ofString(types.isEmpty() ? "" : "?"));
        if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        HttpResponse<InputStream> answer =
                http.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
        answer.body().close();
        return answer.statusCode();
    }
}

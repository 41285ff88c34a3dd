package io.beachmark.system.access;

import static io.beachmark.system.LabClient.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.system.Commands;
import io.beachmark.system.LabClient;
import io.beachmark.system.SharedLab;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SharedLab.class)
class AccessIT {
    private static final String BATCH =
            """
            {"source": "daq", "sequence": 0, "temperatures": [{"cycle": 1, "celsius": 20}]}""";

    private final String test = LabClient.uniqueId("access");

    @Test
    void aMachineTouchesItsOwnTestsAndNoOthers(LabClient lab) {
        Member rig = Member.of(lab, "machine");
        LabClient own = rig.client();
        String foreign = LabClient.uniqueId("foreign");
        lab.define(foreign, Map.of("machine", "another-rig"));
        lab.awaitResult(foreign, result -> true);

        own.define(test, Map.of("machine", rig.name()));
        own.send(test, BATCH);
        own.awaitApplied(test, "daq", 0);

        assertThat(own.get("/api/v1/tests/{id}", test).path("machine").asText())
                .isEqualTo(rig.name());
        assertThat(
                        List.of(
                                own.request(Map.of("machine", "another-rig"))
                                        .put("/api/v1/tests/" + test),
                                own.request(Map.of("machine", rig.name()))
                                        .put("/api/v1/tests/" + foreign),
                                own.trySend(foreign, BATCH),
                                own.request(Map.of("outcome", "aborted"))
                                        .post("/api/v1/tests/" + foreign + "/end"),
                                own.request().get("/api/v1/tests/" + foreign),
                                eventually()
                                        .until(
                                                () ->
                                                        own.request()
                                                                .get(
                                                                        "/api/v1/results/tests/"
                                                                                + foreign),
                                                answer -> answer.statusCode() != 404),
                                signIn(own)))
                .extracting(Response::statusCode)
                .containsOnly(403);
    }

    @Test
    void revokingATokenEndsItAndItsSession(LabClient lab) {
        Member engineer = Member.of(lab, "engineer");
        Map<String, String> cookies = signIn(engineer.client()).cookies();
        browser(lab, cookies).get("/api/v1/me").then().body("name", equalTo(engineer.name()));

        lab.request().delete("/api/v1/tokens/{id}", engineer.tokenId()).then().statusCode(204);

        engineer.client()
                .trySend(test, BATCH)
                .then()
                .statusCode(401)
                .body("detail", containsString("revoked"));
        browser(lab, cookies).get("/api/v1/me").then().statusCode(401);
        assertThat(lab.get("/api/v1/tokens?user={name}", engineer.name()).toString())
                .contains("\"state\":\"revoked\"")
                .doesNotContain(engineer.client().token());
    }

    @Test
    void signingOutEndsTheSessionEvenForACopyOfItsCookie(LabClient lab) {
        Response signedIn = signIn(lab);
        Map<String, String> cookies = signedIn.cookies();
        assertThat(signedIn.header("Set-Cookie"))
                .containsIgnoringCase("HttpOnly")
                .contains("SameSite=Lax")
                .doesNotContain(lab.token());

        browser(lab, cookies).header("Sec-Fetch-Site", "cross-site").post("/sign-out");
        browser(lab, cookies).get("/tests").then().statusCode(200);
        browser(lab, cookies).header("Sec-Fetch-Site", "same-origin").post("/sign-out");

        browser(lab, cookies).get("/tests").then().statusCode(401);
    }

    @Test
    void aCookieChangesThingsOnlyFromTheLabsOwnPages(LabClient lab) {
        Map<String, String> cookies = signIn(Member.of(lab, "engineer").client()).cookies();
        Map<String, Integer> expected =
                Map.of("http://127.0.0.1:1", 401, "null", 401, lab.url().toString(), 201);

        expected.forEach(
                (origin, status) ->
                        browser(lab, cookies)
                                .header("Origin", origin)
                                .body("{\"machine\": \"rig-1\"}")
                                .put("/api/v1/tests/{id}", test)
                                .then()
                                .statusCode(status));
    }

    @Test
    void theAuditTrailSaysWhoChangedWhatAndLeavesOutTheRest(LabClient lab) {
        Member engineer = Member.of(lab, "engineer");
        LabClient own = engineer.client();

        own.define(test, Map.of("machine", "rig-1", "notes", "<b>first</b>"));
        own.send(test, BATCH);
        own.request(Map.of()).put("/api/v1/tests/{id}", test).then().statusCode(400);
        own.end(test, "aborted", 1);

        JsonNode entries = lab.get("/api/v1/audit?user={name}", engineer.name()).path("items");
        assertThat(entries.findValuesAsText("action")).containsExactly("end", "define");
        assertThat(entries.findValuesAsText("confirmed")).containsOnly("true");
        assertThat(entries.get(1).path("path").asText()).isEqualTo("/api/v1/tests/" + test);
        assertThat(entries.get(1).path("credential").asText()).isEqualTo(engineer.tokenId());
        assertThat(
                        lab.get("/api/v1/audit?q={name}&user=administrator", engineer.name())
                                .findValuesAsText("action"))
                .containsExactly("issue-token", "save-user");
        lab.request().get("/audit?q={id}", test).then().body(containsString("&lt;b&gt;first"));
    }

    @Test
    void pagesSayWhoIsSignedInAndHideWhatTheyMayNotUse(LabClient lab) {
        Member viewer = Member.of(lab, "viewer");

        viewer.client()
                .request()
                .get("/")
                .then()
                .body(containsString(viewer.name()), not(containsString("href=\"/users\"")));
        lab.request().get("/").then().body(containsString("href=\"/users\""));
        for (String page : List.of("/users", "/users/" + viewer.name(), "/audit")) {
            viewer.client().request().get(page).then().statusCode(403);
            lab.request().get(page).then().statusCode(200).body(containsString(viewer.name()));
        }
    }

    @Test
    void theDashboardAddsAUserAndShowsTheirTokenOnce(LabClient lab) {
        String name = LabClient.uniqueId("inspector") + "@example.org";
        lab.request()
                .redirects()
                .follow(false)
                .formParam("name", name)
                .formParam("roles", "inspector", "engineer")
                .post("/users")
                .then()
                .statusCode(303);

        String page =
                lab.request()
                        .formParam("label", "laptop")
                        .post("/users/{name}/tokens", name)
                        .asString();

        String token = page.substring(page.indexOf("bmt_")).substring(0, 52);
        assertThat(new LabClient(lab.url(), token).get("/api/v1/me").path("roles").toString())
                .isEqualTo("[\"engineer\",\"inspector\"]");
        lab.request()
                .get("/users/{name}", name)
                .then()
                .body(containsString("laptop"), not(containsString(token)));
    }

    @Test
    void theCommandLineAddsARigAndIssuesItsToken(LabClient lab) {
        String name = LabClient.uniqueId("rig");
        Commands commands = Commands.of(lab);

        commands.run("users", "set", name, "--role", "machine");
        String token =
                commands.run("tokens", "issue", name)
                        .lines()
                        .filter(line -> line.startsWith("bmt_"))
                        .findFirst()
                        .get();

        new LabClient(lab.url(), token).define(test, Map.of("machine", name));
        assertThat(commands.run("tokens", "list", name))
                .contains(name + "  active")
                .doesNotContain(token);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    Administrator | {"roles": ["viewer"]}                           | name
                    a b           | {"roles": ["viewer"]}                           | name
                    someone       | {"roles": []}                                   | roles
                    someone       | {"roles": ["root"]}                             | roles[0]
                    someone       | {"roles": ["machine"]}                          | machine
                    someone       | {"roles": ["machine", "viewer"], "machine": "a"} | roles
                    someone       | {"roles": ["viewer"], "machine": "a"}           | machine
                    """)
    void aBadUserIsRefusedByField(String name, String grant, String field, LabClient lab) {
        lab.request(grant)
                .put("/api/v1/users/{name}", name)
                .then()
                .statusCode(400)
                .body("field", equalTo(field));
    }

    private static Response signIn(LabClient client) {
        return browser(client, Map.of()).get("/sign-in?token={token}", client.token());
    }

    private static RequestSpecification browser(LabClient lab, Map<String, String> cookies) {
        return lab.anonymous().redirects().follow(false).cookies(cookies);
    }
}

package io.beachmark.system.faults;

import static io.beachmark.system.LabClient.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import io.beachmark.system.Lab;
import io.beachmark.system.LabClient;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import java.util.Map;
import org.bson.Document;
import org.junit.jupiter.api.Test;

/** Campaigns are computed when they change, and shown from the store while the workers are away. */
class StoredCampaignsIT {
    private static final String NAME = "welds; 5%20 + é";
    private static final String CREDIT = "Simulated: 100%25 {made}; up + so on";
    private static final String OUT_OF_DATE = "has changed since these results were computed";
    private static final String EARLIER_BUILD = "computed by an earlier build";

    @Test
    void aCampaignIsStoredUnaskedAndOutlivesTheWorkersAndTheDatabase() {
        try (Lab lab = Lab.start();
                MongoClient mongo =
                        MongoClients.create("mongodb://127.0.0.1:" + lab.child("store").port())) {
            LabClient client = lab.client();
            MongoDatabase store = mongo.getDatabase("beachmark");
            importTable(client);
            awaitStored(store, 2);
            endATest(client);
            awaitStored(store, 3);

            store.drop();
            awaitStored(store, 3);
            // All three lives lie on N = 1e12 / S³.
            assertThat(
                            client.get("/api/v1/analysis/campaigns/{name}", NAME)
                                    .at("/fits/leastSquares/slope")
                                    .asDouble())
                    .isCloseTo(3, within(1e-9));

            lab.kill("analysis");
            lab.pause("analysis");
            try {
                client.request()
                        .get("/campaigns")
                        .then()
                        .statusCode(200)
                        .body(containsString(NAME));
                client.request()
                        .get("/api/v1/reports/campaigns/{name}.pdf", NAME)
                        .then()
                        .statusCode(200);
                page(client)
                        .body(
                                containsString("member"),
                                containsString(CREDIT),
                                not(containsString(OUT_OF_DATE)));

                Object inputs =
                        store.getCollection("campaigns")
                                .find(Filters.eq("_id", NAME))
                                .first()
                                .get("inputs");
                store.getCollection("campaigns")
                        .updateOne(Filters.eq("_id", NAME), Updates.set("inputs", "earlier"));
                page(client).body(containsString("member"), containsString(OUT_OF_DATE));

                store.getCollection("campaigns")
                        .updateOne(
                                Filters.eq("_id", NAME),
                                Updates.combine(
                                        Updates.set("inputs", inputs),
                                        Updates.set("build", "0.1.0+earlier"),
                                        Updates.unset("result.fits.recommended"),
                                        Updates.unset("result.design")));
                page(client).body(containsString("member"), containsString(EARLIER_BUILD));
            } finally {
                lab.resume("analysis");
            }
            eventually()
                    .untilAsserted(
                            () ->
                                    page(client)
                                            .body(
                                                    not(containsString(OUT_OF_DATE)),
                                                    not(containsString(EARLIER_BUILD)),
                                                    containsString("Recommended curve")));
        }
    }

    private static void importTable(LabClient lab) {
        String file = "Specimen,Stress amplitude (MPa),Cycles\na,200,125000\nb,100,1000000\n";
        lab.request()
                .multiPart("name", NAME, "text/plain; charset=UTF-8")
                .multiPart("credit", CREDIT)
                .multiPart("file", "lives.csv", file.getBytes(UTF_8))
                .post("/campaign-import")
                .then()
                .statusCode(200);
    }

    private static void endATest(LabClient lab) {
        lab.define("member", Map.of("machine", "rig-1", "campaign", NAME));
        lab.send(
                "member",
                """
                {"source": "daq", "sequence": 0, "blocks": [{"count": 512000, "amplitudeMpa": 125}]}""");
        lab.end("member", "failure", 512_000);
    }

    /** Waits, without asking any service, for a complete result with so many failures. */
    private static void awaitStored(MongoDatabase store, int failures) {
        eventually()
                .until(
                        () ->
                                store.getCollection("campaigns")
                                        .find(Filters.eq("_id", NAME))
                                        .first(),
                        stored ->
                                stored != null
                                        && stored.containsKey("inputs")
                                        && failures(stored) == failures);
    }

    private static int failures(Document stored) {
        return stored.getEmbedded(List.of("result", "summary", "failed"), Number.class).intValue();
    }

    private static ValidatableResponse page(LabClient lab) {
        return lab.request().get("/campaigns/{name}", NAME).then().statusCode(200);
    }
}

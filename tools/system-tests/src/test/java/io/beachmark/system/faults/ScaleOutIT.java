package io.beachmark.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.system.Hook;
import io.beachmark.system.LabClient;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScaleOutIT {
    @Test
    void losingABrokerAndHalfTheReplicasChangesNoResultAndRepeatsNoNotification() throws Exception {
        try (Cluster cluster = new Cluster();
                Hook hook = new Hook()) {
            List<LabClient> gateways = cluster.gateways();
            LabClient survivor = gateways.get(1);
            // Twelve new processes on a few cores may answer 503 at first, which asks for a repeat.
            LabClient.eventually().untilAsserted(() -> routeAndFailOneTest(gateways, hook));
            hook.await(1);

            try (Fleet fleet = new Fleet(2, gateways)) {
                for (LabClient gateway : gateways) {
                    fleet.awaitProgress(gateway);
                    String test = fleet.rigs.get(0).test;
                    assertThat(gateway.request().get("/tests/{id}", test).asString())
                            .contains("faults-0");
                    LabClient.eventually()
                            .until(() -> gateway.request().get("/").asString().contains(test));
                }
                List.of("broker-2", "acquisition-1", "analysis-1", "ndt-1", "reporting-1")
                        .forEach(cluster::kill);
                fleet.awaitProgress(survivor);
                fleet.finish();

                OfflineComparison.assertAgrees(survivor, cluster.kafka(), fleet.rigs);
                assertThat(hook.await(1 + fleet.rigs.size()))
                        .extracting(call -> call.json().at("/data/test").asText())
                        .doesNotHaveDuplicates()
                        .containsAll(fleet.rigs.stream().map(rig -> rig.test).toList());
            }
        }
    }

    private static void routeAndFailOneTest(List<LabClient> gateways, Hook hook) {
        LabClient other = gateways.get(1);
        gateways.get(0)
                .request(Map.of("kind", "webhook", "url", hook.url()))
                .put("/api/v1/notifications/destinations/desk")
                .then()
                .statusCode(200);
        other.request(Map.of("destination", "desk", "types", List.of("specimen-failed")))
                .put("/api/v1/notifications/routes/failures")
                .then()
                .statusCode(200);
        other.define("first", Map.of("machine", "rig-1"));
        other.end("first", "failure", 10);
    }
}

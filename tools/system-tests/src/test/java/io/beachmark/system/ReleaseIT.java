package io.beachmark.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleaseIT {
    private static final String NAME = "beachmark-" + System.getProperty("beachmark.version");

    @Test
    void archiveRunsTheDemoOutsideTheCheckoutUntilASpecimenFails(@TempDir Path elsewhere)
            throws IOException {
        Archives.unzip(Launch.HOME.resolve("tools/release/target/" + NAME + ".zip"), elsewhere);
        Path script = elsewhere.resolve(NAME).resolve("beachmark");
        assertThat(script.toFile().setExecutable(true)).isTrue(); // which unzip does by itself
        Path data = Launch.newFolder();
        Launch demo = Launch.of(script, Map.of(), "demo", "--data", data.toString(), "--port", "0");

        try (Lab lab = new Lab(data, demo)) {
            LabClient client = lab.client();
            LabClient.eventually()
                    .untilAsserted(
                            () -> {
                                assertThat(
                                                client.get("/api/v1/results/tests?state=running")
                                                        .get("items"))
                                        .hasSizeGreaterThan(3);
                                assertThat(client.get("/api/v1/analysis/campaigns").toString())
                                        .contains("s355-ultrasonic", "s355-fillet-welds");
                                assertThat(
                                                client.get("/api/v1/alerts?type=specimen-failed")
                                                        .get("items"))
                                        .anyMatch(alert -> alert.get("simulated").asBoolean());
                            });
        }
    }
}

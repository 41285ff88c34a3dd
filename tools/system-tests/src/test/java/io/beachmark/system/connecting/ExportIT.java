package io.beachmark.system.connecting;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.beachmark.system.Commands;
import io.beachmark.system.LabClient;
import io.beachmark.system.Launch;
import io.beachmark.system.SharedLab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

@ExtendWith(SharedLab.class)
class ExportIT {
    private static final String FIRST =
            """
            {"source": "=daq", "sequence": 0,
             "samples": [{"channel": "@a,b", "unit": "MPa", "values": [-1.5, null]}]}""";
    private static final String SECOND =
            """
            {"source": "=daq", "sequence": 1, "temperatures": [{"cycle": 7, "celsius": -20}],
             "samples": [{"channel": "@a,b", "unit": "MPa", "rateHz": 10, "values": [3]}]}""";

    @Test
    void eachBatchComesOnceAndInOrderWithItsTextInert(LabClient lab, @TempDir Path folder)
            throws IOException {
        String test = LabClient.uniqueId("export");
        lab.define(test, Map.of("machine", "rig-1"));
        for (String batch : List.of(SECOND, FIRST, FIRST, SECOND, FIRST.replace("-1.5", "99"))) {
            lab.send(test, batch);
        }

        Path file = folder.resolve("samples.csv");
        Commands.of(lab).run("export", test, "--kind", "samples", "-o", file);

        assertThat(Files.readAllLines(file))
                .containsExactly(
                        "\uFEFFkind,source,sequence,channel,unit,rateHz,index,value,measuredAt",
                        "samples,'=daq,0,\"'@a,b\",MPa,,0,-1.5,",
                        "samples,'=daq,0,\"'@a,b\",MPa,,1,,",
                        "samples,'=daq,1,\"'@a,b\",MPa,10.0,2,3.0,");
        String all = lab.request().get("/api/v1/tests/{id}/readings.csv", test).asString();
        assertThat(all.lines())
                .hasSize(5)
                .last()
                .asString()
                .startsWith("temperatures,")
                .contains(",-20.0,");
        JsonNode items = lab.get("/api/v1/tests/{id}/readings.json", test).required("items");
        assertThat(items).hasSize(2);
        assertThat(items.get(0)).isEqualTo(new ObjectMapper().readTree(FIRST));

        lab.awaitApplied(test, "=daq", 1);
        assertThat(Commands.of(lab).run("export", test, "--results", "--json")).contains(test);
        assertThat(Commands.of(lab).run("export", test, "--results")).contains("rig-1");
        assertThat(lab.request().get("/tests/{id}", test).asString())
                .contains("/api/v1/tests/" + test + "/readings.csv", "/import?test=" + test);
    }

    @Test
    void anUnknownTestOrKindIsRefused(LabClient lab) {
        lab.request().get("/api/v1/tests/no-such-test/readings.csv").then().statusCode(404);
        assertThat(lab.request().get("/api/v1/tests/x/readings.csv?kind=peak").asString())
                .contains("kind must be one of samples, blocks, peaks");
    }

    /** A range of 160 MPa lasts 2e6 × (80 / 160)³ = 250,000 cycles, of which 50,000 are 0.2. */
    @Test
    void thePythonExampleSendsATest(LabClient lab, @TempDir Path folder) {
        Path output = folder.resolve("output.txt");
        String script = Launch.HOME.resolve("examples/python/beachmark_client.py").toString();
        ProcessBuilder python =
                new ProcessBuilder("python3", script, LabClient.uniqueId("python"))
                        .redirectErrorStream(true)
                        .redirectOutput(output.toFile());
        python.environment().put("BEACHMARK_URL", lab.url().toString());
        python.environment().put("BEACHMARK_TOKEN", lab.token());
        Launch run;
        try {
            run = new Launch(python.start(), output);
        } catch (IOException e) {
            throw new TestAbortedException("python3 is not installed", e);
        }

        assertThat(run.awaitExit()).as(run::output).isZero();
        assertThat(run.output()).contains("50000 cycles, damage 0.200");
    }
}

package io.beachmark.fold;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import io.beachmark.events.json.Cbor;
import io.beachmark.events.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files under {@code released} are what release e8bc886 wrote for its simulated rigs. */
class ReleasedStatesTest {
    private static final CBORMapper TREES = new CBORMapper();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bend",
                "compact",
                "panel",
                "pulse",
                "spectrum",
                "strain",
                "torsion",
                "ultrasonic"
            })
    void stateIsRestoredWholeAndGivesTheSameResult(String rig) throws IOException {
        byte[] stored = released(rig, "state.cbor");

        TestAnalysis analysis = TestAnalysis.restore(Cbor.read(stored, TestAnalysis.State.class));

        assertKept("state", TREES.readTree(stored), TREES.readTree(Cbor.write(analysis.state())));
        assertKept(
                "result",
                correctedResult(rig),
                Json.mapper().readTree(Json.write(analysis.result())));
    }

    @Test
    @SuppressWarnings("deprecation")
    void releasedConstructorAndAccessorsCarryTheWholeState() throws IOException {
        TestAnalysis.State read =
                Cbor.read(released("pulse", "state.cbor"), TestAnalysis.State.class);

        TestAnalysis.State copy =
                new TestAnalysis.State(
                        read.identity(),
                        read.correction(),
                        read.highestCycle(),
                        read.lastReadingAt(),
                        read.historical(),
                        read.pace(),
                        read.journal(),
                        read.sequencer(),
                        read.ultrasonic(),
                        read.load(),
                        read.crack(),
                        read.condition());

        assertThat(copy).isEqualTo(read);
    }

    /** Fields may have been added since the release, but none may be lost or changed. */
    private static void assertKept(String path, JsonNode released, JsonNode now) {
        if (!released.isContainerNode()) {
            assertThat(now).as(path).isEqualTo(released);
        } else if (released.isObject()) {
            released.forEachEntry(
                    (name, value) -> assertKept(path + "." + name, value, now.path(name)));
        } else {
            assertThat(now.size()).as(path).isEqualTo(released.size());
            for (int i = 0; i < released.size(); i++) {
                assertKept(path + "[" + i + "]", released.get(i), now.get(i));
            }
        }
    }

    /** Returns the released result, with the values that have been corrected since. */
    private static JsonNode correctedResult(String rig) throws IOException {
        JsonNode result = Json.mapper().readTree(released(rig, "result.json"));
        try (InputStream in =
                ReleasedStatesTest.class.getResourceAsStream("/released/corrected-forecast.json")) {
            Json.mapper()
                    .readTree(in)
                    .required("results")
                    .path(rig)
                    .forEachEntry(
                            (path, value) -> {
                                JsonPointer pointer = JsonPointer.compile(path);
                                result.withObject(pointer.head())
                                        .set(pointer.last().getMatchingProperty(), value);
                            });
        }
        return result;
    }

    private static byte[] released(String rig, String file) throws IOException {
        String name = "/released/sim-" + rig + "." + file + ".gz";
        try (InputStream in =
                new GZIPInputStream(ReleasedStatesTest.class.getResourceAsStream(name))) {
            return in.readAllBytes();
        }
    }
}

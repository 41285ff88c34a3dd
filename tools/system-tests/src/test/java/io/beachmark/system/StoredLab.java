package io.beachmark.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.events.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * A lab's folder as a release wrote it, with the answers that the release gave. Neither is ever
 * made anew: every later release must open the one and give the other.
 */
record StoredLab(String name) {
    Path file(String file) {
        return Launch.HOME.resolve("tools/system-tests/stored-labs").resolve(name).resolve(file);
    }

    JsonNode json(String file) throws IOException {
        return Json.readTrusted(Files.readAllBytes(file(file)), JsonNode.class);
    }

    /** Starts a lab on a copy in an empty folder. */
    Lab open(Path data) throws IOException {
        Archives.unzip(file("lab.zip"), data);
        return Lab.start(data, Map.of());
    }

    /**
     * Waits until a lab gives the answers in a file, which has each under its route.
     *
     * @param corrections files that give a reason and, by route and JSON pointer, the values that
     *     replace wrong ones of the release
     */
    void assertAnswers(LabClient lab, String file, String... corrections) throws IOException {
        JsonNode answers = json(file);
        for (String correction : corrections) {
            json(correction)
                    .required("answers")
                    .forEachEntry((route, values) -> correct(answers.required(route), values));
        }
        assertThat(answers).isNotEmpty();
        answers.forEachEntry(
                (path, expected) ->
                        LabClient.eventually()
                                .untilAsserted(() -> assertHolds(path, lab.get(path), expected)));
    }

    private static void correct(JsonNode answer, JsonNode values) {
        values.forEachEntry(
                (path, value) -> {
                    JsonPointer pointer = JsonPointer.compile(path);
                    assertThat(answer.requiredAt(pointer)).as(path).isNotEqualTo(value);
                    answer.withObject(pointer.head())
                            .set(pointer.last().getMatchingProperty(), value);
                });
    }

    /** A later release may add fields, but may not drop or change one. */
    static void assertHolds(String path, JsonNode actual, JsonNode expected) {
        if (expected.isObject()) {
            expected.forEachEntry(
                    (name, part) -> assertHolds(path + "/" + name, actual.path(name), part));
        } else if (expected.isArray()) {
            assertThat(actual.size()).as(path).isEqualTo(expected.size());
            for (int i = 0; i < expected.size(); i++) {
                assertHolds(path + "/" + i, actual.path(i), expected.get(i));
            }
        } else if (expected.isFloatingPointNumber() || actual.isFloatingPointNumber()) {
            // The last digits of a logarithm differ between processors.
            assertThat(actual.asDouble(Double.NaN))
                    .as(path)
                    .isCloseTo(expected.asDouble(), withinPercentage(1e-7));
        } else {
            assertThat(actual).as(path).isEqualTo(expected);
        }
    }
}

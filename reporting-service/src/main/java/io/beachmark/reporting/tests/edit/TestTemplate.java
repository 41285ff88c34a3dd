package io.beachmark.reporting.tests.edit;

import io.beachmark.events.TestDefinition;
import io.beachmark.events.json.Json;
import io.beachmark.kit.http.ProblemException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * A kind of test to start from. Its numbers are examples.
 *
 * @param hidden the paths of the fields that have no use in this kind of test
 */
record TestTemplate(
        String name, String title, String summary, List<String> hidden, TestDefinition definition) {
    static final List<TestTemplate> ALL = load();

    static TestTemplate named(String name) {
        return ALL.stream()
                .filter(template -> template.name.equals(name))
                .findFirst()
                .orElseThrow(() -> ProblemException.notFound("There is no such template."));
    }

    private static List<TestTemplate> load() {
        try (InputStream file = TestTemplate.class.getResourceAsStream("/test-templates.json")) {
            return List.of(Json.readTrusted(file.readAllBytes(), TestTemplate[].class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

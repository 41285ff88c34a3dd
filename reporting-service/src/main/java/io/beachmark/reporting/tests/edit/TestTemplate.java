package io.beachmark.reporting.tests.edit;

import io.beachmark.events.TestDefinition;
import io.beachmark.events.json.Json;
import io.beachmark.events.schema.Field;
import io.beachmark.events.schema.Shape;
import io.beachmark.kit.http.ProblemException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kind of test to start from. Its numbers are examples.
 *
 * @param sections the objects of the definition that it uses beside the specimen and the limits;
 *     absent for all of them
 * @param hidden the paths of the fields in those sections that have no use in this kind of test
 */
record TestTemplate(
        String name,
        String title,
        String summary,
        @Nullable List<String> sections,
        List<String> hidden,
        TestDefinition definition) {
    private static final List<String> COMMON_SECTIONS = List.of("specimen", "limits", "failure");
    static final List<TestTemplate> ALL = load();

    static TestTemplate named(String name) {
        return ALL.stream()
                .filter(template -> template.name.equals(name))
                .findFirst()
                .orElseThrow(() -> ProblemException.notFound("There is no such template."));
    }

    /** Returns the paths of all that its form leaves out, the other kinds' sections included. */
    List<String> unusedFields() {
        List<String> unused = new ArrayList<>(hidden);
        for (Field field : Shape.of(TestDefinition.class).fields()) {
            if (sections != null
                    && field.shape().kind() == Shape.Kind.OBJECT
                    && !sections.contains(field.name())
                    && !COMMON_SECTIONS.contains(field.name())) {
                unused.add(field.name());
            }
        }
        return unused;
    }

    private static List<TestTemplate> load() {
        try (InputStream file = TestTemplate.class.getResourceAsStream("/test-templates.json")) {
            return List.of(Json.readTrusted(file.readAllBytes(), TestTemplate[].class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

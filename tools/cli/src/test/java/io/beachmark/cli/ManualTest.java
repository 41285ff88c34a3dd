package io.beachmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.json.Json;
import io.beachmark.fold.TestPlan;
import io.beachmark.formats.mapping.Mapping;
import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Calculators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual's links, JSON examples and lists of calculators true. */
class ManualTest {
    private static final Path ROOT = Path.of("../..");
    private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?!https?:)([^)\\s]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");
    private static final Pattern JSON_BLOCK = Pattern.compile("(?s)```json\\R(.*?)```");

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md")));
        for (String folder : List.of("docs", "examples")) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
                files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToAFileAndAHeading(Path page) throws IOException {
        for (String link : find(RELATIVE_LINK, page)) {
            String[] parts = link.split("#", 2);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertThat(target).as("%s in %s", link, page).exists();
            if (parts.length == 2) {
                assertThat(find(HEADING, target))
                        .map(ManualTest::anchor)
                        .as("%s in %s", link, page)
                        .contains(parts[1]);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void definitionsBatchesAndMappingsAreAccepted(Path page) throws IOException {
        for (String example : find(JSON_BLOCK, page)) {
            assertThatCode(() -> read(example)).as(example).doesNotThrowAnyException();
        }
    }

    @Test
    void everyCalculatorIsNamed() throws IOException {
        StringBuilder manual = new StringBuilder();
        for (Path page : pages()) {
            manual.append(Files.readString(page));
        }
        assertThat(Calculators.all())
                .map(Calculator::name)
                .filteredOn(name -> manual.indexOf("`" + name + "`") < 0)
                .isEmpty();
    }

    /** Tells an example's kind by its first field. One of any other kind need only be JSON. */
    private static void read(String example) throws IOException {
        byte[] json = example.getBytes(UTF_8);
        if (example.startsWith("{\"machine\"")) {
            TestPlan.of(Json.read(json, TestDefinition.class));
        } else if (example.startsWith("{\"source\"")) {
            Json.read(json, ReadingBatch.class);
        } else if (example.startsWith("{\"options\"")) {
            Json.read(json, Mapping.class);
        } else {
            Json.mapper().readTree(json);
        }
    }

    private static List<String> find(Pattern pattern, Path page) throws IOException {
        return pattern.matcher(Files.readString(page)).results().map(m -> m.group(1)).toList();
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }
}

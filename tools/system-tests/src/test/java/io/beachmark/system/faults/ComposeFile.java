package io.beachmark.system.faults;

import io.beachmark.events.json.Json;
import io.beachmark.system.Launch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.Yaml;

/** The settings that {@code docker-compose.yml} gives its containers. */
record ComposeFile(Map<String, Container> services) {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+):(?:-([^}]*)|\\?[^}]*)}");

    record Container(Map<String, String> environment) {}

    static ComposeFile read() {
        try {
            Object tree =
                    new Yaml().load(Files.readString(Launch.HOME.resolve("docker-compose.yml")));
            return Json.mapper().convertValue(tree, ComposeFile.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a container's settings, with variables filled in as from an {@code .env} file. */
    Map<String, String> environment(String service, Map<String, String> variables) {
        Map<String, String> settings = new TreeMap<>(services.get(service).environment());
        settings.replaceAll(
                (name, value) ->
                        VARIABLE.matcher(value)
                                .replaceAll(
                                        found ->
                                                Matcher.quoteReplacement(
                                                        Objects.requireNonNull(
                                                                variables.getOrDefault(
                                                                        found.group(1),
                                                                        found.group(2)),
                                                                found.group(1)))));
        return settings;
    }
}

package io.beachmark.system.promises;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.Descriptors.FileDescriptor;
import com.google.protobuf.ExtensionRegistry;
import com.google.protobuf.TextFormat;
import io.beachmark.events.RulesProto;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Shows that each check notices a break and lets an addition pass. A row is a piece of a small
 * release, what replaces it, and the breach that must be reported, if any.
 */
class BreachesTest {
    @TempDir Path folder;

    private interface Reader {
        Surface read(String text) throws Exception;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    /tests              | /trials                  | POST /tests is gone
                    "201"               | "200"                    | lost or changed: status 201
                    "limit"             | "most"                   | query limit: string
                    "in": "query"       | "in": "query", "required": true | newly requires query limit
                    "note"              | "remark"                 | request has lost or changed: note: string
                    ["machine"]         | ["machine", "note"]      | newly requires note
                    ["machine"]         | []                       |
                    "note": {           | "note": {"enum": ["a"],  | note: string
                    "note"              | "size": {"type": "object", "required": ["mm"], "properties": {"mm": {}}}, "note" |
                    "int64"             | "double"                 | cycles!: int64
                    ["cycles"]          | []                       | cycles!: int64
                    ["cycles"]          | ["cycles", "state"]      |
                    "failed"            | "broken"                 | state=failed
                    "failed"            | "failed", "aborted"      |
                    """)
    void routes(String before, String after, @Nullable String breach) throws Exception {
        String released =
                """
                {"paths": {"/tests": {"post": {
                  "parameters": [{"name": "limit", "in": "query", "schema": {"type": "string"}}],
                  "requestBody": {"content": {"application/json": {"schema": {
                    "type": "object", "required": ["machine"],
                    "properties": {"machine": {"type": "string"}, "note": {"type": "string"}}}}}},
                  "responses": {"201": {"content": {"application/json": {"schema": {
                    "type": "object", "required": ["cycles"],
                    "properties": {"cycles": {"type": "integer", "format": "int64"},
                                   "state": {"type": "string", "enum": ["running", "failed"]}}}}}}}}}}}""";
        Reader reader = text -> RouteSurface.of(new ObjectMapper().readTree(text));
        assertReported(reader, released, before, after, breach);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    number: 7   | number: 8    | int64 cycle = 7
                    TYPE_INT64  | TYPE_INT32   | int64 cycle = 7
                    "cycle"     | "cycles"     | int64 cycle = 7
                    TYPE_INT64  | TYPE_INT64 label: LABEL_REPEATED | int64 cycle = 7
                    TYPE_INT64  | TYPE_INT64 options {[beachmark.v1.rule]: REQUIRED} | newly requires cycle
                    "FAILURE"   | "BROKEN"     | FAILURE = 0
                    TYPE_INT64} | TYPE_INT64} field {name: "note" number: 8 type: TYPE_STRING} |
                    """)
    void messages(String before, String after, @Nullable String breach) throws Exception {
        String released =
                """
                name: "end.proto" syntax: "proto3"
                message_type {name: "End" field {name: "cycle" number: 7 type: TYPE_INT64}}
                enum_type {name: "Outcome" value {name: "FAILURE" number: 0}}""";
        assertReported(BreachesTest::messages, released, before, after, breach);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    --port      | --listen                 | lost or changed: --port VALUE
                    8080        | 9090                     | --port defaults to 8080
                    --port 8080 | --port 8080, --data      | newly requires --data
                    --port 8080 | --port 8080, --host here |
                    """)
    void commands(String before, String after, @Nullable String breach) throws Exception {
        assertReported(BreachesTest::commands, "--port 8080", before, after, breach);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    "url"       | "address"   | read as beachmark.mqtt.url
                    smtp.port   | mail.port   | read as beachmark.smtp.port
                    587         | 25          | defaults to 587
                    _TOKEN      | _SECRET     | BEACHMARK_TOKEN has lost or changed: read
                    ." + "url"  | .url"       |
                    """)
    void settings(String before, String after, @Nullable String breach) throws Exception {
        List<String> manual = List.of("BEACHMARK_MQTT_URL, BEACHMARK_SMTP_PORT, BEACHMARK_TOKEN");
        String released =
                """
                config.getValue("beachmark.mqtt." + "url"); System.getenv("BEACHMARK_TOKEN");
                quarkus.mailer.port=${beachmark.smtp.port:587}""";
        Reader reader = text -> SettingSurface.of(manual, List.of(text));
        assertReported(reader, released, before, after, breach);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    lag   | backlog        | beachmark_lag is gone
                    topic | log            | label topic
                    topic | part="1",topic |
                    """)
    void metrics(String before, String after, @Nullable String breach) throws Exception {
        Reader reader =
                text -> {
                    Surface surface = new Surface();
                    MetricSurface.describe(surface, "analysis", text);
                    return surface;
                };
        assertReported(reader, "beachmark_lag{topic=\"a\"} 0.0", before, after, breach);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    public enum Unit   | enum Unit                      | Library$Unit is gone
                    MPA                | PASCAL                         | lost or changed: MPA
                    MPA                | MPA, KN                        |
                    public int size    | int size                       | lost or changed: int size()
                    int size()         | long size()                    | lost or changed: int size()
                    int size()         | int size() throws Exception    | lost or changed: int size()
                    public int size    | public final int size          | lost or changed: int size()
                    static class Tally | static final class Tally       | lost or changed: extensible
                    protected void     | public void                    |
                    List<String>       | List<Integer>                  | List<String> names()
                    int low, int high  | int high, int low              | new(int low, int high)
                    int high) {        | int high, int n) {             | new(int low, int high)
                    int high) {        | int high, int n) { public Range(int low, int high) { this(low, high, 1); } |
                    names();           | names(); void close();         | newly requires implementers to write close()
                    names();           | names(); default void close() {} |
                    Sink {             | Sink extends Runnable {        | newly requires implementers to write run()
                    """)
    void libraries(String before, String after, @Nullable String breach) throws Exception {
        String released =
                """
                public class Library {
                    public enum Unit { MPA }
                    public record Range(int low, int high) {}
                    public interface Sink { java.util.List<String> names(); }
                    public static class Tally {
                        public int size() { return 0; }
                        protected void clear() {}
                    }
                }""";
        assertReported(this::library, released, before, after, breach);
    }

    @Test
    void recordingALaterReleaseKeepsTheEarlierPromises() throws Exception {
        Listing listing = new Listing(folder.resolve("commands.txt"));
        listing.record("1", commands("--port 8080"));
        List<String> first = Files.readAllLines(listing.file());
        listing.record("2", commands("--host here"));

        assertThat(Files.readAllLines(listing.file())).startsWith(first.toArray(String[]::new));
        assertThat(listing.breachesBy(commands("--port 8080, --host here"))).isEmpty();
        assertThat(listing.breachesBy(commands("--host here")))
                .contains("up has lost or changed: --port VALUE (release 1)");
        assertThat(listing.breachesBy(commands("--port 8080")))
                .contains("up has lost or changed: --host VALUE (release 2)");
    }

    private void assertReported(
            Reader reader, String released, String before, String after, @Nullable String breach)
            throws Exception {
        assertThat(released).contains(before);
        Listing listing = new Listing(folder.resolve("listing.txt"));
        listing.record("1", reader.read(released));

        List<String> breaches = listing.breachesBy(reader.read(released.replace(before, after)));
        if (breach == null) {
            assertThat(breaches).isEmpty();
        } else {
            assertThat(breaches).anyMatch(reported -> reported.contains(breach));
        }
    }

    private static Surface messages(String descriptor) throws Exception {
        ExtensionRegistry rules = ExtensionRegistry.newInstance();
        RulesProto.registerAllExtensions(rules);
        FileDescriptorProto file = TextFormat.parse(descriptor, rules, FileDescriptorProto.class);
        Surface surface = new Surface();
        MessageSurface.describe(surface, FileDescriptor.buildFrom(file, new FileDescriptor[0]));
        return surface;
    }

    /** Takes options with their defaults. One without a default is required. */
    private static Surface commands(String options) {
        CommandSpec command = CommandSpec.create();
        for (String option : options.split(", ", -1)) {
            String[] words = option.split(" ", -1);
            var spec = OptionSpec.builder(words[0]).type(String.class);
            command.addOption(
                    (words.length == 1 ? spec.required(true) : spec.defaultValue(words[1]))
                            .build());
        }
        Surface surface = new Surface();
        CommandSurface.describe(surface, "up", command);
        return surface;
    }

    private Surface library(String source) throws IOException, ClassNotFoundException {
        Path classes = Files.createTempDirectory(folder, "classes");
        Path file = Files.writeString(classes.resolve("Library.java"), source);
        String[] arguments = {"-parameters", "-proc:none", "-cp", "" + classes, "" + file};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
        try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            Surface surface = new Surface();
            LibrarySurface.describe(surface, "example", loader.loadClass("Library"));
            return surface;
        }
    }
}

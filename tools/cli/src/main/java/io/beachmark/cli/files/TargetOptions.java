package io.beachmark.cli.files;

import io.beachmark.cli.client.LabClient;
import io.beachmark.events.Events;
import io.beachmark.events.TestDefinition;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a test, for every command that sends a file's readings to one. */
public final class TargetOptions {
    @Option(names = "--test", required = true, paramLabel = "ID", description = "The test's id.")
    String id = "";

    @Option(
            names = {"-d", "--definition"},
            paramLabel = "FILE",
            description = "Defines the test from this JSON, unless it exists.")
    @Nullable Path definitionFile;

    /** Refuses an id that no test can have. */
    public void check() {
        Events.requireId("--test", id);
    }

    public String id() {
        return id;
    }

    /**
     * Returns the definition that the readings will be held to: the lab's, or else the file's.
     *
     * @param say is told when the lab's definition sets aside a different one in the file
     */
    public TestDefinition definition(LabClient lab, Consumer<String> say)
            throws IOException, InterruptedException {
        if (definitionFile == null) {
            return lab.definition(id);
        }
        TestDefinition stated = JsonFiles.read(definitionFile, TestDefinition.class);
        TestDefinition known = lab.findDefinition(id).orElse(stated);
        if (!known.equals(stated)) {
            say.accept(
                    "Test " + id + " is already defined, so " + definitionFile + " is not used.");
        }
        return known;
    }

    /** Does the same, and defines the test if it is new. */
    public TestDefinition define(LabClient lab, Consumer<String> say)
            throws IOException, InterruptedException {
        lab.defineIfNew(id, definition(lab, say));
        return lab.definition(id);
    }
}

package io.beachmark.cli.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.cli.client.LabClient;
import io.beachmark.cli.client.LabOptions;
import io.beachmark.cli.terminal.CommandFailure;
import io.beachmark.events.Events;
import io.beachmark.mechanics.Require;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Streams a test's readings or results to a file or to standard output. */
@Command(
        name = "export",
        description = "Download a test's raw readings, or its results, as CSV or JSON.",
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        footerHeading = "%nExamples:%n",
        footer = {
            "  beachmark export weld-7 --kind peaks -o peaks.csv",
            "  beachmark export weld-7 --json -o readings.json",
            "  beachmark export weld-7 --results"
        })
public final class ExportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "TEST", description = "The test's id.")
    String testId = "";

    @Option(names = "--results", description = "The results instead of the readings.")
    boolean results;

    @Option(names = "--json", description = "JSON instead of CSV.")
    boolean json;

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "Only one list of the batches, such as samples, peaks or cracks.")
    @Nullable String kind;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Appears once it is whole. Default: standard output.")
    @Nullable Path output;

    @Mixin LabOptions labOptions = new LabOptions();

    @Override
    public Integer call() throws InterruptedException {
        Events.requireId("TEST", testId);
        Require.that(kind == null || !(results || json), "--kind", "is for readings as CSV");
        LabClient lab = labOptions.client();
        try {
            if (output == null) {
                download(lab, System.out);
            } else {
                save(lab, output);
            }
            return 0;
        } catch (IOException e) {
            throw new CommandFailure(
                    "The export cannot be written: " + CommandFailure.reason(e), e);
        }
    }

    private void save(LabClient lab, Path file) throws IOException, InterruptedException {
        Require.that(
                !Files.exists(file) || Files.isRegularFile(file), "--output", "must name a file");
        Path draft = file.resolveSibling(file.getFileName() + ".part");
        try {
            try (PrintStream out = new PrintStream(Files.newOutputStream(draft), false, UTF_8)) {
                download(lab, out);
            }
            Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private void download(LabClient lab, PrintStream out) throws IOException, InterruptedException {
        lab.download(route(), out::writeBytes);
        if (out.checkError()) {
            throw new IOException("the disk is full, or the reader has gone");
        }
    }

    private String route() {
        if (results) {
            return json
                    ? "/api/v1/results/tests/" + testId
                    : "/api/v1/reports/tests/" + testId + ".csv";
        }
        String query = kind == null ? "" : "?kind=" + LabClient.encode(kind);
        return "/api/v1/tests/" + testId + (json ? "/readings.json" : "/readings.csv" + query);
    }
}

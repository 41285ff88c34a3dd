package io.beachmark.cli.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.cli.client.LabClient;
import io.beachmark.cli.client.LabOptions;
import io.beachmark.cli.files.MappingOptions;
import io.beachmark.cli.files.ReadingOptions;
import io.beachmark.cli.files.TargetOptions;
import io.beachmark.cli.terminal.CommandFailure;
import io.beachmark.cli.terminal.Terminal;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.json.Json;
import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.Recording;
import io.beachmark.formats.mapping.Mapping;
import io.beachmark.formats.mapping.Proposal;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Uploads finished files to a test. */
@Command(
        name = "import",
        description = "Import a machine's files into a test. The same file counts once.",
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        footerHeading = "%nExamples:%n",
        footer = {
            "  beachmark import trends.csv --test weld-7 --preview",
            "  beachmark import trends.csv --test weld-7 --definition test.json",
            "  beachmark import day-1.tdms day-2.tdms --test weld-7 --unit kN --save-mapping"
        })
public final class ImportCommand implements Callable<Integer> {
    private static final int MAX_SENT_BYTES = 32 << 20;
    private static final int MAX_FILE_BYTES = 256 << 20;

    /** The parts of the lab's answer that are shown. */
    record Receipt(Imported file, boolean alreadyImported, List<Warning> warnings) {}

    record Imported(String source, long batches) {}

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files, in the order of time.")
    List<Path> files = new ArrayList<>();

    @Mixin TargetOptions target = new TargetOptions();

    @Option(names = "--preview", description = "Show how the columns would be read; send nothing.")
    boolean preview;

    @Option(names = "--save-mapping", description = "Read this machine's later files the same way.")
    boolean saveMapping;

    @Mixin MappingOptions columns = new MappingOptions();
    @Mixin ReadingOptions reading = new ReadingOptions();
    @Mixin LabOptions labOptions = new LabOptions();
    @Spec @Nullable CommandSpec spec;

    @Override
    public Integer call() throws InterruptedException {
        target.check();
        for (Path file : files) {
            Require.that(Files.isRegularFile(file), "", "There is no file " + file + ".");
        }
        LabClient lab = labOptions.client();
        try {
            TestDefinition test =
                    preview ? target.definition(lab, this::print) : target.define(lab, this::print);
            Optional<Mapping> saved =
                    columns.choosesColumns()
                            ? columns.saved()
                            : lab.savedMapping(test.getMachine());
            for (Path file : files) {
                Mapping mapping = mapping(file, saved, test);
                if (!preview) {
                    send(lab, file, mapping);
                }
            }
            return 0;
        } catch (IOException | UncheckedIOException e) {
            throw new CommandFailure("A file cannot be read: " + CommandFailure.reason(e), e);
        }
    }

    private Mapping mapping(Path file, Optional<Mapping> saved, TestDefinition test) {
        ReadOptions options =
                reading.toReadOptions()
                        .orElse(saved.map(Mapping::readOptions).orElse(ReadOptions.DETECT));
        try (Recording recording = Recording.open(file, options)) {
            Proposal proposal = columns.resolve(recording, options, saved, test);
            Mapping found = proposal.mapping();
            print(
                    "%s: %s, with %s mapping"
                            .formatted(
                                    file,
                                    recording.format().title(),
                                    saved.isPresent() ? "the saved" : "a proposed"));
            for (Mapping.Column column : (preview ? found : found.used()).columns()) {
                String unit = column.unit() == null ? "" : " (" + column.unit() + ")";
                print("  %-17s %s%s".formatted(column.role().id(), column.name(), unit));
            }
            warn(proposal.warnings());
            return new Mapping(options, found.columns(), found.areaMm2(), found.only()).used();
        } catch (InvalidInputException e) {
            throw new CommandFailure(file + ": " + e.getMessage(), e);
        }
    }

    private void send(LabClient lab, Path file, Mapping mapping)
            throws IOException, InterruptedException {
        String path =
                "/api/v1/tests/%s/imports?name=%s&saveMapping=%s&mapping=%s"
                        .formatted(
                                target.id(),
                                LabClient.encode(file.getFileName().toString()),
                                saveMapping,
                                LabClient.encode(new String(Json.write(mapping), UTF_8)));
        Receipt receipt = lab.postZipped(path, zipped(file), Receipt.class);
        warn(receipt.warnings());
        print(
                receipt.alreadyImported()
                        ? "The test has this file already, so nothing was added."
                        : "Imported into test %s as source %s, with batches 0 to %s."
                                .formatted(
                                        target.id(),
                                        receipt.file().source(),
                                        receipt.file().batches() - 1));
    }

    private static byte[] zipped(Path file) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (InputStream in = Files.newInputStream(file);
                OutputStream out = new GZIPOutputStream(packed)) {
            boolean fits = Files.size(file) <= MAX_FILE_BYTES;
            byte[] piece = new byte[1 << 16];
            for (int count = in.read(piece); count >= 0; count = in.read(piece)) {
                if (!fits || packed.size() > MAX_SENT_BYTES) {
                    throw new CommandFailure(
                            file
                                    + ": an import takes 256 MiB, if gzip makes that 32 MiB. Send a"
                                    + " larger text file with beachmark agent --once --historical.");
                }
                out.write(piece, 0, count);
            }
        }
        return packed.toByteArray();
    }

    private void warn(List<Warning> warnings) {
        warnings.forEach(warning -> print("Warning: " + warning.message()));
    }

    private void print(String line) {
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        out.println(Terminal.printable(line));
        out.flush();
    }
}

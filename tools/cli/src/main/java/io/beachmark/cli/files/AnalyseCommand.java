package io.beachmark.cli.files;

import io.beachmark.events.TestDefinition;
import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.Recording;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.mapping.Converter;
import io.beachmark.formats.mapping.Mapping;
import io.beachmark.formats.mapping.Proposal;
import io.beachmark.mechanics.Warning;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Analyses a file as a lab would analyse the same readings. */
@Command(
        name = "analyse",
        aliases = "analyze",
        description = "Work out life, damage or crack growth from a file and a test's definition.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  beachmark analyse examples/files/simulated-history.csv -d examples/files/damage.json",
            "  beachmark analyse examples/files/simulated-crack.csv -d examples/files/crack.json --chart c.svg",
            "  beachmark analyse loops.csv -d test.json --unit kN --json"
        })
public final class AnalyseCommand extends FileCommand {
    private static final int ALERTED = 4;

    @Option(
            names = {"-d", "--definition"},
            required = true,
            paramLabel = "FILE",
            description = "The test's definition, in the JSON that a lab takes.")
    Path definitionFile = Path.of("");

    @Mixin MappingOptions columns = new MappingOptions();

    @Option(
            names = "--chart",
            paramLabel = "FILE.svg",
            description = "Draw the failure, damage, spectrum, stiffness and crack growth.")
    @Nullable Path chart;

    @Option(names = "--fail-on-alert", description = "Exit with 4 if the readings raise an alert.")
    boolean failOnAlert;

    @Override
    int run(PrintWriter out) throws IOException {
        TestDefinition definition = JsonFiles.read(definitionFile, TestDefinition.class);
        Optional<Mapping> saved = columns.saved();
        ReadOptions options =
                reading.toReadOptions()
                        .orElse(saved.map(Mapping::readOptions).orElse(ReadOptions.DETECT));
        FileAnalysis analysis =
                new FileAnalysis(definition, Files.getLastModifiedTime(file).toInstant());
        List<Warning> warnings = new ArrayList<>();
        Mapping mapping;
        try (Recording recording = Recording.open(file, options)) {
            Proposal proposal = columns.resolve(recording, options, saved, definition);
            mapping = proposal.mapping();
            Converter converter =
                    new Converter(
                            recording,
                            mapping,
                            FileAnalysis.TEMPLATE,
                            Converter.State.START,
                            analysis::apply);
            warnings.addAll(readAll(recording, converter::accept));
            if (converter.finish().nextSequence() == 0) {
                throw Refusal.of(
                        "The file gave no readings. See its columns with the inspect command.");
            }
            analysis.finish();
            warnings.addAll(proposal.warnings());
            warnings.addAll(converter.warnings());
        }
        AnalysisReport report = new AnalysisReport(analysis, mapping, warnings);
        if (chart != null) {
            FileCharts.write(FileCharts.of(analysis.result(), analysis.charts()), chart);
        }
        if (json) {
            report.printJson(out);
        } else {
            report.printTable(out);
        }
        return failOnAlert && !analysis.alerts().isEmpty() ? ALERTED : 0;
    }
}

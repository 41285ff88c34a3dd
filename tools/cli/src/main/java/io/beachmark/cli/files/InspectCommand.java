package io.beachmark.cli.files;

import com.fasterxml.jackson.core.JsonGenerator;
import io.beachmark.cli.terminal.Terminal;
import io.beachmark.formats.Channel;
import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.Recording;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.Rows;
import io.beachmark.formats.mapping.Proposal;
import io.beachmark.mechanics.Warning;
import io.beachmark.presentation.table.Column;
import io.beachmark.presentation.table.Table;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the channels of a file. */
@Command(
        name = "inspect",
        description = "List the channels of a machine's file, with their units and extremes.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  beachmark inspect examples/files/simulated-trends.csv",
            "  beachmark inspect run.tdms --json",
            "  beachmark inspect export.csv --save-mapping rig-1.json"
        })
public final class InspectCommand extends FileCommand {
    @Option(
            names = "--save-mapping",
            paramLabel = "FILE",
            description = "Write the proposed roles of the columns, to edit and use with analyse.")
    @Nullable Path mappingFile;

    @Override
    int run(PrintWriter out) throws IOException {
        try (Recording recording = Recording.open(file, reading.toReadOptions())) {
            List<Summary> summaries = recording.channels().stream().map(Summary::new).toList();
            List<Warning> warnings =
                    new ArrayList<>(readAll(recording, rows -> add(rows, summaries)));
            List<String> gappy =
                    summaries.stream()
                            .filter(s -> s.missing > 0)
                            .map(s -> s.channel.name())
                            .toList();
            if (!gappy.isEmpty()) {
                warnings.add(
                        new Warning(
                                "dropouts", "Values are missing in " + Refusal.list(gappy) + "."));
            }
            if (mappingFile != null) {
                Proposal proposal = Proposal.of(recording, reading.toReadOptions());
                MappingOptions.save(proposal.mapping(), mappingFile);
                warnings.addAll(proposal.warnings());
            }
            if (json) {
                printJson(out, recording, summaries, warnings);
            } else {
                printTable(out, recording, summaries, warnings);
            }
        }
        return 0;
    }

    private static void add(Rows rows, List<Summary> summaries) {
        for (int i = 0; i < summaries.size(); i++) {
            summaries.get(i).add(rows.values(i), rows.length(i));
        }
    }

    private static void printJson(
            PrintWriter out, Recording recording, List<Summary> summaries, List<Warning> warnings)
            throws IOException {
        try (JsonGenerator json = PlainJson.start(out)) {
            json.writeStartObject();
            json.writeStringField("format", recording.format().id());
            json.writeArrayFieldStart("channels");
            for (Summary summary : summaries) {
                json.writeStartObject();
                json.writeStringField("name", summary.channel.name());
                json.writeStringField("unit", summary.channel.unit());
                json.writeNumberField("count", summary.count);
                json.writeNumberField("dropouts", summary.missing);
                PlainJson.number(json, "min", summary.count == 0 ? null : summary.min);
                PlainJson.number(json, "max", summary.count == 0 ? null : summary.max);
                PlainJson.number(json, "mean", summary.count == 0 ? null : summary.mean());
                PlainJson.number(json, "rateHz", summary.channel.rateHz());
                json.writeEndObject();
            }
            json.writeEndArray();
            PlainJson.end(json, warnings);
        }
    }

    private static void printTable(
            PrintWriter out, Recording recording, List<Summary> summaries, List<Warning> warnings) {
        out.println(Terminal.printable("Format: " + describe(recording)));
        out.println();
        Terminal.print(
                out,
                Table.of("Channels", summaries)
                        .column("Channel", s -> s.channel.name())
                        .column("Unit", s -> Objects.requireNonNullElse(s.channel.unit(), "-"))
                        .column(Column.number("Values"), s -> Terminal.number((double) s.count))
                        .column(Column.number("Missing"), s -> Terminal.number((double) s.missing))
                        .column(
                                Column.number("Minimum"),
                                s -> s.count == 0 ? "-" : Terminal.number(s.min))
                        .column(
                                Column.number("Maximum"),
                                s -> s.count == 0 ? "-" : Terminal.number(s.max))
                        .column(
                                Column.number("Mean"),
                                s -> s.count == 0 ? "-" : Terminal.number(s.mean()))
                        .build());
        Terminal.warnings(out, warnings);
    }

    private static String describe(Recording recording) {
        ReadOptions found = recording.options();
        List<String> parts = new ArrayList<>(List.of(recording.format().title()));
        if (found.sheet() != null) {
            parts.add("sheet " + Refusal.quote(found.sheet()));
        }
        if (found.encoding() != null && found.delimiter() != null) {
            parts.add(found.encoding());
            parts.add("delimiter " + found.delimiter().name().toLowerCase(Locale.ROOT));
            if (found.decimalMark() != null) {
                parts.add("decimal " + found.decimalMark().name().toLowerCase(Locale.ROOT));
            }
        }
        return String.join(", ", parts);
    }

    /** The figures of one channel so far. */
    private static final class Summary {
        final Channel channel;
        long count;
        long missing;
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        private double sum;

        Summary(Channel channel) {
            this.channel = channel;
        }

        void add(double[] values, int length) {
            for (int i = 0; i < length; i++) {
                double value = values[i];
                if (Double.isNaN(value)) {
                    missing++;
                } else {
                    count++;
                    sum += value;
                    min = Math.min(min, value);
                    max = Math.max(max, value);
                }
            }
        }

        double mean() {
            return sum / (double) count;
        }
    }
}

package io.beachmark.cli.files;

import com.fasterxml.jackson.core.JsonGenerator;
import io.beachmark.cli.terminal.Terminal;
import io.beachmark.formats.Recording;
import io.beachmark.formats.Rows;
import io.beachmark.formats.headings.Heading;
import io.beachmark.formats.mapping.Preview;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.counting.RainflowCounter;
import io.beachmark.mechanics.counting.ResidueRule;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Counts the cycles of one channel by rainflow. */
@Command(
        name = "count",
        description = "Count the cycles of a channel by rainflow, in the file's own unit.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  beachmark count examples/files/simulated-history.csv --chart spectrum.svg",
            "  beachmark count drive.rsp --channel 3 --hysteresis 5 --json"
        })
public final class CountCommand extends FileCommand {
    private static final String METHOD = "Four-point rainflow on exact values (ASTM E1049)";

    @Option(
            names = "--channel",
            paramLabel = "NAME",
            description = "The channel, by name or number. Default: the only load.")
    @Nullable String channel;

    @Option(
            names = "--hysteresis",
            paramLabel = "SIZE",
            description = "Leave out swings of this size or less. Default: 0")
    double hysteresis;

    @Option(
            names = "--repeated-block",
            description = "Count the residue as if the history repeats, not as half cycles.")
    boolean repeatedBlock;

    @Option(
            names = "--chart",
            paramLabel = "FILE.svg",
            description = "Draw the spectrum of ranges.")
    @Nullable Path chart;

    /** What was counted, and the outcome. */
    private record Count(
            String name,
            @Nullable String unit,
            RainflowCounter counter,
            RangeTally ranges,
            @Nullable Long lastCycle,
            List<Warning> warnings) {}

    @Override
    int run(PrintWriter out) throws IOException {
        Require.nonNegative("--hysteresis", hysteresis);
        Count count;
        try (Recording recording = Recording.open(file, reading.toReadOptions())) {
            count = count(recording);
        }
        if (chart != null) {
            FileCharts.write(List.of(count.ranges().chart(count.unit())), chart);
        }
        if (json) {
            printJson(out, count);
        } else {
            printTable(out, count);
        }
        return 0;
    }

    private Count count(Recording recording) {
        Preview preview = Preview.of(recording);
        List<Integer> columns = choose(preview);
        List<Heading> headings = columns.stream().map(preview.headings()::get).toList();
        RangeTally ranges = new RangeTally(chart != null || !json);
        RainflowCounter counter =
                new RainflowCounter(
                        hysteresis,
                        repeatedBlock ? ResidueRule.REPEATED_BLOCK : ResidueRule.HALF_CYCLES,
                        ranges,
                        null);
        StoredCycles stored = new StoredCycles(preview);
        List<Warning> warnings =
                new ArrayList<>(
                        readAll(
                                recording,
                                rows -> {
                                    double[] values = inTurn(rows, columns);
                                    counter.accept(
                                            values,
                                            0,
                                            columns.size() * rows.length(columns.get(0)));
                                    stored.add(rows);
                                }));
        counter.residue().forEachCycle(ranges);
        String name = headings.stream().map(Heading::name).collect(Collectors.joining(" and "));
        if (counter.dropouts() > 0) {
            warnings.add(
                    new Warning(
                            "dropouts",
                            Terminal.number((double) counter.dropouts())
                                    + " of "
                                    + Terminal.number((double) counter.samples())
                                    + " values are missing. The signal is joined across them."));
        }
        if (counter.residue().isApproximate()) {
            warnings.add(
                    new Warning(
                            "residue-approximate",
                            "The residue outgrew its limit. The number of cycles is exact, but some ranges are paired differently."));
        }
        stored.warning().ifPresent(warnings::add);
        return new Count(name, headings.get(0).unit(), counter, ranges, stored.last(), warnings);
    }

    /** Returns the one column to count, or a maximum and a minimum to take in turn. */
    private List<Integer> choose(Preview preview) {
        List<Heading> headings = preview.headings();
        if (channel != null) {
            return List.of(Heading.choose(headings, "--channel", channel));
        }
        List<Integer> loads = preview.loads();
        List<Integer> extremes = preview.extremes(loads);
        if (!extremes.isEmpty()
                && Objects.equals(
                        headings.get(extremes.get(0)).unit(),
                        headings.get(extremes.get(1)).unit())) {
            return extremes;
        }
        if (loads.size() != 1) {
            throw MappingOptions.chooseAChannel(
                    loads.isEmpty() ? headings : loads.stream().map(headings::get).toList());
        }
        return loads;
    }

    private static double[] inTurn(Rows rows, List<Integer> columns) {
        if (columns.size() == 1) {
            return rows.values(columns.get(0));
        }
        double[] values = new double[2 * rows.size()];
        Arrays.setAll(values, i -> rows.values(columns.get(i % 2))[i / 2]);
        return values;
    }

    private void printJson(PrintWriter out, Count count) throws IOException {
        RainflowCounter counter = count.counter();
        try (JsonGenerator json = PlainJson.start(out)) {
            json.writeStartObject();
            json.writeStringField("channel", count.name());
            json.writeStringField("unit", count.unit());
            json.writeNumberField("cycles", counter.cycles());
            json.writeNumberField("closedCycles", counter.closedCycles());
            PlainJson.number(json, "largestRange", count.ranges().largest());
            json.writeNumberField("residuePoints", counter.residue().size());
            json.writeStringField("residueRule", residueRule(counter).replace(' ', '-'));
            json.writeNumberField("hysteresis", hysteresis);
            json.writeNumberField("samples", counter.samples());
            json.writeNumberField("dropouts", counter.dropouts());
            if (count.lastCycle() != null) {
                json.writeNumberField("lastCycle", count.lastCycle());
            }
            json.writeStringField("method", METHOD);
            PlainJson.end(json, count.warnings());
        }
    }

    private static void printTable(PrintWriter out, Count count) {
        RainflowCounter counter = count.counter();
        LabelledValues facts = new LabelledValues();
        facts.row("Channel", count.name());
        facts.figure("Samples", (double) counter.samples(), null);
        facts.figure("Cycles", counter.cycles(), null);
        facts.figure("Closed cycles", (double) counter.closedCycles(), null);
        facts.row("Residue", counter.residue().size() + " points, as " + residueRule(counter));
        facts.figure("Largest range", count.ranges().largest(), count.unit());
        facts.figure(
                "Machine's counter",
                count.lastCycle() == null ? null : count.lastCycle().doubleValue(),
                "cycles");
        facts.row("Method", METHOD);
        facts.print(out);
        count.ranges().print(out, count.unit());
        Terminal.warnings(out, count.warnings());
    }

    private static String residueRule(RainflowCounter counter) {
        return counter.residue().rule() == ResidueRule.HALF_CYCLES
                ? "half cycles"
                : "repeated block";
    }
}

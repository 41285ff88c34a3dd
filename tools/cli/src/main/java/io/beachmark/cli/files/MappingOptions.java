package io.beachmark.cli.files;

import io.beachmark.events.TestDefinition;
import io.beachmark.events.json.Json;
import io.beachmark.formats.DecimalMark;
import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.Recording;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.headings.Heading;
import io.beachmark.formats.mapping.Mapping;
import io.beachmark.formats.mapping.Preview;
import io.beachmark.formats.mapping.Proposal;
import io.beachmark.formats.mapping.Role;
import io.beachmark.formats.text.Numbers;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a file's columns are for, for every command that makes readings. */
public final class MappingOptions {
    @Option(
            names = "--channel",
            paramLabel = "NAME",
            description = "The column of the load, by name or number. Default: the only load.")
    @Nullable String channel;

    @Option(
            names = "--unit",
            paramLabel = "[COLUMN=]UNIT",
            description = "The unit of the load, or of a column, where the file gives none.")
    List<String> units = new ArrayList<>();

    @Option(
            names = "--as-signal",
            description = "Count the load by rainflow even though the file has a cycle counter.")
    boolean asSignal;

    @Option(
            names = "--only",
            paramLabel = "COLUMN=NUMBER",
            description = "Read just the rows with this value, such as specimen=3.")
    @Nullable String only;

    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "The roles of the columns, as inspect --save-mapping writes them.")
    @Nullable Path mappingFile;

    /** Reads the mapping that {@code --mapping} names, if any. */
    public Optional<Mapping> saved() throws IOException {
        if (mappingFile == null) {
            return Optional.empty();
        }
        Require.that(
                channel == null && units.isEmpty(),
                "--mapping",
                "already says what --channel and --unit would.");
        return Optional.of(JsonFiles.read(mappingFile, Mapping.class));
    }

    /** Returns the saved mapping, or else a proposed one, fitted to these options and to a test. */
    public Proposal resolve(
            Recording recording,
            ReadOptions options,
            Optional<Mapping> saved,
            TestDefinition test) {
        Proposal proposal =
                saved.map(mapping -> new Proposal(mapping, List.of()))
                        .orElseGet(() -> propose(recording, options, test));
        Mapping mapping = proposal.mapping();
        List<Mapping.Column> columns = mapping.columns();
        if (asSignal) {
            columns = columns.stream().map(MappingOptions::asSignal).toList();
        }
        Mapping.Selection rows = only == null ? mapping.only() : selection(only);
        return new Proposal(
                new Mapping(mapping.options(), columns, mapping.areaMm2(), rows).fittedTo(test),
                proposal.warnings());
    }

    /** Tells whether these options say how to read the columns, ahead of a machine's mapping. */
    public boolean choosesColumns() {
        return mappingFile != null || channel != null || !units.isEmpty();
    }

    static void save(Mapping mapping, Path file) throws IOException {
        Files.writeString(
                file,
                Json.mapper().writerWithDefaultPrettyPrinter().writeValueAsString(mapping) + "\n");
    }

    static InvalidInputException chooseAChannel(List<Heading> choices) {
        return Refusal.of(
                "The file does not show which channel is the load. Choose one with --channel: %s.",
                Refusal.list(choices.stream().map(Heading::name).toList()));
    }

    private Proposal propose(Recording recording, ReadOptions options, TestDefinition test) {
        Preview preview = Preview.of(recording);
        OptionalInt load = OptionalInt.empty();
        if (channel != null) {
            load = OptionalInt.of(Heading.choose(preview.headings(), "--channel", channel));
        } else if (test.getDamage().hasChannel()) {
            load = Heading.find(preview.headings(), test.getDamage().getChannel());
        }
        for (String statement : units) {
            int split = statement.lastIndexOf('=');
            List<Integer> columns =
                    split >= 0
                            ? List.of(
                                    Heading.choose(
                                            preview.headings(),
                                            "--unit",
                                            statement.substring(0, split)))
                            : loads(preview, load, options);
            for (int column : columns) {
                preview = preview.withUnit(column, statement.substring(split + 1));
            }
        }
        Proposal proposal = Proposal.of(preview, options, load);
        if (proposal.warnings().stream()
                .anyMatch(warning -> warning.code().equals("several-loads"))) {
            throw chooseAChannel(preview.loads().stream().map(preview.headings()::get).toList());
        }
        for (Mapping.Column column : proposal.mapping().columns()) {
            if (column.unit() == null
                    && column.role() != Role.IGNORED
                    && column.role() != Role.CYCLE) {
                throw Refusal.of(
                        "The file gives no unit for %s. State it with --unit %s.",
                        Refusal.quote(column.name()), Refusal.quote(column.name() + "=UNIT"));
            }
        }
        return proposal;
    }

    /** Returns the columns that a unit without a column's name is meant for. */
    private static List<Integer> loads(Preview preview, OptionalInt chosen, ReadOptions options) {
        List<Mapping.Column> columns = Proposal.of(preview, options, chosen).mapping().columns();
        Set<Role> loads = EnumSet.of(Role.SAMPLES, Role.FORCE, Role.MAX_FORCE, Role.MIN_FORCE);
        List<Integer> found =
                IntStream.range(0, columns.size())
                        .filter(i -> loads.contains(columns.get(i).role()))
                        .boxed()
                        .toList();
        return found.isEmpty()
                ? IntStream.range(0, columns.size())
                        .filter(i -> columns.get(i).role() == Role.CRACK_LENGTH)
                        .boxed()
                        .toList()
                : found;
    }

    private static Mapping.Column asSignal(Mapping.Column column) {
        return column.role() == Role.FORCE
                ? new Mapping.Column(column.name(), Role.SAMPLES, column.unit(), column.channel())
                : column;
    }

    private static Mapping.Selection selection(String text) {
        int split = text.lastIndexOf('=');
        double value = Numbers.parse(text.substring(split + 1), DecimalMark.POINT);
        Require.that(
                split > 0 && !Double.isNaN(value),
                "--only",
                "must be a column and a number, such as specimen=3");
        return new Mapping.Selection(text.substring(0, split), value);
    }
}

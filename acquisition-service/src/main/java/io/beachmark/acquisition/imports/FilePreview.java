package io.beachmark.acquisition.imports;

import io.beachmark.events.TestDefinition;
import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.Recording;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.headings.Heading;
import io.beachmark.formats.mapping.Mapping;
import io.beachmark.formats.mapping.Preview;
import io.beachmark.formats.mapping.Proposal;
import io.beachmark.formats.mapping.Role;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds, and how it would be read.
 *
 * @param mapping has an entry for each of the columns, in their order
 * @param fromSavedMapping it is the machine's saved mapping, and not one proposed from the headings
 */
record FilePreview(
        String format,
        List<Column> columns,
        Mapping mapping,
        boolean fromSavedMapping,
        List<Warning> warnings) {
    private static final int SHOWN_VALUES = 5;

    /** A column, with its unit if the file states one. Dropouts are left out of its values. */
    record Column(String name, @Nullable String unit, List<Double> firstValues) {}

    static FilePreview of(
            Path file, ReadOptions given, Optional<Mapping> saved, TestDefinition test) {
        List<Warning> warnings = new ArrayList<>();
        if (saved.isPresent()) {
            try {
                return withSaved(file, given, saved.get());
            } catch (InvalidInputException e) {
                String message = "The machine's saved mapping does not fit: " + e.getMessage();
                warnings.add(new Warning("saved-mapping-unfit", message));
            }
        }
        try (Recording recording = Recording.open(file, given)) {
            Preview preview = Preview.of(recording);
            OptionalInt load =
                    test.getDamage().hasChannel()
                            ? Heading.find(preview.headings(), test.getDamage().getChannel())
                            : OptionalInt.empty();
            Proposal proposal = Proposal.of(preview, given, load);
            warnings.addAll(proposal.warnings());
            return new FilePreview(
                    recording.format().id(), columns(preview), proposal.mapping(), false, warnings);
        }
    }

    /** Returns the mapping, unless it holds a choice that a person should see first. */
    Mapping unattended() {
        for (Warning warning : warnings) {
            Require.that(
                    !Set.of("several-loads", "saved-mapping-unfit").contains(warning.code()),
                    "mapping",
                    "is needed. " + warning.message());
        }
        return mapping;
    }

    private static FilePreview withSaved(Path file, ReadOptions given, Mapping saved) {
        ReadOptions options = given.orElse(saved.readOptions());
        try (Recording recording = Recording.open(file, options)) {
            Preview preview = Preview.of(recording);
            List<Mapping.Column> uses = new ArrayList<>();
            for (Heading heading : preview.headings()) {
                uses.add(new Mapping.Column(heading.name(), Role.IGNORED, heading.unit(), null));
            }
            for (Mapping.Column use : saved.used().columns()) {
                int index =
                        Heading.find(preview.headings(), use.name())
                                .orElseThrow(() -> missing(use));
                uses.set(index, use);
            }
            Mapping mapping = new Mapping(options, uses, saved.areaMm2(), saved.only());
            return new FilePreview(
                    recording.format().id(), columns(preview), mapping, true, List.of());
        }
    }

    private static InvalidInputException missing(Mapping.Column column) {
        return Refusal.of("The file has no column %s.", Refusal.quote(column.name()));
    }

    private static List<Column> columns(Preview preview) {
        List<Column> columns = new ArrayList<>();
        for (Heading heading : preview.headings()) {
            List<Double> values =
                    Arrays.stream(preview.values(columns.size()))
                            .filter(Double::isFinite)
                            .limit(SHOWN_VALUES)
                            .boxed()
                            .toList();
            columns.add(new Column(heading.name(), heading.unit(), values));
        }
        return List.copyOf(columns);
    }
}

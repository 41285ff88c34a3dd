package io.beachmark.analysis.campaigns;

import io.beachmark.events.CampaignTable;
import io.beachmark.events.FinishedSpecimen;
import io.beachmark.events.Messages;
import io.beachmark.events.Programme;
import io.beachmark.events.TestEnd;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.headings.Measure;
import io.beachmark.formats.headings.Words;
import io.beachmark.formats.table.SnTable;
import io.beachmark.formats.table.Table;
import io.beachmark.formats.table.TableColumn;
import io.beachmark.kit.http.Choices;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.damage.SnCurve;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a CSV file or a workbook into a campaign's table. A refusal names the line. */
final class SpecimenSheet {
    private static final Pattern STEP =
            Pattern.compile("(\\d{1,7}(?:\\.\\d{1,9})?)[x×](\\d{1,15})");
    private static final Pattern ROW_FIELD = Pattern.compile("specimens\\[(\\d+)]\\.(.+)");

    private final Table source;
    private final ImportOptions options;
    private final SheetColumns columns;
    private final SnCurve.@Nullable Measure statedMeasure;

    SpecimenSheet(byte[] content, ImportOptions options) {
        this.options = options;
        source = Table.read(content, options.reading());
        Require.that(
                source.size() > 0 && source.size() <= TableRows.MOST_ROWS,
                "",
                "The file must have from 1 to " + TableRows.MOST_ROWS + " rows.");
        columns = new SheetColumns(source, options);
        statedMeasure = Choices.of("measure", options.measure(), SnCurve.Measure.class);
    }

    CampaignTable table(boolean simulated) {
        CampaignTable.Builder table =
                CampaignTable.newBuilder().setSimulated(simulated).addAllProgrammes(programmes());
        ImportOptions.given(options.credit()).ifPresent(table::setCredit);
        ImportOptions.given(options.description()).ifPresent(table::setDescription);
        IntStream.range(0, source.size()).mapToObj(this::specimen).forEach(table::addSpecimens);
        try {
            TableRows.of(Messages.check(table.build()));
        } catch (InvalidInputException e) {
            Matcher field = ROW_FIELD.matcher(e.field());
            throw field.matches()
                    ? Refusal.of(
                            "Line %d: %s %s.",
                            source.line(Integer.parseInt(field.group(1))),
                            field.group(2),
                            e.reason())
                    : e;
        }
        return table.build();
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(source.warnings());
        if (columns.outcome == null) {
            warnings.add(
                    new Warning(
                            "no-outcome-column",
                            "No column marks run-outs, so every specimen is taken as a failure."));
        }
        if (!columns.factors.isEmpty() && ImportOptions.given(options.factors()).isEmpty()) {
            warnings.add(
                    new Warning(
                            "factors-assumed",
                            "These columns are taken as factors: "
                                    + SheetColumns.names(columns.factors)
                                    + "."));
        }
        if (!columns.unused.isEmpty()) {
            warnings.add(
                    new Warning(
                            "columns-unused",
                            "These columns are not used: "
                                    + SheetColumns.names(columns.unused)
                                    + "."));
        }
        return warnings;
    }

    private FinishedSpecimen specimen(int row) {
        FinishedSpecimen.Builder specimen =
                FinishedSpecimen.newBuilder()
                        .setCycles(Math.round(columns.cycles.number(row, "cycles")));
        filled(columns.id, row).ifPresent(column -> specimen.setId(column.text(row)));
        filled(columns.programme, row).ifPresent(column -> specimen.setProgramme(column.text(row)));
        filled(columns.ratio, row).ifPresent(column -> specimen.setStressRatio(column.number(row)));
        filled(columns.stress, row).ifPresent(column -> setStress(specimen, column, row));
        filled(columns.initiation, row)
                .ifPresent(
                        column ->
                                specimen.setInitiationCycles(
                                        Math.round(column.number(row, "cycles"))));
        filled(columns.scatter, row)
                .ifPresent(column -> specimen.setScatterPercent(column.number(row)));
        filled(columns.derived, row).ifPresent(column -> specimen.setDerived(column.flag(row)));
        if (columns.outcome != null) {
            specimen.setOutcome(outcome(columns.outcome, row));
        }
        for (TableColumn factor : columns.factors) {
            if (!factor.text(row).isEmpty()) {
                specimen.putFactors(factor.heading().name(), factor.text(row));
            }
        }
        return specimen.build();
    }

    private void setStress(FinishedSpecimen.Builder specimen, TableColumn column, int row) {
        double stressMpa =
                column.withUnit(ImportOptions.given(options.unit()).orElse(null))
                        .number(row, "MPa");
        Measure measure =
                statedMeasure == null
                        ? column.heading().measure()
                        : Measure.valueOf(statedMeasure.name());
        if (column.heading().measure() == Measure.MAXIMUM && specimen.hasStressRatio()) {
            stressMpa *= (1 - specimen.getStressRatio()) / (measure == Measure.RANGE ? 1 : 2);
            measure = measure == Measure.RANGE ? measure : Measure.AMPLITUDE;
        }
        switch (measure) {
            case AMPLITUDE -> specimen.setAmplitudeMpa(stressMpa);
            case RANGE -> specimen.setRangeMpa(stressMpa);
            case MAXIMUM ->
                    throw column.refusal(
                            row, "is a peak stress, which needs a stress ratio beside it");
            default ->
                    throw new InvalidInputException(
                            "measure",
                            "is required: the heading "
                                    + Refusal.quote(column.heading().name())
                                    + " says neither amplitude nor range");
        }
    }

    private static TestEnd.Outcome outcome(TableColumn column, int row) {
        if (Words.of(column.text(row)).hasAny("*abort")) {
            return TestEnd.Outcome.ABORTED;
        }
        return SnTable.isRunOut(column, row) ? TestEnd.Outcome.RUN_OUT : TestEnd.Outcome.FAILURE;
    }

    /** Takes each programme's steps from any of its rows, and refuses rows that disagree. */
    private Collection<Programme> programmes() {
        Map<String, Programme> programmes = new LinkedHashMap<>();
        for (int row = 0; row < source.size(); row++) {
            TableColumn steps = filled(columns.steps, row).orElse(null);
            if (steps != null) {
                TableColumn name = filled(columns.programme, row).orElse(null);
                if (name == null) {
                    throw steps.refusal(row, "needs a name in a column \"Programme\"");
                }
                Programme programme = programme(name.text(row), steps, row);
                if (!programmes
                        .computeIfAbsent(programme.getName(), first -> programme)
                        .equals(programme)) {
                    throw steps.refusal(
                            row,
                            "differs from the steps that this programme has in an earlier line");
                }
            }
        }
        return programmes.values();
    }

    private static Programme programme(String name, TableColumn steps, int row) {
        Programme.Builder programme = Programme.newBuilder().setName(name);
        for (String text : steps.text(row).split("\\s+", -1)) {
            Matcher step = STEP.matcher(text);
            if (!step.matches()) {
                throw steps.refusal(
                        row,
                        "must list steps as amplitude and cycles, as in 295x1200000 308x20000");
            }
            programme
                    .addStepsBuilder()
                    .setAmplitudeMpa(Double.parseDouble(step.group(1)))
                    .setCycles(Long.parseLong(step.group(2)));
        }
        return programme.build();
    }

    private static Optional<TableColumn> filled(@Nullable TableColumn column, int row) {
        return Optional.ofNullable(column).filter(c -> !c.isMissing(row));
    }
}

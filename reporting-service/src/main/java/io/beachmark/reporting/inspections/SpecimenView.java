package io.beachmark.reporting.inspections;

import io.beachmark.presentation.Badge;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.Tone;
import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.ui.Figure;
import io.beachmark.reporting.ui.Links;
import io.beachmark.reporting.ui.TestRow;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestState;
import io.beachmark.results.inspections.Dossier;
import io.beachmark.results.inspections.InspectionRecord;
import io.beachmark.results.inspections.InspectionSummary;
import io.beachmark.results.inspections.SpecimenTests;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A specimen's inspections as its own page, its test's page and reports show them. */
public record SpecimenView(Dossier dossier, SpecimenTests tests) {
    public String link() {
        return Links.specimen(dossier.specimen());
    }

    public String formLink() {
        return "/inspection-form?specimen=" + Links.encode(dossier.specimen());
    }

    public List<TestRow> testRows() {
        return tests.runs().stream().map(run -> new TestRow(run.test())).toList();
    }

    /** Returns the inspections, the latest first. */
    public List<InspectionRow> rows() {
        List<InspectionRow> rows =
                new ArrayList<>(dossier.inspections().stream().map(InspectionRow::new).toList());
        Collections.reverse(rows);
        return rows;
    }

    /** Returns the signed inspections, for a report or a sheet. */
    public Table table() {
        return Table.of(
                        "Inspections",
                        dossier.inspections().stream()
                                .filter(each -> each.state() == InspectionRecord.State.SIGNED)
                                .toList())
                .column("Record", InspectionSummary::id)
                .column("Method", each -> each.method().title())
                .column("Cycle", InspectionSummary::cycle)
                .column("Inspected", InspectionSummary::inspectedAt)
                .column("Inspector", InspectionSummary::inspector)
                .column("Found", each -> new InspectionRow(each).found())
                .column(
                        "Verdict",
                        each -> each.verdict() == null ? null : Verdicts.of(each.verdict()).text())
                .build();
    }

    public List<Section> sections() {
        return FlawSections.of(dossier);
    }

    /** Returns the timeline's entries that belong to a test, on that test's cycle count. */
    public List<TestCharts.Entry> timeline(String testId) {
        return dossier.timeline().stream()
                .flatMap(
                        entry ->
                                tests
                                        .at(entry.cycle())
                                        .filter(run -> run.test().id().equals(testId))
                                        .map(
                                                run ->
                                                        new TestCharts.Entry(
                                                                entry.at(),
                                                                Math.max(
                                                                        0,
                                                                        entry.cycle()
                                                                                - run.firstCycle()),
                                                                entry.type(),
                                                                entry.message(),
                                                                null))
                                        .stream())
                .toList();
    }

    public List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        Badge verdict = Verdicts.badge(dossier.verdict());
        if (verdict != null) {
            boolean outdated =
                    dossier.inspections().stream().anyMatch(InspectionSummary::verdictOutdated);
            figures.add(
                    new Figure(
                            "Workmanship",
                            verdict.text(),
                            "",
                            outdated
                                    ? "as signed; the corrected rules reject a record"
                                    : "by the latest of each method",
                            outdated ? Tone.CRITICAL : verdict.tone()));
        }
        figures.add(
                Figure.of(
                        "Flaws",
                        Formats.count(
                                dossier.flaws().stream().filter(flaw -> !flaw.removed()).count()),
                        ""));
        SpecimenTests.Run run = tests.last().orElse(null);
        if (run != null && run.test().state() == TestState.FAILED) {
            figures.add(Figure.of("Failed at", Formats.count(run.reachedCycle()), "cycles"));
            return figures;
        }
        if (dossier.remainingCycles() != null && dossier.inspectedAtCycle() != null) {
            figures.add(
                    Figure.of("Remaining life", Formats.count(dossier.remainingCycles()), "cycles")
                            .withNote(
                                    "from the inspection at cycle "
                                            + Formats.count(dossier.inspectedAtCycle())));
        }
        if (dossier.due() != null) {
            figures.add(due(dossier.due().cycle(), run));
        }
        return figures;
    }

    private static Figure due(long cycle, SpecimenTests.@Nullable Run run) {
        Figure figure = Figure.of("Next inspection by", Formats.count(cycle), "cycles");
        if (run == null) {
            return figure;
        }
        long left = cycle - run.reachedCycle();
        return figure.withNote(
                        left > 0
                                ? "in " + Formats.count(left, "cycle")
                                : "overdue by " + Formats.count(-left, "cycle"))
                .inToneIf(left <= 0, Tone.WARNING);
    }
}

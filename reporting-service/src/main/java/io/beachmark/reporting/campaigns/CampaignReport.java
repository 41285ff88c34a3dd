package io.beachmark.reporting.campaigns;

import io.beachmark.events.Digests;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.sn.Reliability;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.inspections.InspectionRow;
import io.beachmark.reporting.reports.Excerpt;
import io.beachmark.reporting.reports.Fields;
import io.beachmark.reporting.tests.TestReport;
import io.beachmark.reporting.ui.Fact;
import io.beachmark.reporting.ui.FactGroup;
import io.beachmark.reporting.ui.Listing;
import io.beachmark.reporting.ui.Moment;
import io.beachmark.reporting.ui.TestRow;
import io.beachmark.results.CampaignResult;
import io.beachmark.results.CampaignResult.Member;
import io.beachmark.results.CampaignSummary;
import io.beachmark.results.TestResult;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the report of a campaign holds: all that its page shows, and where each life comes from.
 *
 * @param tests the results of those specimens that were tested in this lab
 * @param inspections the signed inspections of those specimens
 */
record CampaignReport(
        CampaignResult result,
        Reliability reliability,
        List<TestResult> tests,
        List<InspectionRow> inspections) {
    private static final int MOST_PRINTED_ROWS = 500;
    private static final int PRINTED_DIGITS = 16;

    public CampaignView view() {
        List<Member> all = result.specimens();
        return new CampaignView(
                result, reliability, null, "", new Listing<>(all, 1, all.size(), null, null));
    }

    public String fileName() {
        return result.summary().name() + (result.summary().simulated() ? "-simulated" : "");
    }

    public List<FactGroup> identity() {
        CampaignSummary summary = result.summary();
        Stream<Fact> facts =
                Stream.of(
                        new Fact("Specimens", view().specimenCount()),
                        new Fact("Last change", new Moment(summary.changedAt()).utc()),
                        ofTests("Materials", test -> test.definition().getSpecimen().getMaterial()),
                        ofTests("Machines", test -> test.definition().getMachine()),
                        new Fact("Imported data", summary.credit() == null ? "" : summary.credit()),
                        new Fact("Digest", digest()));
        return List.of(new FactGroup("", facts.filter(fact -> !fact.value().isEmpty()).toList()));
    }

    /** Returns the tables that are printed after the findings. */
    public List<Table> appendices() {
        return Stream.of(printedSpecimens(), testTable(PRINTED_DIGITS), inspectionTable())
                .filter(Table::hasRows)
                .map(table -> Excerpt.of(table, MOST_PRINTED_ROWS))
                .toList();
    }

    /** Returns the tables of the workbook, the specimens first. */
    List<Table> tables() {
        List<Table> tables = new ArrayList<>(List.of(specimens()));
        tables.addAll(CurveTables.sheets(result));
        tables.addAll(CrackTables.findings(result));
        tables.addAll(CrackTables.details(result));
        Stream.of(
                        Fields.table("Results", result, "specimens", "growthCurves"),
                        testTable(Integer.MAX_VALUE),
                        inspectionTable())
                .filter(Table::hasRows)
                .forEach(tables::add);
        return tables;
    }

    /** Changes whenever a life, a stress, a revision or a reading behind the campaign does. */
    private String digest() {
        MessageDigest digest = Digests.sha256();
        for (Member member : result.specimens()) {
            String line =
                    Stream.of(
                                    member.id(),
                                    member.state(),
                                    member.cycles(),
                                    member.stressMpa(),
                                    member.programme(),
                                    new TreeMap<>(member.factors()))
                            .map(String::valueOf)
                            .collect(Collectors.joining("\t", "", "\n"));
            digest.update(line.getBytes(StandardCharsets.UTF_8));
        }
        for (TestResult test : tests) {
            String line = test.id() + "\t" + test.revision() + "\t" + test.readingsDigest() + "\n";
            digest.update(line.getBytes(StandardCharsets.UTF_8));
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private Table.Builder<Member> lives() {
        String stress = "Stress " + result.measure().name().toLowerCase(Locale.ROOT) + " (MPa)";
        return Table.of("Specimens", result.specimens())
                .column("Specimen", Member::id)
                .column("Outcome", member -> TestRow.badgeOf(member.state()))
                .column(stress, Member::stressMpa)
                .column("R", Member::stressRatio)
                .column("Cycles", Member::cycles)
                .column("Programme", Member::programme);
    }

    private Table printedSpecimens() {
        return lives().column("Factors", member -> new TreeMap<>(member.factors()).values())
                .column("Remarks", this::remarks)
                .build();
    }

    private Table specimens() {
        Table.Builder<Member> table = lives();
        result.specimens().stream()
                .flatMap(member -> member.factors().keySet().stream())
                .distinct()
                .sorted()
                .forEach(factor -> table.column(factor, member -> member.factors().get(factor)));
        return table.column("Remarks", this::remarks).build();
    }

    private String remarks(Member member) {
        return ((member.simulated() ? "Simulated. " : "")
                        + (member.derived() ? "Derived, not measured. " : "")
                        + CrackTables.leftOut(result, member))
                .strip();
    }

    private Table testTable(int digits) {
        return Table.of("Tests", tests)
                .column("Test", TestResult::id)
                .column("Machine", test -> test.definition().getMachine())
                .column("Calibration", TestReport::calibration)
                .column("Revision", TestResult::revision)
                .column(
                        "Warnings",
                        test ->
                                test.warnings().stream()
                                        .map(Warning::code)
                                        .distinct()
                                        .map(Formats::words)
                                        .toList())
                .column("Digest of the readings", test -> start(test.readingsDigest(), digits))
                .build();
    }

    private Table inspectionTable() {
        return Table.of("Inspections", inspections)
                .column("Specimen", row -> row.summary().specimen())
                .column("Record", row -> row.summary().id())
                .column("Method", row -> row.summary().method().title())
                .column("Cycle", row -> row.summary().cycle())
                .column("Found", InspectionRow::found)
                .column("Verdict", InspectionRow::verdict)
                .build();
    }

    private static String start(String digest, int digits) {
        return digest.length() <= digits ? digest : digest.substring(0, digits) + "…";
    }

    private Fact ofTests(String label, Function<TestResult, String> value) {
        return new Fact(
                label,
                tests.stream()
                        .map(value)
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(", ")));
    }
}

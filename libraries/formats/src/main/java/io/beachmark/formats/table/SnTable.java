package io.beachmark.formats.table;

import io.beachmark.formats.headings.Meaning;
import io.beachmark.formats.headings.Measure;
import io.beachmark.formats.headings.Words;
import io.beachmark.mechanics.Warning;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The results of constant-amplitude tests.
 *
 * @param measure what the stress column's heading calls it; {@code VALUE} if it does not say
 */
public record SnTable(Measure measure, List<Result> results, List<Warning> warnings) {
    private static final String SURVIVED =
            "*runout *censor *suspend *surviv *unbroken *notbroken *nofail *notfail *nofracture *durchlauf *durchlaeuf *keinbruch *ohnebruch *niepek *niezniszcz *bezzniszcz *bezpek *przetrwa *sinrotura *sinfall *norot *censurad *superviv =right =ro =dl =r";
    private static final String FAILED =
            "*fail *fractur *broke *ruptur *crack *bruch *gebrochen *ausfall *riss *zniszcz *pekni *zlom *rotura *fallo *falla =rota =roto =f";

    /** One specimen's result, and its line in the file. */
    public record Result(
            long line,
            @Nullable String specimen,
            double stressMpa,
            double cycles,
            boolean runOut,
            @Nullable Double stressRatio) {}

    /**
     * Reads the results, finding the columns by their meaning.
     *
     * @param stressColumn the user's choice, where several columns hold a stress
     * @param stressUnit the user's statement, where the file has none
     */
    public static SnTable of(
            Table table, @Nullable String stressColumn, @Nullable String stressUnit) {
        TableColumn stress =
                (stressColumn == null ? stress(table) : table.chosen("stressColumn", stressColumn))
                        .withUnit(stressUnit);
        TableColumn cycles = table.require(Meaning.CYCLES);
        TableColumn outcome = table.find(Meaning.OUTCOME).orElse(null);
        TableColumn specimen = table.all(Meaning.SPECIMEN).stream().findFirst().orElse(null);
        TableColumn ratio = table.find(Meaning.STRESS_RATIO).orElse(null);
        List<Result> results = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            results.add(
                    new Result(
                            table.line(row),
                            specimen == null || specimen.isMissing(row) ? null : specimen.text(row),
                            positive(stress, row, "MPa"),
                            positive(cycles, row, "cycles"),
                            outcome != null && isRunOut(outcome, row),
                            ratio == null || ratio.isMissing(row)
                                    ? null
                                    : Double.valueOf(ratio.number(row))));
        }
        List<Warning> warnings = new ArrayList<>(table.warnings());
        if (outcome == null) {
            warnings.add(
                    new Warning(
                            "no-outcome-column",
                            "No column marks run-outs, so every test is taken as a failure."));
        }
        return new SnTable(stress.heading().measure(), List.copyOf(results), List.copyOf(warnings));
    }

    /** Reads a word such as "failed", or a yes or no under a heading such as "run-out". */
    public static boolean isRunOut(TableColumn outcome, int row) {
        Words cell = Words.of(outcome.text(row));
        if (cell.hasAny(SURVIVED) || cell.hasAny(FAILED)) {
            return cell.hasAny(SURVIVED);
        }
        Words heading = Words.of(outcome.heading().name());
        if (heading.hasAny(SURVIVED)) {
            return outcome.flag(row);
        }
        if (heading.hasAny(FAILED) && !outcome.isMissing(row)) {
            return !outcome.flag(row);
        }
        throw outcome.refusal(
                row,
                "says neither \"failure\" nor \"run-out\". Use those words, or head a column of yes and no \"run-out\"");
    }

    private static TableColumn stress(Table table) {
        List<TableColumn> stresses = table.all(Meaning.STRESS);
        List<TableColumn> cyclic =
                stresses.stream()
                        .filter(
                                c ->
                                        c.heading().measure() != Measure.MEAN
                                                && c.heading().measure() != Measure.MINIMUM)
                        .toList();
        if (cyclic.size() == 1) {
            return cyclic.get(0);
        }
        List<TableColumn> loads = table.all(Meaning.FORCE);
        return stresses.isEmpty() && loads.size() == 1
                ? loads.get(0)
                : table.require(Meaning.STRESS);
    }

    private static double positive(TableColumn column, int row, String unit) {
        double value = column.number(row, unit);
        if (value <= 0) {
            throw column.refusal(row, "must be above 0");
        }
        return value;
    }
}

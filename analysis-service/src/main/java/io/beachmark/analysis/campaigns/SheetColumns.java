package io.beachmark.analysis.campaigns;

import io.beachmark.formats.Refusal;
import io.beachmark.formats.headings.Meaning;
import io.beachmark.formats.headings.Measure;
import io.beachmark.formats.headings.Words;
import io.beachmark.formats.table.Table;
import io.beachmark.formats.table.TableColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which column of a file holds what. Each column serves one purpose, the first that claims it. */
final class SheetColumns {
    final List<TableColumn> factors = new ArrayList<>();
    final TableColumn cycles;
    final @Nullable TableColumn initiation;
    final @Nullable TableColumn scatter;
    final @Nullable TableColumn programme;
    final @Nullable TableColumn steps;
    final @Nullable TableColumn derived;
    final @Nullable TableColumn stress;
    final @Nullable TableColumn ratio;
    final @Nullable TableColumn outcome;
    final @Nullable TableColumn id;

    /** The columns that nothing has claimed. */
    final List<TableColumn> unused = new ArrayList<>();

    SheetColumns(Table table, ImportOptions options) {
        table.columns().stream().filter(column -> !column.isEmpty()).forEach(unused::add);
        ImportOptions.given(options.factors()).stream()
                .flatMap(names -> Arrays.stream(names.split(",", -1)))
                .map(name -> table.chosen("factors", name.strip()))
                .forEach(factors::add);
        unused.removeAll(factors);
        initiation = claim(unused, "initiation", worded("*initiat =ni"));
        scatter = claim(unused, "scatter", worded("*scatter"));
        programme = claim(unused, "programme", worded("=programme =program"));
        steps = claim(unused, "steps", worded("=steps"));
        derived = claim(unused, "mark of derived lives", worded("=derived"));
        TableColumn life = claim(unused, "life", meaning(Meaning.CYCLES));
        if (life == null) {
            throw Refusal.of(
                    "No column holds the life in cycles. The headings are %s.",
                    names(table.columns()));
        }
        cycles = life;
        stress = claim(unused, "stress", stressColumn(table, options));
        outcome = claim(unused, "outcome", meaning(Meaning.OUTCOME));
        id =
                unused.stream()
                        .filter(meaning(Meaning.SPECIMEN).or(worded("=series =seriesid")))
                        .findFirst()
                        .orElse(null);
        unused.remove(id);
        if (stress == null && programme == null && factors.isEmpty()) {
            unused.stream().filter(column -> repeats(column, table.size())).forEach(factors::add);
            unused.removeAll(factors);
        }
        ratio =
                stress == null
                        ? null
                        : claim(unused, "stress ratio", meaning(Meaning.STRESS_RATIO));
        if (stress == null && programme == null && factors.isEmpty()) {
            throw Refusal.of(
                    "No column holds a stress, a programme or a factor. The headings are %s.",
                    names(table.columns()));
        }
    }

    static String names(List<TableColumn> columns) {
        return Refusal.list(columns.stream().map(column -> column.heading().name()).toList());
    }

    /** Prefers an amplitude, then a range, to a column that gives only the peak. */
    private static Predicate<TableColumn> stressColumn(Table table, ImportOptions options) {
        Optional<TableColumn> chosen =
                ImportOptions.given(options.stressColumn())
                        .map(name -> table.chosen("stressColumn", name));
        List<TableColumn> stresses = table.all(Meaning.STRESS);
        List<TableColumn> best =
                Stream.of(Measure.AMPLITUDE, Measure.RANGE, Measure.VALUE, Measure.MAXIMUM)
                        .map(
                                measure ->
                                        stresses.stream()
                                                .filter(
                                                        column ->
                                                                column.heading().measure()
                                                                        == measure)
                                                .toList())
                        .filter(columns -> !columns.isEmpty())
                        .findFirst()
                        .orElse(List.of());
        return chosen.map(List::of).orElse(best)::contains;
    }

    private static @Nullable TableColumn claim(
            List<TableColumn> free, String purpose, Predicate<TableColumn> fits) {
        List<TableColumn> found = free.stream().filter(fits).toList();
        if (found.size() > 1) {
            throw Refusal.of(
                    "Several columns could hold the %s: %s. Rename or remove all but one.",
                    purpose, names(found));
        }
        free.removeAll(found);
        return found.isEmpty() ? null : found.get(0);
    }

    /** Tells whether a column looks like a factor: full, and with a few values that recur. */
    private static boolean repeats(TableColumn column, int rows) {
        long levels = IntStream.range(0, rows).mapToObj(column::text).distinct().count();
        return levels > 1
                && levels <= Math.max(2, rows / 2)
                && IntStream.range(0, rows).noneMatch(row -> column.text(row).isEmpty());
    }

    private static Predicate<TableColumn> meaning(Meaning meaning) {
        return column -> column.heading().meaning() == meaning;
    }

    private static Predicate<TableColumn> worded(String patterns) {
        return column -> Words.of(column.heading().name()).hasAny(patterns);
    }
}

package io.beachmark.formats.mapping;

import io.beachmark.formats.Channel;
import io.beachmark.formats.Recording;
import io.beachmark.formats.Rows;
import io.beachmark.formats.headings.Heading;
import io.beachmark.formats.headings.Meaning;
import io.beachmark.formats.headings.Measure;
import io.beachmark.formats.headings.Units;
import io.beachmark.formats.headings.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The headings and first rows of a file, and what they show about its columns. */
public final class Preview {
    private final List<Heading> headings;
    private final List<Optional<Meaning>> meanings;
    private final double[][] values;

    private Preview(List<Heading> headings, double[][] values) {
        this.headings = headings;
        this.values = values;
        meanings =
                headings.stream().map(heading -> Optional.ofNullable(heading.meaning())).toList();
    }

    public static Preview of(Recording recording) {
        Rows rows = recording.rows();
        rows.next();
        return of(recording.channels(), rows);
    }

    /** Returns a preview from the chunk that a pass is at. */
    public static Preview of(List<Channel> channels, Rows rows) {
        double[][] values = new double[channels.size()][];
        Arrays.setAll(values, i -> Arrays.copyOf(rows.values(i), rows.length(i)));
        return new Preview(channels.stream().map(Channel::heading).toList(), values);
    }

    /** Returns this preview with a unit that the user stated for a column. */
    public Preview withUnit(int column, String unit) {
        List<Heading> changed = new ArrayList<>(headings);
        String name = headings.get(column).name();
        changed.set(column, new Heading(name, Units.tidy(unit, name)));
        return new Preview(List.copyOf(changed), values);
    }

    public List<Heading> headings() {
        return headings;
    }

    /** Returns a column's first values, up to a few thousand. A dropout is NaN. */
    public double[] values(int column) {
        return values[column].clone();
    }

    /** Returns the machine's cycle counter: the total, where there is also one for each step. */
    public OptionalInt counter() {
        List<Integer> counters = filled(Meaning.CYCLES);
        return IntStream.concat(
                        counters.stream()
                                .mapToInt(i -> i)
                                .filter(
                                        i ->
                                                Words.of(headings.get(i).name())
                                                        .hasAny("*total *gesamt *calkowit *laczn")),
                        counters.stream().mapToInt(i -> i))
                .findFirst();
    }

    /**
     * Returns the columns that could be the load: forces and stresses; without those, moments and
     * strains; without those, every column that is not a time or a counter.
     */
    public List<Integer> loads() {
        List<Integer> loads = filled(Meaning.FORCE, Meaning.STRESS);
        if (loads.isEmpty()) {
            loads = filled(Meaning.MOMENT, Meaning.STRAIN);
        }
        if (!loads.isEmpty()) {
            List<Integer> measured =
                    loads.stream()
                            .filter(
                                    i ->
                                            !Words.of(headings.get(i).name())
                                                    .hasAny(
                                                            "*command *setpoint *demand cmd error *soll *zadan *consigna"))
                            .toList();
            return measured.isEmpty() ? loads : measured;
        }
        List<Integer> others =
                IntStream.range(0, values.length)
                        .filter(i -> hasValues(i) && !isAxis(i))
                        .boxed()
                        .toList();
        return others.isEmpty() && values.length == 1 ? List.of(0) : others;
    }

    /** Returns the maximum and the minimum among some columns, if there is one of each. */
    public List<Integer> extremes(List<Integer> columns) {
        List<Integer> max = with(Measure.MAXIMUM, columns);
        List<Integer> min = with(Measure.MINIMUM, columns);
        return max.size() == 1 && min.size() == 1 ? List.of(max.get(0), min.get(0)) : List.of();
    }

    List<Integer> with(Measure measure, List<Integer> columns) {
        return columns.stream().filter(i -> headings.get(i).measure() == measure).toList();
    }

    /** Returns the columns with a meaning, but for those that have neither a unit nor values. */
    List<Integer> meaning(Meaning meaning) {
        return IntStream.range(0, values.length)
                .filter(i -> is(i, meaning) && (hasValues(i) || headings.get(i).unit() != null))
                .boxed()
                .toList();
    }

    boolean is(int column, Meaning meaning) {
        return meanings.get(column).orElse(null) == meaning;
    }

    /** Tells whether a column keeps its value from one row to the next, as a counter in a cycle. */
    boolean repeats(int column) {
        double[] v = values[column];
        return IntStream.range(1, v.length).anyMatch(i -> v[i] == v[i - 1]);
    }

    boolean hasValues(int column) {
        return Arrays.stream(values[column]).anyMatch(value -> !Double.isNaN(value));
    }

    /** Tells whether a column is a time or a counter: by its heading, or as a first that rises. */
    boolean isAxis(int column) {
        if (meanings.get(column).isPresent()) {
            return is(column, Meaning.TIME) || is(column, Meaning.CYCLES);
        }
        double[] v = values[column];
        return column == 0
                && values.length > 1
                && v.length > 2
                && v[v.length - 1] > v[0]
                && IntStream.range(1, v.length).allMatch(i -> v[i] >= v[i - 1]);
    }

    private List<Integer> filled(Meaning... wanted) {
        return IntStream.range(0, values.length)
                .filter(i -> Stream.of(wanted).anyMatch(meaning -> is(i, meaning)) && hasValues(i))
                .boxed()
                .toList();
    }
}

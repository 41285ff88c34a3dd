package io.beachmark.analysis.campaigns;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.comparison.SeriesComparison;
import io.beachmark.mechanics.comparison.TestSeries;
import io.beachmark.mechanics.damage.SnCurve;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Sorts a campaign's failures into series by their factors, and compares those. */
final class SeriesGrouping {
    /** Lives at different loads are never pooled, so the load is a factor wherever it varies. */
    private static final String LOAD = "applied load";

    private SeriesGrouping() {}

    static @Nullable SeriesComparison compare(
            List<Specimen> specimens,
            NominalLevels levels,
            SnCurve.Measure measure,
            List<Warning> warnings) {
        List<Specimen> marked =
                specimens.stream().filter(s -> !s.traits().factors().isEmpty()).toList();
        if (marked.stream().map(s -> s.traits().factors()).distinct().count() < 2) {
            return null;
        }
        List<Specimen> failures = marked.stream().filter(Specimen::failed).toList();
        Function<Specimen, String> load = specimen -> describe(specimen.load(), levels, measure);
        boolean loadVaries = failures.stream().map(load).distinct().count() > 1;
        Map<Map<String, String>, List<Specimen>> groups = new LinkedHashMap<>();
        for (Specimen specimen : failures) {
            Map<String, String> factors = new LinkedHashMap<>(specimen.traits().factors());
            if (loadVaries) {
                factors.put(LOAD, load.apply(specimen));
            }
            groups.computeIfAbsent(factors, f -> new ArrayList<>()).add(specimen);
        }
        if (failures.size() < marked.size()) {
            warnings.add(
                    new Warning(
                            "run-outs-left-out",
                            "Series are compared by their failures, so one with run-outs lives longer than it seems."));
        }
        try {
            return groups.size() < 2
                    ? null
                    : SeriesComparison.of(
                            new SeriesComparison.Input(
                                    groups.entrySet().stream()
                                            .map(each -> series(each.getKey(), each.getValue()))
                                            .toList()));
        } catch (InvalidInputException e) {
            warnings.add(
                    new Warning(
                            "not-comparable",
                            "The series cannot be compared: " + e.getMessage() + "."));
            return null;
        }
    }

    private static TestSeries series(Map<String, String> factors, List<Specimen> members) {
        double life =
                members.stream().mapToDouble(s -> (double) s.cycles()).average().orElseThrow();
        List<Long> initiations =
                members.stream()
                        .map(s -> s.traits().initiationCycles())
                        .filter(Objects::nonNull)
                        .toList();
        DoubleStream stated =
                members.stream()
                        .map(s -> s.traits().scatterPercent())
                        .filter(Objects::nonNull)
                        .mapToDouble(Double::doubleValue);
        DoubleStream seen =
                members.size() < 2
                        ? DoubleStream.empty()
                        : members.stream()
                                .mapToDouble(s -> 100 * Math.abs((double) s.cycles() / life - 1));
        OptionalDouble scatter = DoubleStream.concat(stated, seen).max();
        return new TestSeries(
                members.size() == 1 ? members.get(0).id() : String.join(", ", factors.values()),
                factors.entrySet().stream()
                        .map(f -> new TestSeries.Factor(f.getKey(), f.getValue()))
                        .toList(),
                initiations.size() < members.size()
                        ? null
                        : initiations.stream()
                                .mapToDouble(Long::doubleValue)
                                .average()
                                .orElseThrow(),
                life,
                scatter.isPresent() ? scatter.getAsDouble() : null);
    }

    private static String describe(Load load, NominalLevels levels, SnCurve.Measure measure) {
        if (load instanceof Load.Constant constant) {
            double stress = levels.amplitudeMpa(constant) * Specimen.amplitudesIn(measure);
            return BigDecimal.valueOf(stress)
                            .round(new MathContext(4))
                            .stripTrailingZeros()
                            .toPlainString()
                    + " MPa";
        }
        return load instanceof Load.Variable variable
                ? variable.programme()
                : ((Load.Unknown) load).label();
    }
}

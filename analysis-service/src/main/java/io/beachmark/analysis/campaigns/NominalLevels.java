package io.beachmark.analysis.campaigns;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Groups stresses that were meant to be the same, since measured ones never quite are. */
final class NominalLevels {
    private static final double TOLERANCE = 0.005;

    private final NavigableMap<Double, Double> meanByLowest = new TreeMap<>();

    NominalLevels(List<Specimen> specimens) {
        NavigableMap<Double, List<Double>> groups = new TreeMap<>();
        double lowest = 0;
        for (double amplitude : amplitudes(specimens)) {
            lowest = amplitude > lowest * (1 + TOLERANCE) ? amplitude : lowest;
            groups.computeIfAbsent(lowest, first -> new ArrayList<>()).add(amplitude);
        }
        groups.forEach(
                (first, group) ->
                        meanByLowest.put(
                                first,
                                first
                                        + group.stream()
                                                .mapToDouble(a -> a - first)
                                                .average()
                                                .orElseThrow()));
    }

    double amplitudeMpa(Load.Constant load) {
        return Objects.requireNonNull(meanByLowest.floorEntry(load.amplitudeMpa())).getValue();
    }

    private static double[] amplitudes(List<Specimen> specimens) {
        return specimens.stream()
                .map(Specimen::load)
                .filter(Load.Constant.class::isInstance)
                .mapToDouble(load -> ((Load.Constant) load).amplitudeMpa())
                .sorted()
                .toArray();
    }
}

package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.calculator.Plot;
import io.beachmark.mechanics.calculator.Traces;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The temperature at which mean impact strength reaches a level, by linear interpolation. */
public record CharpyTransition(
        @Describe("The level is") State state,
        @Describe(value = "Transition temperature", unit = "°C")
                @Nullable Double transitionTemperatureC,
        @Describe("Means") List<Mean> means,
        List<Warning> warnings) {

    private static final double ABSOLUTE_ZERO_C = -273.15;

    /** Where the level lies against the tests. */
    public enum State {
        @Describe("Crossed")
        CROSSED,
        @Describe("Met at every temperature tested")
        ALWAYS_MET,
        @Describe("Not met at the warmest temperature")
        NOT_MET
    }

    /** One broken specimen. */
    public record Specimen(
            @Describe(value = "Temperature", unit = "°C") double temperatureC,
            @Describe(value = "KCV", unit = "J/cm²") double impactStrengthJPerCm2) {
        public Specimen {
            Require.that(
                    temperatureC > ABSOLUTE_ZERO_C, "temperatureC", "must be above absolute zero");
            Require.nonNegative("impactStrengthJPerCm2", impactStrengthJPerCm2);
        }
    }

    /** Specimens of one kind, and the level that defines the transition. */
    public record Input(
            @Describe(value = "Level", unit = "J/cm²", help = "The result depends strongly on it.")
                    double levelJPerCm2,
            @Describe("Specimens") List<Specimen> specimens) {
        public Input {
            Require.positive("levelJPerCm2", levelJPerCm2);
            Require.that(
                    specimens.stream().mapToDouble(Specimen::temperatureC).distinct().count() >= 2,
                    "specimens",
                    "must cover at least two temperatures");
        }
    }

    /** The specimens of one temperature. */
    public record Mean(
            @Describe(value = "Temperature", unit = "°C") double temperatureC,
            @Describe("Specimens") int count,
            @Describe(value = "Mean KCV", unit = "J/cm²") double meanJPerCm2,
            @Describe(value = "Standard deviation", unit = "J/cm²")
                    @Nullable Double deviationJPerCm2) {}

    public static CharpyTransition of(Input input) {
        List<Mean> means = means(input.specimens());
        double level = input.levelJPerCm2();
        int below = means.size() - 1;
        while (below >= 0 && means.get(below).meanJPerCm2() >= level) {
            below--;
        }
        if (below < 0 || below == means.size() - 1) {
            Warning outside =
                    new Warning(
                            "not-bracketed",
                            "The transition lies outside the temperatures tested.");
            return new CharpyTransition(
                    below < 0 ? State.ALWAYS_MET : State.NOT_MET, null, means, List.of(outside));
        }
        Mean cold = means.get(below);
        Mean warm = means.get(below + 1);
        double share = (level - cold.meanJPerCm2()) / (warm.meanJPerCm2() - cold.meanJPerCm2());
        List<Warning> warnings = new ArrayList<>();
        if (means.subList(0, below).stream().anyMatch(mean -> mean.meanJPerCm2() >= level)) {
            warnings.add(
                    new Warning(
                            "several-crossings",
                            "The means cross the level more than once; this is the warmest crossing."));
        }
        double temperature =
                cold.temperatureC() + share * (warm.temperatureC() - cold.temperatureC());
        return new CharpyTransition(State.CROSSED, temperature, means, warnings);
    }

    private static List<Mean> means(List<Specimen> specimens) {
        Map<Double, List<Specimen>> groups = new TreeMap<>();
        for (Specimen specimen : specimens) {
            // Adding 0 turns −0 into 0, so that both fall in one group.
            groups.computeIfAbsent(specimen.temperatureC() + 0.0, key -> new ArrayList<>())
                    .add(specimen);
        }
        List<Mean> means = new ArrayList<>();
        groups.forEach(
                (temperature, group) -> {
                    Summary summary = Summary.of(group, Specimen::impactStrengthJPerCm2);
                    means.add(
                            new Mean(
                                    temperature,
                                    group.size(),
                                    summary.mean(),
                                    summary.deviation()));
                });
        return means;
    }

    static Plot plot(Input input, CharpyTransition result) {
        double[] tested = result.means().stream().mapToDouble(Mean::temperatureC).toArray();
        return Plots.linear(
                "Transition curve",
                "Temperature (°C)",
                "KCV (J/cm²)",
                Traces.of(
                        "Specimens",
                        Plot.Style.POINTS,
                        input.specimens(),
                        Specimen::temperatureC,
                        Specimen::impactStrengthJPerCm2),
                new Plot.Trace(
                        "Means",
                        Plot.Style.LINE,
                        tested,
                        result.means().stream().mapToDouble(Mean::meanJPerCm2).toArray()),
                Plots.level("Level", tested[0], tested[tested.length - 1], input.levelJPerCm2()));
    }
}

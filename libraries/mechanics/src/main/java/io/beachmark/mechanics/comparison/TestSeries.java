package io.beachmark.mechanics.comparison;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Specimens that were made and loaded alike, and their typical lives. */
public record TestSeries(
        @Describe("Name") String name,
        @Describe("Factors") List<Factor> factors,
        @Describe(value = "Life to initiation", unit = "cycles") @Nullable Double initiationCycles,
        @Describe(value = "Life to failure", unit = "cycles") double failureCycles,
        @Describe(
                        value = "Scatter",
                        unit = "%",
                        help = "How far single lives lie from the typical one.")
                @Nullable Double scatterPercent) {

    static final int MOST_FACTORS = 12;

    /** One condition of a series. */
    public record Factor(
            @Describe(value = "Factor", help = "Such as heat treatment.") String name,
            @Describe(value = "Level", help = "Such as normalised.") String level) {}

    public TestSeries {
        factors = List.copyOf(factors);
        Require.that(
                !factors.isEmpty() && factors.size() <= MOST_FACTORS,
                "factors",
                "must have from 1 to " + MOST_FACTORS + " entries");
        Require.that(
                factors.stream().map(Factor::name).distinct().count() == factors.size(),
                "factors",
                "must not name a factor twice");
        Require.between("failureCycles", failureCycles, 1, 1e19);
        Require.betweenIfGiven("initiationCycles", initiationCycles, 0, failureCycles);
        if (scatterPercent != null) {
            Require.nonNegative("scatterPercent", scatterPercent);
        }
    }

    /** Returns the level of a factor, or nothing if the series does not state it. */
    public Optional<String> level(String factor) {
        return factors.stream().filter(f -> f.name().equals(factor)).map(Factor::level).findFirst();
    }

    /** Returns what series share when they differ in one factor alone. */
    public Set<Factor> apartFrom(String factor) {
        return factors.stream()
                .filter(f -> !f.name().equals(factor))
                .collect(Collectors.toUnmodifiableSet());
    }
}

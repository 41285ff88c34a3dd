package io.beachmark.mechanics.laws;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.statistics.Interval;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A law's constants by least squares on log10(da/dN), with 95 % intervals.
 *
 * @param limits those that were given, and those that were fitted
 */
public record LawFit(
        @Describe("Law") LawKind kind,
        @Describe("C") double c,
        @Describe("log10 C") double log10C,
        @Describe("Interval of log10 C") Interval log10CInterval,
        @Describe("Exponent m") double m,
        @Describe("Interval of m") Interval mInterval,
        @Describe("Limits") LawLimits limits,
        @Describe(value = "Interval of a fitted threshold", unit = "MPa·√m")
                @Nullable Interval thresholdInterval,
        @Describe(value = "Interval of a fitted toughness", unit = "MPa·√m")
                @Nullable Interval toughnessInterval,
        @Describe(value = "Interval of a fitted JIc", unit = "MPa·m")
                @Nullable Interval criticalJInterval,
        @Describe("Correlation r") double r,
        @Describe("Scatter of log10 da/dN") double log10RateScatter,
        @Describe("Rates fitted") int pointCount,
        @Describe(value = "Lowest driving force", help = "ΔK, ΔJ, σa or Δεp·√a.")
                double minDrivingForce,
        @Describe("Highest driving force") double maxDrivingForce,
        @Describe("Units") String units) {

    /** A measured rate and what drove it. */
    public record Point(
            @Describe(value = "da/dN", unit = "m/cycle") double metresPerCycle,
            @Describe("Load") CrackLoad load) {
        public Point {
            Require.positive("metresPerCycle", metresPerCycle);
        }
    }

    /**
     * Fits C and m, and any threshold, toughness or JIc that the law needs and is not given.
     *
     * @throws InvalidInputException if the points cannot identify one of them
     */
    public static LawFit of(LawKind kind, LawLimits given, List<Point> points) {
        Require.that(
                kind != LawKind.TOMKINS,
                "kind",
                "must be a law with constants; Tomkins has none to fit");
        given.check(kind);
        return new LawFitter(kind, given, points).fit();
    }
}

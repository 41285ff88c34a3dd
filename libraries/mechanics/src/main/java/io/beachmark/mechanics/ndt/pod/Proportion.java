package io.beachmark.mechanics.ndt.pod;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.List;
import org.hipparchus.distribution.continuous.BetaDistribution;

/** So many calls in so many trials, with the exact bounds of Clopper and Pearson (1934). */
public record Proportion(@Describe("Calls") int calls, @Describe("Trials") int trials) {
    public Proportion {
        Require.that(trials > 0 && trials <= 1_000_000, "trials", "must be from 1 to 1000000");
        Require.that(calls >= 0 && calls <= trials, "calls", "must be from 0 to trials");
    }

    /** A rate with its one-sided 95 % confidence bounds. */
    public record Bounds(
            @Describe("Rate") double rate,
            @Describe(value = "Lower 95 % bound", help = "One-sided; quote it for detections.")
                    double lowerBound,
            @Describe(value = "Upper 95 % bound", help = "One-sided; quote it for false calls.")
                    double upperBound,
            List<Warning> warnings) {}

    public Bounds bounds() {
        return new Bounds(
                (double) calls / trials,
                calls == 0
                        ? 0
                        : new BetaDistribution(calls, trials - calls + 1)
                                .inverseCumulativeProbability(0.05),
                calls == trials
                        ? 1
                        : new BetaDistribution(calls + 1, trials - calls)
                                .inverseCumulativeProbability(0.95),
                List.of());
    }
}

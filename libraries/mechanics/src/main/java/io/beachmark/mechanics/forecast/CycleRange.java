package io.beachmark.mechanics.forecast;

import io.beachmark.mechanics.calculator.Describe;

/** A number of cycles that is not known yet: its median, and the ends of a 90 % interval. */
public record CycleRange(
        @Describe("Median") long median,
        @Describe("Low end of the 90 % interval") long low,
        @Describe("High end of the 90 % interval") long high) {

    public CycleRange plus(long cycles) {
        return new CycleRange(median + cycles, low + cycles, high + cycles);
    }
}

package io.beachmark.mechanics.ndt.acceptance;

import io.beachmark.mechanics.calculator.Describe;

/** A quality level of ISO 5817, from the strictest down. */
public enum QualityLevel {
    @Describe("B")
    B,
    @Describe("C")
    C,
    @Describe("D")
    D
}

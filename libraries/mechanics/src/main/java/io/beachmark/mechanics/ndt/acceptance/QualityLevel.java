package io.beachmark.mechanics.ndt.acceptance;

/** A quality level of ISO 5817, from the strictest down. */
public enum QualityLevel {
    B,
    C,
    D
}

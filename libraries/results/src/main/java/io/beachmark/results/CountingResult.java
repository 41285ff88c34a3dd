package io.beachmark.results;

/** The cycles counted from a test's loads. */
public record CountingResult(double closedCycles) {}

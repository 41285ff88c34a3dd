package io.beachmark.results;

/** A test's crack and how it grows. */
public record CrackGrowthResult(double lengthMm) {}

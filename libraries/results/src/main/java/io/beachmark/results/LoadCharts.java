package io.beachmark.results;

/** The history of a test's damage. */
public record LoadCharts(Series damage) {}

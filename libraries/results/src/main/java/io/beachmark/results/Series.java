package io.beachmark.results;

/** A quantity against rising cycles. A long one is thinned so that it keeps its spikes. */
public record Series(double[] cycles, double[] values) {}

package io.beachmark.mechanics.statistics;

/**
 * A two-sided interval, in the unit of the quantity that it bounds.
 *
 * @param confidence the share of such intervals that hold the true value, such as 0.95
 */
public record Interval(double low, double high, double confidence) {}

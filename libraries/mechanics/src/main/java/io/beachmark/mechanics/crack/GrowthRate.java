package io.beachmark.mechanics.crack;

/**
 * da/dN at one place in a crack's history. Scatter in the readings can make it 0 or less.
 *
 * @param lengthMm the length at which the driving force is to be taken
 */
public record GrowthRate(double cycle, double lengthMm, double metresPerCycle) {}

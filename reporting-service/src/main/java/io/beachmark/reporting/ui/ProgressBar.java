package io.beachmark.reporting.ui;

/**
 * How far something has come.
 *
 * @param text the same in figures, such as "20 of 49.8 mm"
 * @param share from 0 to 1; anything above shows as complete
 */
public record ProgressBar(String label, String text, double share) {}

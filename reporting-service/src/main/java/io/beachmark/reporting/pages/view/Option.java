package io.beachmark.reporting.pages.view;

/** One choice of a drop-down list. */
public record Option(String value, String label, boolean selected) {}

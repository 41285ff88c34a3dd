package io.beachmark.presentation;

/** A state in a word or two. */
public record Badge(String text, Tone tone) {}

package io.beachmark.mechanics.ndt.flaw;

/** The two points of a surface flaw's front at which it is assessed and grown. */
public enum CrackFront {
    DEEPEST,
    SURFACE
}

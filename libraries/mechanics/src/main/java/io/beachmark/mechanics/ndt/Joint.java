package io.beachmark.mechanics.ndt;

/** The kind of weld. */
public enum Joint {
    BUTT,
    /** A fillet weld, as on a T or cruciform joint. */
    FILLET
}

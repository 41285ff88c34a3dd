package io.beachmark.fold.crack;

import io.beachmark.events.Messages;

/** Why a reading or a rate is left out of fits. */
enum Flag {
    SHRINKS("Crack readings shorter than an earlier one"),
    OVERSHOOTS("Crack readings longer than those that follow"),
    REPEATED_CYCLE("Crack readings at a cycle that has another"),
    BROKEN("Crack readings across the whole specimen"),
    SUPERSEDED("Crack readings that were corrected"),
    LOAD_CHANGES("Growth rates across a change of load"),
    NO_GROWTH("Growth rates of 0 or less"),
    OUTSIDE_GEOMETRY_RANGE("Growth rates at lengths where the specimen's K solution does not hold"),
    LIGAMENT_YIELDS("Growth rates with too small a ligament for the yield strength"),
    OUTSIDE_FIT_RANGE("Growth rates outside the chosen ΔK range");

    private final String subject;

    Flag(String subject) {
        this.subject = subject;
    }

    /** Returns the flag as results have it, such as {@code repeated-cycle}. */
    String code() {
        return Messages.jsonName(name());
    }

    /** Returns the start of a sentence about the points that carry it. */
    String subject() {
        return subject;
    }
}

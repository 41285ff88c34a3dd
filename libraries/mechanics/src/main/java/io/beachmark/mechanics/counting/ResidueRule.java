package io.beachmark.mechanics.counting;

/** How the reversals that close no cycle are counted. */
public enum ResidueRule {
    /** Each swing is half a cycle, as in ASTM E1049. */
    HALF_CYCLES,
    /** The history is one block of many equal ones, so every swing closes in the next. */
    REPEATED_BLOCK
}

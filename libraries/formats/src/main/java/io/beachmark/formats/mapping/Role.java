package io.beachmark.formats.mapping;

import io.beachmark.formats.headings.Quantity;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a column is used for. */
public enum Role {
    /** A signal, sent sample by sample and counted by rainflow. */
    SAMPLES(null),
    /** The machine's counter, in cycles or segments (two a cycle). The next nine roles need it. */
    CYCLE(Quantity.CYCLES),
    /** A force with many rows a cycle, of which each cycle's highest and lowest are sent. */
    FORCE(Quantity.FORCE),
    /** A displacement with many rows a cycle, of which each cycle's extremes are sent. */
    DISPLACEMENT(Quantity.LENGTH),
    MAX_FORCE(Quantity.FORCE),
    MIN_FORCE(Quantity.FORCE),
    MAX_DISPLACEMENT(Quantity.LENGTH),
    MIN_DISPLACEMENT(Quantity.LENGTH),
    CRACK_LENGTH(Quantity.LENGTH),
    TEMPERATURE(Quantity.TEMPERATURE),
    FREQUENCY(Quantity.FREQUENCY),
    /** Gives the samples their rate. */
    TIME(Quantity.TIME),
    IGNORED(null);

    private final @Nullable Quantity quantity;

    Role(@Nullable Quantity quantity) {
        this.quantity = quantity;
    }

    /** Returns what the column's unit must measure, or null if any unit will do. */
    public @Nullable Quantity quantity() {
        return quantity;
    }

    /** Returns the name that JSON has for this role. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean needsCycle() {
        return quantity != null && this != CYCLE && this != TIME;
    }
}

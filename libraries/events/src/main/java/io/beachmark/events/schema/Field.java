package io.beachmark.events.schema;

/**
 * A field of an object.
 *
 * @param name its name in JSON
 * @param unit as people write it; empty for a pure number
 * @param help a sentence, or empty
 */
public record Field(
        String name, String label, String unit, String help, boolean required, Shape shape) {

    /** Returns the label with any unit: "Width (mm)". */
    public String heading() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    /** Returns the same field with another shape, such as a choice among what the lab holds. */
    public Field withShape(Shape other) {
        return new Field(name, label, unit, help, required, other);
    }
}

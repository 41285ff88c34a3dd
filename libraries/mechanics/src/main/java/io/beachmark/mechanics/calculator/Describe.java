package io.beachmark.mechanics.calculator;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What a component of a record, or a constant of an enum, is called in forms, help and OpenAPI. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Describe {
    /** A short label, with the textbook symbol where there is one: "Stress range Δσ". */
    String value();

    /** The unit as people write it, such as "MPa·√m"; empty for a pure number. */
    String unit() default "";

    /** A sentence on the convention, range or default, where the label is not enough. */
    String help() default "";

    /**
     * Narrows the options that forms and help offer, where a method takes only some of a shared
     * enum. Each entry is {@code name=pattern}: this component or one of its fields, and a regular
     * expression for the values.
     */
    String[] only() default {};
}

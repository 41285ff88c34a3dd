package io.beachmark.mechanics.calculator;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A stateless method, declared once as a typed input and output.
 *
 * <p>The input's components are required unless they are nullable or flags, and its constructor
 * refuses what the method cannot take. The output has a {@code List<Warning> warnings} and never
 * holds NaN or infinity.
 *
 * @param name the last part of its route and the word of its command: a plural noun in lower case
 *     with hyphens, such as {@code sn-fits}
 * @param summary what it computes, by which method, and from which source
 * @param example a realistic input, shown in the form and in OpenAPI
 * @param plot draws an input and its output, and returns null where there is nothing to draw
 */
public record Calculator<I extends Record, O extends Record>(
        String name,
        Subject subject,
        String title,
        String summary,
        Class<I> input,
        Class<O> output,
        I example,
        Function<I, O> method,
        BiFunction<I, O, @Nullable Plot> plot) {

    /** The heading under which a calculator is listed. */
    public enum Subject {
        SN_CURVES("S-N curves"),
        DAMAGE("Damage and life"),
        ULTRASONIC("Ultrasonic testing"),
        WELDS("Welded joints"),
        CRACK_GROWTH("Crack growth"),
        FRACTURE("Fracture"),
        /** Served by the ndt service; all others by the analysis service. */
        INSPECTION("Inspection");

        private final String title;

        Subject(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        /** Returns the path under which a service offers this subject's calculators. */
        public String routePrefix() {
            return this == INSPECTION ? "/api/v1/ndt" : "/api/v1/analysis";
        }
    }

    /** Declares a calculator that has no plot. */
    public Calculator(
            String name,
            Subject subject,
            String title,
            String summary,
            Class<I> input,
            Class<O> output,
            I example,
            Function<I, O> method) {
        this(name, subject, title, summary, input, output, example, method, (in, out) -> null);
    }

    /** Returns the path to which its input is posted. */
    public String route() {
        return subject.routePrefix() + "/" + name;
    }
}

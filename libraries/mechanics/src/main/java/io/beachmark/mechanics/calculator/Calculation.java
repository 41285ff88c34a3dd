package io.beachmark.mechanics.calculator;

import io.beachmark.mechanics.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;

/** One run of a calculator. Neither its input nor its output holds NaN or infinity. */
public final class Calculation<I extends Record, O extends Record> {
    private static final String ADVICE = " Check the size and the unit of each value.";

    private final Calculator<I, O> calculator;
    private final I input;
    private final O output;

    private Calculation(Calculator<I, O> calculator, I input, O output) {
        this.calculator = calculator;
        this.input = input;
        this.output = output;
    }

    /**
     * Runs a calculator on a record of its input type.
     *
     * @throws InvalidInputException if the method refuses the input or its arithmetic breaks down
     */
    public static <I extends Record, O extends Record> Calculation<I, O> of(
            Calculator<I, O> calculator, Record given) {
        I input = calculator.input().cast(given);
        Optional<String> unusable = NumberSearch.firstNonFinite(input);
        if (unusable.isPresent()) {
            throw new InvalidInputException(unusable.get(), "must be a finite number");
        }
        O output;
        try {
            output = calculator.method().apply(input);
        } catch (ArithmeticException | MathRuntimeException e) {
            throw new InvalidInputException(
                    "",
                    "The method finds no solution for this input ("
                            + e.getMessage()
                            + ")."
                            + ADVICE);
        }
        Optional<String> overflow = NumberSearch.firstNonFinite(output);
        if (overflow.isPresent()) {
            throw new InvalidInputException(
                    "", "This input gives no finite value of " + overflow.get() + "." + ADVICE);
        }
        return new Calculation<>(
                calculator, input, PhysicalLimits.checked(input, output, calculator.output()));
    }

    public O output() {
        return output;
    }

    /** Returns the points of the chart that can be drawn. A result stands even without them. */
    public Optional<Plot> plot() {
        try {
            return Optional.ofNullable(calculator.plot().apply(input, output))
                    .map(Calculation::drawable)
                    .filter(plot -> !plot.traces().isEmpty());
        } catch (InvalidInputException | ArithmeticException | MathRuntimeException e) {
            return Optional.empty();
        }
    }

    private static Plot drawable(Plot plot) {
        List<Plot.Trace> traces =
                plot.traces().stream()
                        .map(Calculation::finitePart)
                        .filter(trace -> trace.x().length > 0)
                        .toList();
        return new Plot(plot.title(), plot.x(), plot.y(), traces);
    }

    private static Plot.Trace finitePart(Plot.Trace trace) {
        double[] x = trace.x();
        double[] y = trace.y();
        int[] kept =
                IntStream.range(0, x.length)
                        .filter(i -> Double.isFinite(x[i]) && Double.isFinite(y[i]))
                        .toArray();
        return new Plot.Trace(
                trace.label(),
                trace.style(),
                IntStream.of(kept).mapToDouble(i -> x[i]).toArray(),
                IntStream.of(kept).mapToDouble(i -> y[i]).toArray(),
                trace.group());
    }
}

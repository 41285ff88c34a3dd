package io.beachmark.mechanics.calculator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.beachmark.mechanics.InvalidInputException;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class CalculationTest {
    record Value(double x) {}

    record Values(List<Value> items) {}

    private static Values inverse(Value in) {
        return new Values(List.of(in, new Value(1 / in.x())));
    }

    @Test
    void infiniteInputIsRefusedByName() {
        assertEquals(
                "x must be a finite number",
                refusal(CalculationTest::inverse, Double.POSITIVE_INFINITY));
    }

    @Test
    void infiniteOutputIsARefusalThatNamesIt() {
        assertTrue(refusal(CalculationTest::inverse, 0).contains("no finite value of items[1].x"));
    }

    @Test
    void arithmeticFailureIsARefusal() {
        Function<Value, Values> overflowing =
                in -> new Values(List.of(new Value(Math.toIntExact((long) in.x()))));

        assertTrue(refusal(overflowing, 1e12).contains("no solution"));
    }

    @Test
    void plotLeavesOutPointsThatCannotBeDrawn() {
        Plot plot = run(CalculationTest::inverse, 2).plot().orElseThrow();

        assertArrayEquals(new double[] {1}, plot.traces().get(0).x());
    }

    private static String refusal(Function<Value, Values> method, double x) {
        return assertThrows(InvalidInputException.class, () -> run(method, x)).getMessage();
    }

    private static Calculation<Value, Values> run(Function<Value, Values> method, double x) {
        Plot.Axis axis = new Plot.Axis("x", false);
        Plot.Trace trace =
                new Plot.Trace(
                        "1/x", Plot.Style.LINE, new double[] {0, 1}, new double[] {Double.NaN, 1});
        return Calculation.of(
                new Calculator<>(
                        "inverses",
                        Calculator.Subject.DAMAGE,
                        "Inverse",
                        "1/x",
                        Value.class,
                        Values.class,
                        new Value(1),
                        method,
                        (in, out) -> new Plot("Inverse", axis, axis, List.of(trace))),
                new Value(x));
    }
}

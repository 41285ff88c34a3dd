package io.beachmark.formats.binary;

import io.beachmark.formats.Refusal;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The chain of scales that turns a TDMS channel's raw values into physical ones.
 *
 * <p>The last scale gives the result. Each names the scale that feeds it, or the raw data.
 */
final class TdmsScaling {
    private static final int MOST_SCALES = 32;
    private static final int MOST_POINTS = 10_000;

    private TdmsScaling() {}

    static int count(TdmsObject object) {
        int named = MOST_SCALES;
        while (named > 0 && object.text(prefix(named - 1) + "Scale_Type").isEmpty()) {
            named--;
        }
        return (int) Math.min(MOST_SCALES, object.number("NI_Number_Of_Scales", named));
    }

    /** Returns the scale, and refuses a kind that is not known: raw volts must not pass for °C. */
    static DoubleUnaryOperator of(TdmsObject object) {
        boolean done = object.text("NI_Scaling_Status").equals("scaled");
        return done ? DoubleUnaryOperator.identity() : chain(object, count(object) - 1, 0);
    }

    private static DoubleUnaryOperator chain(TdmsObject object, int index, int depth) {
        String type = object.text(prefix(index) + "Scale_Type");
        if (type.isEmpty()) {
            return DoubleUnaryOperator.identity(); // the raw data, or its DAQmx scaler
        }
        if (depth == MOST_SCALES) {
            throw Refusal.of("its scales feed each other in a circle.");
        }
        String prefix = prefix(index) + type + "_";
        DoubleUnaryOperator scale =
                switch (type) {
                    case "Linear" ->
                            polynomial(
                                    object.number(prefix + "Y_Intercept"),
                                    object.number(prefix + "Slope"));
                    case "Polynomial" -> polynomial(list(object, prefix + "Coefficients", 4));
                    case "Table" ->
                            table(
                                    list(object, prefix + "Pre_Scaled_Values", 0),
                                    list(object, prefix + "Scaled_Values", 0));
                    case "Strain" -> strain(object, prefix);
                    case "AdvancedAPI" -> DoubleUnaryOperator.identity();
                    default ->
                            throw Refusal.of(
                                    "scales of the type %s cannot be applied. Export it scaled.",
                                    Refusal.quote(type));
                };
        return chain(object, (int) object.number(prefix + "Input_Source", -1), depth + 1)
                .andThen(scale);
    }

    private static String prefix(int index) {
        return "NI_Scale[" + index + "]_";
    }

    private static double[] list(TdmsObject object, String name, int usualSize) {
        int size = (int) Math.min(MOST_POINTS, object.number(name + "_Size", usualSize));
        return IntStream.range(0, size)
                .mapToDouble(i -> object.number(name + "[" + i + "]"))
                .toArray();
    }

    private static DoubleUnaryOperator polynomial(double... coefficients) {
        return x -> {
            double sum = 0;
            for (int i = coefficients.length - 1; i >= 0; i--) {
                sum = sum * x + coefficients[i];
            }
            return sum;
        };
    }

    /** Interpolates between points, and holds the first and last value beyond them. */
    private static DoubleUnaryOperator table(double[] from, double[] to) {
        if (from.length == 0 || from.length != to.length) {
            throw Refusal.of("the table of its scale is not complete.");
        }
        NavigableMap<Double, Double> points = new TreeMap<>();
        for (int i = 0; i < from.length; i++) {
            points.put(from[i], to[i]);
        }
        return x -> {
            Map.Entry<Double, Double> low =
                    Objects.requireNonNullElse(points.floorEntry(x), points.firstEntry());
            Map.Entry<Double, Double> high = Objects.requireNonNullElse(points.higherEntry(x), low);
            double span = high.getKey() - low.getKey();
            return low.getValue()
                    + (high.getValue() - low.getValue())
                            * (span == 0 ? 0 * x : (x - low.getKey()) / span);
        };
    }

    /** The bridge equations of NI Application Note 078, "Strain Gauge Measurement". */
    private static DoubleUnaryOperator strain(TdmsObject object, String prefix) {
        double nu = object.number(prefix + "Poisson_Ratio");
        double leads =
                1
                        + object.number(prefix + "Lead_Wire_Resistance")
                                / object.number(prefix + "Gage_Resistance");
        DoubleUnaryOperator bridge =
                switch ((int) object.number(prefix + "Configuration")) {
                    case 10183 -> r -> -r; // full bridges I, II and III
                    case 10184 -> r -> -2 * r / (1 + nu);
                    case 10185 -> r -> -2 * r / (1 + nu - r * (nu - 1));
                    case 10188 -> r -> -4 * r * leads / (1 + nu - 2 * r * (nu - 1)); // half bridges
                    case 10189 -> r -> -2 * r * leads;
                    case 10271, 10272 -> r -> -4 * r * leads / (1 + 2 * r); // quarter bridges
                    default -> throw Refusal.of("its kind of strain bridge is not known.");
                };
        double unstrained = object.number(prefix + "Initial_Bridge_Voltage");
        double excitation = object.number(prefix + "Voltage_Excitation");
        double factor =
                object.number(prefix + "Bridge_Shunt_Calibration_Gain_Adjustment")
                        / object.number(prefix + "Gage_Factor");
        return volts -> factor * bridge.applyAsDouble((volts - unstrained) / excitation);
    }
}

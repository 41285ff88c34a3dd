package io.beachmark.mechanics.ultrasonic;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** The density of a round bar, {@code ρ = 4m / (π d² L)}, with its uncertainty at k = 2. */
public record BarDensity(
        @Describe(value = "Density ρ", unit = "kg/m³") double densityKgPerM3,
        @Describe(value = "Expanded uncertainty U", unit = "kg/m³") double uncertaintyKgPerM3,
        @Describe("The hydrostatic value lies within U") @Nullable Boolean confirmed,
        List<Warning> warnings) {

    /** Repeated readings of one instrument. */
    public record Readings(
            @Describe("Readings") List<Double> values,
            @Describe(value = "Division a", help = "The instrument's, in the same unit.")
                    double division) {
        public Readings {
            values = List.copyOf(values);
            Require.that(!values.isEmpty(), "values", "must hold at least one reading");
            for (int i = 0; i < values.size(); i++) {
                Plausible.positive("values[" + i + "]", values.get(i));
            }
            Plausible.positive("division", division);
        }

        private double mean() {
            return StatUtils.mean(array());
        }

        /** {@code √(s²/n + a²/3)} over the mean. */
        private double relativeUncertainty() {
            return Math.sqrt(StatUtils.variance(array()) / values.size() + division * division / 3)
                    / mean();
        }

        private double[] array() {
            return values.stream().mapToDouble(Double::doubleValue).toArray();
        }
    }

    /** The bar's mass and size. */
    public record Input(
            @Describe(value = "Mass m", unit = "g") Readings massG,
            @Describe(value = "Diameter d", unit = "mm") Readings diameterMm,
            @Describe(value = "Length L", unit = "mm") Readings lengthMm,
            @Describe(value = "Density by hydrostatic weighing", unit = "kg/m³")
                    @Nullable Double hydrostaticKgPerM3) {
        public Input {
            Plausible.positiveIfGiven("hydrostaticKgPerM3", hydrostaticKgPerM3);
        }
    }

    public static BarDensity of(Input input) {
        double density =
                4e6
                        * input.massG().mean()
                        / (Math.PI
                                * Math.pow(input.diameterMm().mean(), 2)
                                * input.lengthMm().mean());
        double ofVolume =
                Math.hypot(
                        2 * input.diameterMm().relativeUncertainty(),
                        input.lengthMm().relativeUncertainty());
        double uncertainty =
                2 * density * Math.hypot(input.massG().relativeUncertainty(), ofVolume);
        if (input.hydrostaticKgPerM3() == null) {
            return new BarDensity(density, uncertainty, null, List.of());
        }
        boolean confirmed = Math.abs(input.hydrostaticKgPerM3() - density) <= uncertainty;
        Warning differs =
                new Warning(
                        "densities-differ",
                        "The hydrostatic density lies outside the uncertainty.");
        return new BarDensity(
                density, uncertainty, confirmed, confirmed ? List.of() : List.of(differs));
    }
}

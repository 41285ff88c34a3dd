package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The width of the zone that welding softens in quenched and tempered steel: the metal whose peak
 * temperature lies between the tempering and A3 temperatures.
 *
 * <p>Source: Ranatowski (1980), eqs. 1, 2, 174 and 175. Its limit on heat input, eq. 176, is
 * dimensionally wrong and is left out.
 */
public record SoftenedZone(
        @Describe(value = "Width", unit = "mm") double widthMm,
        @Describe("Width ratio λ") double widthRatio,
        List<Warning> warnings) {

    private static final double STEEL_J_PER_CM3_K = 5.0;
    private static final double THIN_PLATE_COEFFICIENT = 0.242;
    private static final double MM_PER_CM = 10;
    private static final double THICK_FROM_MM = 25;
    private static final double THIN_UP_TO_MM = 3;

    /** How the heat spreads. */
    public enum HeatFlow {
        @Describe(value = "Thick body", help = "From 25 mm.")
        THICK_BODY,
        @Describe(value = "Thin plate", help = "Up to 3 mm.")
        THIN_PLATE
    }

    /** A weld pass and its steel. */
    public record Input(
            @Describe(value = "Net heat input q", unit = "J/cm") double heatInputJPerCm,
            @Describe(value = "Thickness g", unit = "mm") double thicknessMm,
            @Describe("Heat flow") HeatFlow heatFlow,
            @Describe(
                            value = "Rise to the tempering temperature",
                            unit = "K",
                            help = "Above the plate's initial temperature.")
                    double temperingRiseK,
            @Describe(
                            value = "Rise to the A3 temperature",
                            unit = "K",
                            help = "Above the plate's initial temperature.")
                    double transformationRiseK,
            @Describe(value = "Heat capacity cρ", unit = "J/(cm³·K)", help = "Without it, 5.0.")
                    @Nullable Double heatCapacityJPerCm3K) {
        public Input {
            Require.positive("heatInputJPerCm", heatInputJPerCm);
            Require.positive("thicknessMm", thicknessMm);
            Require.positive("temperingRiseK", temperingRiseK);
            Require.that(
                    transformationRiseK > temperingRiseK,
                    "transformationRiseK",
                    "must be above the rise to the tempering temperature");
            Optionals.positive("heatCapacityJPerCm3K", heatCapacityJPerCm3K);
        }
    }

    public static SoftenedZone of(Input input) {
        double capacity =
                Objects.requireNonNullElse(input.heatCapacityJPerCm3K(), STEEL_J_PER_CM3_K);
        double heat = input.heatInputJPerCm() / capacity;
        double low = input.temperingRiseK();
        double high = input.transformationRiseK();
        double thickness = input.thicknessMm();
        boolean thick = input.heatFlow() == HeatFlow.THICK_BODY;
        double widthCm =
                thick
                        ? Math.sqrt(2 * heat / (Math.PI * Math.E))
                                * (1 / Math.sqrt(low) - 1 / Math.sqrt(high))
                        : THIN_PLATE_COEFFICIENT
                                * heat
                                / (thickness / MM_PER_CM)
                                * (1 / low - 1 / high);
        List<Warning> warnings = new ArrayList<>();
        warnings.add(
                new Warning(
                        "estimate",
                        "This is a rough estimate: the source's own welds had zones about 1.4 times"
                                + " as wide. Prefer a hardness traverse."));
        if (thick ? thickness < THICK_FROM_MM : thickness > THIN_UP_TO_MM) {
            warnings.add(
                    new Warning(
                            "heat-flow",
                            "The source treats 25 mm as thick and 3 mm as thin. Compare both kinds"
                                    + " of heat flow and take the wider zone."));
        }
        return new SoftenedZone(widthCm * MM_PER_CM, widthCm * MM_PER_CM / thickness, warnings);
    }
}

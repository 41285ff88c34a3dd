package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.calculator.Plot;
import java.util.Arrays;
import java.util.List;

/**
 * K of a crack that runs parallel to an interface at a distance h, or along the middle of a layer
 * 2h thick, in plane strain under a uniform load.
 *
 * <p>The factors are numerical solutions of the integral equations in Ranatowski (1980), eqs. 79 to
 * 103. They are interpolated in ln(h/a), and hold only for the material pairs named.
 */
public record NearInterfaceCrack(
        @Describe(value = "Opening K_I", unit = "MPa·√m") double openingMpaSqrtM,
        @Describe(value = "Sliding |K_II|", unit = "MPa·√m") double slidingMpaSqrtM,
        @Describe(value = "K₀ in one material", unit = "MPa·√m") double referenceMpaSqrtM,
        @Describe("K_I/K₀") double openingFactor,
        @Describe("|K_II|/K₀") double slidingFactor,
        @Describe("h/a") double distanceRatio,
        List<Warning> warnings) {

    private static final double[] BESIDE = {0.2, 0.5, 1, 2, 4};
    private static final double[] WITHIN = {0.1, 0.2, 0.5, 1, 2, 4};
    private static final double ROUND_OFF = 1e-12;

    /** The solved cases. The crack lies in material 1. */
    public enum Case {
        @Describe(value = "Near a stiffer material", help = "μ₂/μ₁ = 20, ν₁ = 0.35, ν₂ = 0.3.")
        NEAR_STIFFER,
        @Describe(value = "Near a softer material", help = "μ₂/μ₁ = 0.05, ν₁ = 0.3, ν₂ = 0.35.")
        NEAR_SOFTER,
        @Describe("Near a free surface")
        NEAR_SURFACE,
        @Describe(
                value = "In a compliant layer, opened",
                help = "μ₂/μ₁ = 23.08, ν₁ = 0.35, ν₂ = 0.3.")
        LAYER_OPENED,
        @Describe(
                value = "In a compliant layer, sheared",
                help = "μ₂/μ₁ = 23.08, ν₁ = 0.35, ν₂ = 0.3.")
        LAYER_SHEARED
    }

    private record Factors(double[] ratios, double[] opening, double[] sliding) {
        double interpolate(double[] values, double ratio) {
            return new Polyline(Arrays.stream(ratios).map(Math::log).toArray(), values)
                    .at(Math.log(ratio));
        }
    }

    /** A crack and its load. */
    public record Input(
            @Describe("Position") Case position,
            @Describe(value = "Stress on the faces", unit = "MPa") double stressMpa,
            @Describe(value = "Half length a", unit = "mm") double halfLengthMm,
            @Describe(value = "Distance to the interface h", unit = "mm") double distanceMm) {
        public Input {
            Require.positive("stressMpa", stressMpa);
            Require.positive("halfLengthMm", halfLengthMm);
            double nearest = factors(position).ratios()[0];
            double ratio = distanceMm / halfLengthMm;
            Require.that(
                    ratio >= nearest - ROUND_OFF && ratio <= 4 + ROUND_OFF,
                    "distanceMm",
                    "must be from " + nearest + " to 4 half lengths, as the solutions end there");
        }
    }

    public static NearInterfaceCrack of(Input input) {
        Factors factors = factors(input.position());
        double ratio = input.distanceMm() / input.halfLengthMm();
        double opening = factors.interpolate(factors.opening(), ratio);
        double sliding = factors.interpolate(factors.sliding(), ratio);
        double k = Lefm.intensity(input.stressMpa(), input.halfLengthMm());
        Warning computed =
                new Warning(
                        "tabulated",
                        "The factors are interpolated between computed solutions for one pair of"
                                + " materials. Between steels the moduli are equal and K is K₀.");
        return new NearInterfaceCrack(
                opening * k, sliding * k, k, opening, sliding, ratio, List.of(computed));
    }

    private static Factors factors(Case position) {
        return switch (position) {
            case NEAR_STIFFER ->
                    new Factors(
                            BESIDE,
                            new double[] {0.742, 0.784, 0.838, 0.918, 0.973},
                            new double[] {0.127, 0.092, 0.057, 0.019, 0.003});
            case NEAR_SOFTER ->
                    new Factors(
                            BESIDE,
                            new double[] {2.545, 1.929, 1.412, 1.140, 1.039},
                            new double[] {0.838, 0.441, 0.149, 0.031, 0.005});
            case NEAR_SURFACE ->
                    new Factors(
                            BESIDE,
                            new double[] {5.950, 2.397, 1.511, 1.163, 1.045},
                            new double[] {3.030, 0.681, 0.185, 0.037, 0.005});
            case LAYER_OPENED ->
                    new Factors(
                            WITHIN,
                            new double[] {0.291, 0.337, 0.438, 0.567, 0.763, 0.917},
                            new double[WITHIN.length]);
            case LAYER_SHEARED ->
                    new Factors(
                            WITHIN,
                            new double[WITHIN.length],
                            new double[] {0.422, 0.532, 0.732, 0.854, 0.932, 0.977});
        };
    }

    static Plot plot(Input input, NearInterfaceCrack result) {
        Factors factors = factors(input.position());
        double larger = Math.max(result.openingFactor(), result.slidingFactor());
        return new Plot(
                "Factors against distance",
                new Plot.Axis("h/a", true),
                new Plot.Axis("K/K₀", false),
                List.of(
                        new Plot.Trace(
                                "Opening", Plot.Style.LINE, factors.ratios(), factors.opening()),
                        new Plot.Trace(
                                "Sliding",
                                Plot.Style.DASHED_LINE,
                                factors.ratios(),
                                factors.sliding()),
                        Plots.point("This crack", result.distanceRatio(), larger)));
    }
}

package io.beachmark.mechanics.fracture;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.calculator.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.jspecify.annotations.Nullable;

/**
 * K from the residual stress across the line of a through crack, at the tip {@code x = +a}: {@code
 * K_r = (πa)^−½ ∫ σ_r(x)·√((a+x)/(a−x)) dx}.
 *
 * <p>It holds for an elastic crack that stays open. Source: Ranatowski (1980), eqs. 117 and 124 to
 * 131, with the weight function of a row of cracks for a plate of finite width.
 */
public record ResidualIntensity(
        @Describe(value = "K from residual stress", unit = "MPa·√m") double residualMpaSqrtM,
        @Describe(value = "K from applied stress", unit = "MPa·√m") double appliedMpaSqrtM,
        @Describe(value = "Total K", unit = "MPa·√m") double totalMpaSqrtM,
        @Describe("The tip is closed") boolean closed,
        List<Warning> warnings) {

    private static final int MAX_POINTS = 2000;
    private static final int PANELS = 16;
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);

    /** A measured stress. */
    public record Point(
            @Describe(value = "Position x", unit = "mm") double positionMm,
            @Describe(value = "Stress", unit = "MPa") double stressMpa) {}

    /** A symmetric profile: level up to b, falling through zero at c, and level again from d. */
    public record Trapezoid(
            @Describe(value = "Peak stress σ₁", unit = "MPa") double peakStressMpa,
            @Describe(value = "End of the peak b", unit = "mm") double peakEndMm,
            @Describe(value = "Zero crossing c", unit = "mm") double zeroMm,
            @Describe(value = "End of the slope d", unit = "mm") double slopeEndMm) {
        public Trapezoid {
            Require.nonNegative("peakEndMm", peakEndMm);
            Require.that(zeroMm > peakEndMm, "zeroMm", "must lie beyond the end of the peak");
            Require.that(
                    slopeEndMm >= zeroMm, "slopeEndMm", "must not lie before the zero crossing");
        }

        Polyline line() {
            double low = peakStressMpa * (zeroMm - slopeEndMm) / (zeroMm - peakEndMm);
            return new Polyline(
                    new double[] {peakEndMm, slopeEndMm}, new double[] {peakStressMpa, low});
        }
    }

    /** A crack centred on x = 0, and either a trapezoid or a measured profile. */
    public record Input(
            @Describe(value = "Half length a", unit = "mm") double halfLengthMm,
            @Describe(value = "Plate width W", unit = "mm", help = "Without it, a wide plate.")
                    @Nullable Double plateWidthMm,
            @Describe(value = "Applied stress", unit = "MPa") @Nullable Double appliedStressMpa,
            @Describe("Trapezoid profile") @Nullable Trapezoid trapezoid,
            @Describe(
                            value = "Measured profile",
                            help =
                                    "In the uncracked plate, from the crack's centre. One that starts at x = 0 is mirrored.")
                    @Nullable List<Point> profile) {
        public Input {
            Require.positive("halfLengthMm", halfLengthMm);
            Require.that(
                    plateWidthMm == null || plateWidthMm > 2 * halfLengthMm,
                    "plateWidthMm",
                    "must be above the crack's full length");
            Require.that(
                    (trapezoid == null) != (profile == null),
                    "profile",
                    "or trapezoid is required, but not both");
            if (profile != null) {
                Require.that(
                        profile.size() <= MAX_POINTS, "profile", "must hold at most 2000 rows");
                double[] x = profile.stream().mapToDouble(Point::positionMm).toArray();
                Polyline.requireRising("profile", "positionMm", x);
                Require.that(
                        x[x.length - 1] >= halfLengthMm && (x[0] == 0 || x[0] <= -halfLengthMm),
                        "profile",
                        "must cover the crack, from 0 or −a up to a");
                Require.that(
                        x[0] == 0 || plateWidthMm == null,
                        "profile",
                        "must start at 0 when a width is given, as it must then be symmetric");
            }
        }

        Polyline line() {
            if (trapezoid != null) {
                return trapezoid.line();
            }
            List<Point> points = Objects.requireNonNull(profile);
            return new Polyline(
                    points.stream().mapToDouble(Point::positionMm).toArray(),
                    points.stream().mapToDouble(Point::stressMpa).toArray());
        }
    }

    public static ResidualIntensity of(Input input) {
        double a = input.halfLengthMm();
        Double width = input.plateWidthMm();
        double residual = integral(input.line(), a, width);
        double factor =
                width == null
                        ? 1
                        : Math.sqrt(Math.tan(Math.PI * a / width) * width / (Math.PI * a));
        double applied =
                factor
                        * Lefm.intensity(
                                Objects.requireNonNullElse(input.appliedStressMpa(), 0.0), a);
        boolean closed = residual + applied < 0;
        List<Warning> warnings = new ArrayList<>();
        if (closed) {
            warnings.add(
                    new Warning(
                            "closed",
                            "The total is negative, so the faces touch. The method assumes an open"
                                    + " crack: the value only shows how much load reopens it."));
        }
        if (width != null && 2 * a / width > 0.5) {
            warnings.add(
                    new Warning(
                            "long-crack",
                            "The crack takes over half the width, where the tangent correction"
                                    + " underrates K by 5 % or more."));
        }
        return new ResidualIntensity(residual, applied, residual + applied, closed, warnings);
    }

    /** Integrates over t, where x = a·sin t removes the pole, in panels that end at each kink. */
    private static double integral(Polyline stress, double a, @Nullable Double width) {
        boolean mirrored = stress.first() >= 0;
        DoubleStream kinks =
                Arrays.stream(stress.x())
                        .flatMap(x -> mirrored ? DoubleStream.of(-x, x) : DoubleStream.of(x))
                        .filter(x -> Math.abs(x) < a)
                        .map(x -> Math.asin(x / a));
        DoubleStream even =
                IntStream.rangeClosed(0, PANELS)
                        .mapToDouble(i -> Math.PI * (i - PANELS / 2.0) / PANELS);
        double[] edges = DoubleStream.concat(kinks, even).sorted().toArray();
        double sum = 0;
        for (int i = 1; i < edges.length; i++) {
            double middle = (edges[i] + edges[i - 1]) / 2;
            double half = (edges[i] - edges[i - 1]) / 2;
            sum +=
                    half
                            * RULE.integrate(
                                    u -> {
                                        double t = middle + half * u;
                                        double x = a * Math.sin(t);
                                        return stress.at(mirrored ? Math.abs(x) : x)
                                                * weight(t, a, width);
                                    });
        }
        return sum * Math.sqrt(a / Lefm.MM_PER_M / Math.PI);
    }

    private static double weight(double t, double a, @Nullable Double width) {
        double sine = Math.sin(t);
        if (width == null) {
            return 1 + sine;
        }
        double angle = Math.PI * a / width;
        double finite = sinc(angle * (1 + sine)) / (sinc(2 * angle) * sinc(angle * (1 - sine)));
        return (1 + sine) * Math.sqrt(finite);
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : Math.sin(x) / x;
    }

    static Plot plot(Input input, ResidualIntensity result) {
        Polyline line = input.line();
        Double width = input.plateWidthMm();
        double known = line.first() < 0 ? Math.min(-line.first(), line.last()) : line.last();
        double reach = input.trapezoid() == null ? known : 2 * known;
        double end =
                Math.max(
                        input.halfLengthMm(), width == null ? reach : Math.min(reach, 0.4 * width));
        return Plots.linear(
                "K from residual stress as the crack grows",
                "Half length a (mm)",
                "K (MPa·√m)",
                Plots.curve("K from residual stress", 0, end, a -> integral(line, a, width)),
                Plots.point("This crack", input.halfLengthMm(), result.residualMpaSqrtM()));
    }
}

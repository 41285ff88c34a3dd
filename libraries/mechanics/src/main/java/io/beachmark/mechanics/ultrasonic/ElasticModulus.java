package io.beachmark.mechanics.ultrasonic;

import io.beachmark.mechanics.Plausible;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.statistics.LineFit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * Young's modulus and Poisson's ratio by regression over the linear part of a tensile test, as in
 * ASTM E111. That part ends where the strain leaves the line through all earlier points for good.
 */
public record ElasticModulus(
        @Describe(value = "Young's modulus E", unit = "MPa") double youngsModulusMpa,
        @Describe("Poisson's ratio ν") @Nullable Double poissonsRatio,
        @Describe(value = "Proportional limit RH", unit = "MPa") double proportionalLimitMpa,
        @Describe("Points in the linear part") int linearPoints,
        @Describe("Coefficient of determination r²") double determination,
        List<Warning> warnings) {

    private static final double USUAL_DEVIATION_UM_PER_M = 20;
    private static final int POINTS_OFF_THE_LINE = 3;
    private static final double STRAIGHT = 0.999;

    /** One reading of the test. */
    public record Point(
            @Describe(value = "Stress", unit = "MPa") double stressMpa,
            @Describe(value = "Axial strain", unit = "µm/m") double strainUmPerM,
            @Describe(value = "Transverse strain", unit = "µm/m", help = "Negative in tension.")
                    @Nullable Double transverseUmPerM) {
        public Point {
            Plausible.signed("stressMpa", stressMpa);
            Plausible.signed("strainUmPerM", strainUmPerM);
            Plausible.signedIfGiven("transverseUmPerM", transverseUmPerM);
        }
    }

    /** The readings, in their order, from the preload on. */
    public record Input(
            @Describe("Readings") List<Point> points,
            @Describe(
                            value = "Deviation that ends the linear part",
                            unit = "µm/m",
                            help = "Without it, 20.")
                    @Nullable Double deviationUmPerM) {
        public Input {
            points = List.copyOf(points);
            Require.that(
                    points.size() >= LineFit.MIN_POINTS, "points", "must hold at least 3 readings");
            Plausible.positiveIfGiven("deviationUmPerM", deviationUmPerM);
        }
    }

    public static ElasticModulus of(Input input) {
        List<Point> linear = input.points().subList(0, linearCount(input));
        double[] strains = linear.stream().mapToDouble(Point::strainUmPerM).toArray();
        Require.that(LineFit.isPossible(strains), "points", "must differ in strain");
        LineFit fit = LineFit.of(strains, linear.stream().mapToDouble(Point::stressMpa).toArray());
        Require.that(
                fit.slope() > 0, "points", "must begin with a stress that rises with the strain");
        Double poisson = null;
        if (linear.stream().allMatch(point -> point.transverseUmPerM() != null)) {
            double[] across =
                    linear.stream()
                            .mapToDouble(p -> Objects.requireNonNull(p.transverseUmPerM()))
                            .toArray();
            poisson = -LineFit.of(strains, across).slope();
        }
        List<Warning> warnings = new ArrayList<>();
        if (linear.size() == input.points().size()) {
            warnings.add(
                    new Warning(
                            "limit-not-reached",
                            "All readings are on the line, so the proportional limit is at least their highest stress."));
        }
        if (fit.r() * fit.r() < STRAIGHT || linear.size() == LineFit.MIN_POINTS) {
            warnings.add(new Warning("poor-fit", "The linear part is short or scattered."));
        }
        return new ElasticModulus(
                1e6 * fit.slope(),
                poisson,
                linear.stream().mapToDouble(Point::stressMpa).max().orElseThrow(),
                linear.size(),
                fit.r() * fit.r(),
                List.copyOf(warnings));
    }

    private static int linearCount(Input input) {
        List<Point> points = input.points();
        double allowed =
                Objects.requireNonNullElse(input.deviationUmPerM(), USUAL_DEVIATION_UM_PER_M);
        SimpleRegression strain = new SimpleRegression();
        for (int i = 0; i < points.size(); i++) {
            List<Point> next = points.subList(i, Math.min(points.size(), i + POINTS_OFF_THE_LINE));
            if (i >= LineFit.MIN_POINTS
                    && next.stream()
                            .allMatch(
                                    p ->
                                            p.strainUmPerM() - strain.predict(p.stressMpa())
                                                    > allowed)) {
                return i;
            }
            strain.addData(points.get(i).stressMpa(), points.get(i).strainUmPerM());
        }
        return points.size();
    }
}

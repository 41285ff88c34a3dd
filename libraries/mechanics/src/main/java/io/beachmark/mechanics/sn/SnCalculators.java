package io.beachmark.mechanics.sn;

import static io.beachmark.mechanics.calculator.Calculator.Subject.SN_CURVES;
import static io.beachmark.mechanics.damage.SnCurve.Measure.RANGE;
import static io.beachmark.mechanics.sn.PossibleSpecimens.atTheirLevels;
import static io.beachmark.mechanics.sn.PossibleSpecimens.checking;

import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Plot;
import io.beachmark.mechanics.damage.SnCurve;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The S-N fits as calculators. Their examples are constructed, not measured. */
public final class SnCalculators {
    private static final String STRESS = "Stress S (MPa)";
    private static final double RUN_OUT = 1e7;

    private static final List<SnPoint> STEEL =
            examples(
                    RUN_OUT,
                    new double[] {400, 5e4, 8e4},
                    new double[] {360, 1.3e5, 2e5},
                    new double[] {320, 4e5, 6e5},
                    new double[] {290, 9e5, 1.5e6, RUN_OUT},
                    new double[] {270, 2e6, RUN_OUT, RUN_OUT},
                    new double[] {250, RUN_OUT, RUN_OUT});

    private static final List<SnPoint> BENDING_OVER =
            examples(
                    RUN_OUT,
                    new double[] {420, 31e3, 44e3, 58e3},
                    new double[] {360, 88e3, 127e3, 190e3},
                    new double[] {310, 350e3, 560e3, 1050e3},
                    new double[] {280, 1.1e6, 2.9e6, 7.4e6},
                    new double[] {260, 3.8e6, RUN_OUT, RUN_OUT});

    private static final List<SnPoint> ULTRASONIC =
            examples(
                    1e10,
                    new double[] {360, 2e4, 4e4},
                    new double[] {340, 2.8e5, 4.5e5},
                    new double[] {320, 4e6, 7e6},
                    new double[] {305, 1.1e8, 2e8},
                    new double[] {295, 2.5e9, 5e9},
                    new double[] {285, 1e10});

    private static final List<SnPoint> WELDS =
            examples(
                    RUN_OUT,
                    new double[] {200, 210e3, 340e3},
                    new double[] {160, 450e3, 720e3},
                    new double[] {140, 610e3, 1050e3},
                    new double[] {120, 1100e3, 1900e3},
                    new double[] {100, 1750e3, 3100e3});

    public static final List<Calculator<?, ?>> ALL =
            List.of(
                    new Calculator<>(
                            "design-curves",
                            SN_CURVES,
                            "Recommended curve and design curve",
                            "Chooses between a straight line, two slopes and a fatigue limit by likelihood, and gives the curve at a stated survival and confidence.",
                            RecommendedCurve.Input.class,
                            RecommendedCurve.class,
                            new RecommendedCurve.Input(
                                    SnCurve.Measure.AMPLITUDE, STEEL, 90.0, 90.0, null),
                            checking(in -> atTheirLevels(in.points()), RecommendedCurve::of),
                            SnCalculators::design),
                    new Calculator<>(
                            "sn-fits",
                            SN_CURVES,
                            "S-N line",
                            "Fits N = C / S^m by least squares with the bands and lack-of-fit test of ASTM E739, or by maximum likelihood with run-outs and lognormal or Weibull lives.",
                            SnFit.Input.class,
                            SnFit.class,
                            new SnFit.Input(SnFit.Method.LOGNORMAL, STEEL, null, null),
                            checking(SnFit.Input::points, SnFit::of),
                            SnCalculators::line),
                    new Calculator<>(
                            "quadratic-sn-fits",
                            SN_CURVES,
                            "Curved S-N line",
                            "Fits log N as a parabola in log S by maximum likelihood with run-outs (Meeker and Escobar 1998).",
                            QuadraticFit.Input.class,
                            QuadraticFit.class,
                            new QuadraticFit.Input(
                                    LifeDistribution.WEIBULL, BENDING_OVER, null, null),
                            checking(QuadraticFit.Input::points, QuadraticFit::of),
                            SnCalculators::parabola),
                    new Calculator<>(
                            "full-range-sn-fits",
                            SN_CURVES,
                            "Classical, two-slope and single-line curves",
                            "Fits three curves to lives from high to very high cycle fatigue, with the knee and the measures that compare them (Swacha).",
                            FullRangeFit.Input.class,
                            FullRangeFit.class,
                            new FullRangeFit.Input(ULTRASONIC, null, null),
                            checking(FullRangeFit.Input::points, FullRangeFit::of),
                            (in, out) ->
                                    SnPlots.diagram(
                                            STRESS, in.points(), SnPlots.curves(out, in.points()))),
                    new Calculator<>(
                            "endurance-limits",
                            SN_CURVES,
                            "Endurance limit and scatter",
                            "Estimates the endurance limit, the finite-life line and the scatter of both from failures and run-outs, by probit or likelihood.",
                            EnduranceLimit.Input.class,
                            EnduranceLimit.class,
                            new EnduranceLimit.Input(EnduranceLimit.Method.LIKELIHOOD, STEEL),
                            checking(in -> atTheirLevels(in.points()), EnduranceLimit::orSimpler),
                            SnCalculators::enduranceLimit),
                    new Calculator<>(
                            "random-fatigue-limit-fits",
                            SN_CURVES,
                            "Random fatigue limit model",
                            "Fits a curve in which each specimen has its own fatigue limit, so that scatter widens towards it (Pascual and Meeker 1999).",
                            RandomLimitFit.Input.class,
                            RandomLimitFit.class,
                            new RandomLimitFit.Input(BENDING_OVER, null),
                            checking(RandomLimitFit.Input::points, RandomLimitFit::of),
                            (in, out) ->
                                    SnPlots.diagram(STRESS, in.points(), SnPlots.quantiles(out))),
                    new Calculator<>(
                            "staircases",
                            SN_CURVES,
                            "Staircase",
                            "Gives the mean fatigue strength and its deviation from an up-and-down test, and the stress to test next (Dixon and Mood 1948).",
                            Staircase.Input.class,
                            Staircase.class,
                            new Staircase.Input(stairs(), null, false),
                            in -> Staircase.of(PossibleSpecimens.trials(in)),
                            SnPlots::staircase),
                    new Calculator<>(
                            "characteristic-curves",
                            SN_CURVES,
                            "Fatigue class from tests",
                            "Gives the characteristic strength of a welded detail at 95 % survival and its fatigue class (IIW recommendations).",
                            CharacteristicCurve.Input.class,
                            CharacteristicCurve.class,
                            new CharacteristicCurve.Input(WELDS, null, null, false, false),
                            checking(CharacteristicCurve.Input::points, CharacteristicCurve::of),
                            SnCalculators::characteristic));

    private SnCalculators() {}

    private static Plot line(SnFit.Input in, SnFit out) {
        SnFit smooth =
                SnFit.of(
                        new SnFit.Input(
                                out.method(),
                                in.points(),
                                in.confidence(),
                                SnPlots.grid(in.points())));
        return SnPlots.diagram(STRESS, in.points(), SnPlots.bands(smooth.lives()));
    }

    private static Plot design(RecommendedCurve.Input in, RecommendedCurve out) {
        return SnPlots.diagram(
                STRESS,
                in.points(),
                List.of(
                        SnPlots.curve(out.shape().title(), out.curve(), in.points()),
                        SnPlots.designCurve(
                                "Design curve",
                                out.designCurve(),
                                out.designLimitMpa(),
                                in.points())));
    }

    private static Plot enduranceLimit(EnduranceLimit.Input in, EnduranceLimit out) {
        Optional<SnCurve> curve =
                out.enduranceLimitMpa() > 0
                        ? out.curve(RANGE)
                        : Optional.of(
                                SnFit.of(SnFit.Method.LEAST_SQUARES, in.points()).curve(RANGE));
        return SnPlots.diagram(
                STRESS,
                in.points(),
                curve.map(c -> SnPlots.curve("50 % survival", c, in.points())).stream().toList());
    }

    private static Plot parabola(QuadraticFit.Input in, QuadraticFit out) {
        QuadraticFit smooth =
                QuadraticFit.of(
                        new QuadraticFit.Input(
                                out.distribution(),
                                in.points(),
                                in.confidence(),
                                SnPlots.grid(in.points())));
        return SnPlots.diagram(STRESS, in.points(), SnPlots.bands(smooth.lives()));
    }

    private static Plot characteristic(CharacteristicCurve.Input in, CharacteristicCurve out) {
        DoubleFunction<SnCurve> through =
                range -> SnCurve.line(RANGE, range, CharacteristicCurve.CLASS_CYCLES, out.slope());
        return SnPlots.diagram(
                "Stress range Δσ (MPa)",
                in.points(),
                List.of(
                        SnPlots.curve("Mean curve", through.apply(out.meanRangeMpa()), in.points()),
                        SnPlots.curve(
                                "Characteristic curve",
                                through.apply(out.characteristicRangeMpa()),
                                in.points())));
    }

    /** Each level is a stress followed by its lives. */
    private static List<SnPoint> examples(double runOutCycles, double[]... levels) {
        return Arrays.stream(levels)
                .flatMap(
                        level ->
                                Arrays.stream(level)
                                        .skip(1)
                                        .mapToObj(
                                                cycles ->
                                                        new SnPoint(
                                                                level[0],
                                                                cycles,
                                                                cycles >= runOutCycles,
                                                                null)))
                .toList();
    }

    private static List<Staircase.Trial> stairs() {
        int[] stresses = {
            300, 290, 280, 290, 300, 290, 300, 310, 300, 290, 280, 290, 280, 290, 300, 290
        };
        return IntStream.range(0, stresses.length - 1)
                .mapToObj(i -> new Staircase.Trial(stresses[i], stresses[i + 1] > stresses[i]))
                .toList();
    }
}

package io.beachmark.mechanics.laws;

import io.beachmark.mechanics.calculator.Calculator;
import java.util.List;

/** The calculators of the nine growth laws. */
public final class LawCalculators {
    private static final GrowthLaw EXAMPLE = new GrowthLaw(LawKind.PARIS, 1e-11, 3.0, null);

    public static final List<Calculator<?, ?>> ALL =
            List.of(
                    new Calculator<>(
                            "growth-law-rates",
                            Calculator.Subject.CRACK_GROWTH,
                            "Growth rate by a law",
                            "da/dN after Paris, Forman, Elber, Priddle, Shanley, Manson, Tomkins, Dowling and Begley,"
                                    + " or Rozumek and Gasiak.",
                            RateCalculator.RateInput.class,
                            RateCalculator.Rate.class,
                            new RateCalculator.RateInput(EXAMPLE, deltaK(20), null, null),
                            RateCalculator::rate),
                    new Calculator<>(
                            "growth-law-fits",
                            Calculator.Subject.CRACK_GROWTH,
                            "Fit of a growth law",
                            "A law's constants with 95 % intervals, by least squares on log da/dN. A threshold or"
                                    + " toughness that the law needs and is not given is fitted too, if the rates identify it.",
                            FitCalculator.FitInput.class,
                            FitCalculator.Fit.class,
                            new FitCalculator.FitInput(
                                    LawKind.PARIS,
                                    List.of(
                                            new LawFit.Point(1.1e-8, deltaK(10)),
                                                    new LawFit.Point(3.2e-8, deltaK(15)),
                                            new LawFit.Point(8.3e-8, deltaK(20)),
                                                    new LawFit.Point(2.6e-7, deltaK(30))),
                                    null),
                            FitCalculator::fit,
                            FitCalculator::plot),
                    new Calculator<>(
                            "crack-growth-lives",
                            Calculator.Subject.CRACK_GROWTH,
                            "Life by a growth law",
                            "The cycles in which a crack grows from one length to another under constant or block"
                                    + " loading, and the inspection interval that follows.",
                            LifeCalculator.LifeInput.class,
                            LifeCalculator.Life.class,
                            new LifeCalculator.LifeInput(
                                    EXAMPLE,
                                    new CrackedBody(1.12, null, null, null, null),
                                    List.of(
                                            new LoadBlock(
                                                    1000, 100.0, null, 0, null, null, null, null)),
                                    1,
                                    10,
                                    null,
                                    null,
                                    null),
                            LifeCalculator::life,
                            LifeCalculator::plot));

    private LawCalculators() {}

    private static CrackLoad deltaK(double value) {
        return new CrackLoad(value, null, null, null, null, null, null, null, null);
    }
}

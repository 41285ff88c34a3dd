package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.calculator.Calculator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The calculators of crack growth testing after ASTM E647. */
public final class CrackCalculators {
    private static final List<Calculator<?, ?>> OF_RATES =
            List.of(
                    new Calculator<>(
                            "crack-growth-rates",
                            Calculator.Subject.CRACK_GROWTH,
                            "Growth rates and Paris fit",
                            "da/dN from a table of crack lengths, by the secant or the seven-point method of ASTM"
                                    + " E647, with ΔK and the Paris constants if the specimen and load are given.",
                            RatesCalculator.RatesInput.class,
                            RatesCalculator.Rates.class,
                            new RatesCalculator.RatesInput(
                                    exampleReadings(),
                                    RatesCalculator.Method.SECANT,
                                    SpecimenCalculators.COMPACT,
                                    new ForceCycle(5, 0.1),
                                    null,
                                    null,
                                    null),
                            RatesCalculator::rates,
                            RatesCalculator::plot),
                    new Calculator<>(
                            "growth-thresholds",
                            Calculator.Subject.CRACK_GROWTH,
                            "Threshold ΔKth",
                            "ΔK at 1e-10 m/cycle, from five rates or more below 1e-9 m/cycle, after ASTM E647.",
                            ThresholdCalculators.ThresholdInput.class,
                            ThresholdCalculators.ThresholdOutput.class,
                            new ThresholdCalculators.ThresholdInput(
                                    List.of(
                                            new ParisFit.Point(4.10, 9e-10),
                                            new ParisFit.Point(3.85, 6e-10),
                                            new ParisFit.Point(3.66, 4e-10),
                                            new ParisFit.Point(3.42, 2.5e-10),
                                            new ParisFit.Point(3.21, 1.5e-10))),
                            ThresholdCalculators::threshold),
                    new Calculator<>(
                            "load-shedding-plans",
                            Calculator.Subject.CRACK_GROWTH,
                            "Load shedding towards the threshold",
                            "The force at each step of a test whose ΔK falls as ΔK0·exp(g·(a − a0)), after ASTM E647.",
                            ThresholdCalculators.SheddingInput.class,
                            ThresholdCalculators.Shedding.class,
                            new ThresholdCalculators.SheddingInput(
                                    SpecimenCalculators.COMPACT, 0.1, 15, 8, 3, -0.08, 0.5),
                            ThresholdCalculators::shedding));

    public static final List<Calculator<?, ?>> ALL =
            Stream.concat(SpecimenCalculators.ALL.stream(), OF_RATES.stream()).toList();

    private CrackCalculators() {}

    private static List<CrackPoint> exampleReadings() {
        long[] cycles = {0, 20_000, 38_000, 54_000, 68_000, 80_000, 90_000, 98_000, 105_000};
        double[] lengthsMm = {15, 15.9, 16.85, 17.8, 18.8, 19.8, 20.75, 21.6, 22.45};
        return IntStream.range(0, cycles.length)
                .mapToObj(i -> new CrackPoint(cycles[i], lengthsMm[i]))
                .toList();
    }
}

package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.calculator.Plot;
import io.beachmark.mechanics.calculator.Traces;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The calculators of crack growth testing after ASTM E647. */
public final class CrackCalculators {
    private static final double STEEPEST_SHEDDING_PER_MM = -0.08;
    private static final double LARGEST_STEP = 0.1;
    private static final Warning UNCONFIRMED =
            new Warning(
                    "unconfirmed",
                    "This procedure has not been checked against the text of ASTM E647.");

    private static final List<Calculator<?, ?>> OF_RATES =
            List.of(
                    new Calculator<>(
                            "crack-growth-rates",
                            Calculator.Subject.CRACK_GROWTH,
                            "Growth rates and Paris fit",
                            "da/dN from a table of crack lengths, by the secant or the seven-point method of ASTM"
                                    + " E647, with ΔK and the Paris constants if the specimen and load are given.",
                            RatesInput.class,
                            Rates.class,
                            new RatesInput(
                                    exampleReadings(),
                                    Method.SECANT,
                                    SpecimenCalculators.COMPACT,
                                    new ForceCycle(5, 0.1),
                                    null,
                                    null,
                                    null),
                            CrackCalculators::rates,
                            CrackCalculators::plot),
                    new Calculator<>(
                            "growth-thresholds",
                            Calculator.Subject.CRACK_GROWTH,
                            "Threshold ΔKth",
                            "ΔK at 1e-10 m/cycle, from five rates or more below 1e-9 m/cycle, after ASTM E647.",
                            ThresholdInput.class,
                            ThresholdOutput.class,
                            new ThresholdInput(
                                    List.of(
                                            new ParisFit.Point(4.10, 9e-10),
                                            new ParisFit.Point(3.85, 6e-10),
                                            new ParisFit.Point(3.66, 4e-10),
                                            new ParisFit.Point(3.42, 2.5e-10),
                                            new ParisFit.Point(3.21, 1.5e-10))),
                            CrackCalculators::threshold),
                    new Calculator<>(
                            "load-shedding-plans",
                            Calculator.Subject.CRACK_GROWTH,
                            "Load shedding towards the threshold",
                            "The force at each step of a test whose ΔK falls as ΔK0·exp(g·(a − a0)), after ASTM E647.",
                            SheddingInput.class,
                            Shedding.class,
                            new SheddingInput(
                                    SpecimenCalculators.COMPACT, 0.1, 15, 8, 3, -0.08, 0.5),
                            CrackCalculators::shedding));

    public static final List<Calculator<?, ?>> ALL =
            Stream.concat(SpecimenCalculators.ALL.stream(), OF_RATES.stream()).toList();

    private CrackCalculators() {}

    enum Method {
        SECANT,
        POLYNOMIAL
    }

    record RatesInput(
            @Describe("Readings") List<CrackPoint> readings,
            @Describe("Method") Method method,
            @Describe("Specimen") @Nullable SpecimenShape specimen,
            @Describe("Load") @Nullable ForceCycle load,
            @Describe(value = "Yield strength", unit = "MPa") @Nullable Double yieldStrengthMpa,
            @Describe(value = "Lowest ΔK to fit", unit = "MPa·√m")
                    @Nullable Double minDeltaKMpaSqrtM,
            @Describe(value = "Highest ΔK to fit", unit = "MPa·√m")
                    @Nullable Double maxDeltaKMpaSqrtM) {
        RatesInput {
            int least = method == Method.SECANT ? 2 : 7;
            Require.that(
                    readings.size() >= least,
                    "readings",
                    "must number " + least + " or more for this method");
            Require.that(
                    (specimen == null) == (load == null),
                    "load",
                    "and specimen must be given together");
            for (int i = 0; specimen != null && i < readings.size(); i++) {
                Require.that(
                        readings.get(i).lengthMm() < specimen.specimen().brokenLengthMm(),
                        "readings[" + i + "].lengthMm",
                        "must lie within the specimen");
            }
        }
    }

    record Rate(
            @Describe("Cycle") double cycle,
            @Describe(value = "Crack length", unit = "mm") double lengthMm,
            @Describe(value = "da/dN", unit = "m/cycle") double metresPerCycle,
            @Describe(value = "ΔK", unit = "MPa·√m") @Nullable Double deltaKMpaSqrtM,
            @Describe("Left out of the fit for") @Nullable String flag) {}

    record Rates(
            @Describe("Paris fit") @Nullable ParisFit paris,
            @Describe("Rates") List<Rate> rates,
            List<Warning> warnings) {}

    record ThresholdInput(@Describe("Rates") List<ParisFit.Point> points) {}

    record ThresholdOutput(@Describe("Threshold") Threshold threshold, List<Warning> warnings) {}

    record SheddingInput(
            @Describe("Specimen") SpecimenShape specimen,
            @Describe("Stress ratio R") double stressRatio,
            @Describe(value = "First crack length a0", unit = "mm") double lengthMm,
            @Describe(value = "First ΔK", unit = "MPa·√m") double firstDeltaKMpaSqrtM,
            @Describe(value = "Last ΔK", unit = "MPa·√m") double lastDeltaKMpaSqrtM,
            @Describe(
                            value = "Gradient g",
                            unit = "1/mm",
                            help = "Below 0, and no steeper than −0.08.")
                    double gradientPerMm,
            @Describe(value = "Growth in a step", unit = "mm") double stepMm) {
        SheddingInput {
            ForceCycle.requireStressRatio(stressRatio);
            Require.positive("lengthMm", lengthMm);
            Require.that(
                    lengthMm < specimen.specimen().brokenLengthMm(),
                    "lengthMm",
                    "must lie within the specimen");
            Require.positive("lastDeltaKMpaSqrtM", lastDeltaKMpaSqrtM);
            Require.that(
                    firstDeltaKMpaSqrtM > lastDeltaKMpaSqrtM,
                    "firstDeltaKMpaSqrtM",
                    "must be above the last ΔK");
            Require.that(gradientPerMm < 0, "gradientPerMm", "must be below 0");
            Require.that(
                    stepMm >= specimen.widthMm() / 5000,
                    "stepMm",
                    "must be at least a 5,000th of the width");
        }
    }

    record Step(
            @Describe(value = "From crack length", unit = "mm") double lengthMm,
            @Describe(value = "ΔK", unit = "MPa·√m") double deltaKMpaSqrtM,
            @Describe(value = "Highest force", unit = "kN") double maxForceKn) {}

    record Shedding(@Describe("Steps") List<Step> steps, List<Warning> warnings) {}

    static Rates rates(RatesInput input) {
        List<CrackPoint> points = GrowthTrend.of(input.readings());
        List<Rate> rates =
                (input.method() == Method.SECANT
                                ? GrowthRates.secant(points)
                                : GrowthRates.polynomial(points))
                        .stream().map(rate -> judged(input, rate)).toList();
        List<Warning> warnings = new ArrayList<>();
        if (points.size() < input.readings().size()) {
            warnings.add(
                    new Warning(
                            "readings-left-out",
                            "Readings that shrink, overshoot or repeat a cycle are left out (%d)."
                                    .formatted(input.readings().size() - points.size())));
        }
        rates.stream()
                .map(Rate::flag)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(
                        flag ->
                                warnings.add(
                                        new Warning(
                                                flag,
                                                "Rates marked "
                                                        + flag
                                                        + " are left out of the fit.")));
        Optional<ParisFit> fit = ParisFit.of(fitted(rates));
        if (fit.isEmpty()) {
            warnings.add(
                    new Warning(
                            "no-fit",
                            "A Paris fit needs the specimen, the load and three usable rates."));
        }
        return new Rates(fit.orElse(null), rates, warnings);
    }

    static ThresholdOutput threshold(ThresholdInput input) {
        Threshold threshold =
                Threshold.of(input.points())
                        .orElseThrow(
                                () ->
                                        new InvalidInputException(
                                                "points",
                                                "must hold five rates from 1e-10 to 1e-9 m/cycle that span half that decade"));
        return new ThresholdOutput(threshold, List.of(UNCONFIRMED));
    }

    static Shedding shedding(SheddingInput input) {
        StandardSpecimen specimen = input.specimen().specimen();
        double openingShare = new ForceCycle(1, input.stressRatio()).openingRangeKn();
        List<Step> steps = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>(List.of(UNCONFIRMED));
        double deltaK = Double.POSITIVE_INFINITY;
        for (int i = 0; deltaK > input.lastDeltaKMpaSqrtM(); i++) {
            double lengthMm = input.lengthMm() + i * input.stepMm();
            if (!specimen.isInRange(lengthMm)) {
                warnings.add(
                        new Warning(
                                "outside-geometry-range",
                                "The plan stops where the specimen's K solution does not hold."));
                break;
            }
            deltaK =
                    input.firstDeltaKMpaSqrtM()
                            * Math.exp(input.gradientPerMm() * i * input.stepMm());
            steps.add(
                    new Step(
                            lengthMm,
                            deltaK,
                            deltaK / specimen.stressIntensityMpaSqrtM(openingShare, lengthMm)));
        }
        if (input.gradientPerMm() < STEEPEST_SHEDDING_PER_MM) {
            warnings.add(
                    new Warning(
                            "shedding-steep",
                            "A gradient steeper than −0.08 per mm can arrest the crack early."));
        }
        if (IntStream.range(1, steps.size())
                .anyMatch(
                        i ->
                                steps.get(i).maxForceKn()
                                        < (1 - LARGEST_STEP) * steps.get(i - 1).maxForceKn())) {
            warnings.add(
                    new Warning(
                            "steps-large",
                            "The force falls by more than 10 % in a step. Take shorter steps."));
        }
        return new Shedding(steps, warnings);
    }

    private static Rate judged(RatesInput input, GrowthRate rate) {
        double lengthMm = rate.lengthMm();
        String flag = rate.metresPerCycle() > 0 ? null : "no-growth";
        Double deltaK = null;
        if (input.specimen() != null && input.load() != null) {
            StandardSpecimen specimen = input.specimen().specimen();
            Double yieldMpa = input.yieldStrengthMpa();
            if (!specimen.isInRange(lengthMm)) {
                flag = "outside-geometry-range";
            } else {
                deltaK = specimen.stressIntensityMpaSqrtM(input.load().openingRangeKn(), lengthMm);
                if (yieldMpa != null
                        && specimen.ligamentMm(lengthMm)
                                < specimen.requiredLigamentMm(
                                        input.load().maxForceKn(), lengthMm, yieldMpa)) {
                    flag = "ligament-yields";
                } else if (deltaK < Objects.requireNonNullElse(input.minDeltaKMpaSqrtM(), 0.0)
                        || deltaK
                                > Objects.requireNonNullElse(
                                        input.maxDeltaKMpaSqrtM(), Double.MAX_VALUE)) {
                    flag = "outside-fit-range";
                }
            }
        }
        return new Rate(rate.cycle(), lengthMm, rate.metresPerCycle(), deltaK, flag);
    }

    private static List<ParisFit.Point> fitted(List<Rate> rates) {
        return rates.stream()
                .filter(rate -> rate.flag() == null && rate.deltaKMpaSqrtM() != null)
                .map(rate -> new ParisFit.Point(rate.deltaKMpaSqrtM(), rate.metresPerCycle()))
                .toList();
    }

    private static @Nullable Plot plot(RatesInput input, Rates output) {
        ParisFit fit = output.paris();
        if (fit == null) {
            return null;
        }
        return new Plot(
                "Growth rate",
                new Plot.Axis("ΔK, MPa·√m", true),
                new Plot.Axis("da/dN, m/cycle", true),
                List.of(
                        Traces.of(
                                input.method() == Method.SECANT ? "Secant" : "Seven-point",
                                Plot.Style.POINTS,
                                fitted(output.rates()),
                                ParisFit.Point::deltaKMpaSqrtM,
                                ParisFit.Point::metresPerCycle),
                        Traces.of(
                                "Paris fit",
                                Plot.Style.LINE,
                                List.of(fit.minDeltaKMpaSqrtM(), fit.maxDeltaKMpaSqrtM()),
                                k -> k,
                                k -> Math.pow(10, fit.log10C() + fit.m() * Math.log10(k)))));
    }

    private static List<CrackPoint> exampleReadings() {
        long[] cycles = {0, 20_000, 38_000, 54_000, 68_000, 80_000, 90_000, 98_000, 105_000};
        double[] lengthsMm = {15, 15.9, 16.85, 17.8, 18.8, 19.8, 20.75, 21.6, 22.45};
        return IntStream.range(0, cycles.length)
                .mapToObj(i -> new CrackPoint(cycles[i], lengthsMm[i]))
                .toList();
    }
}

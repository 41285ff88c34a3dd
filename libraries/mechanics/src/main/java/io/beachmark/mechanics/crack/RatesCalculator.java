package io.beachmark.mechanics.crack;

import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.calculator.Plot;
import io.beachmark.mechanics.calculator.Traces;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a table of crack lengths into growth rates and a Paris fit. */
final class RatesCalculator {

    private RatesCalculator() {}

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
            Require.positiveIfGiven("yieldStrengthMpa", yieldStrengthMpa);
            Require.positiveIfGiven("maxDeltaKMpaSqrtM", maxDeltaKMpaSqrtM);
            Require.that(
                    minDeltaKMpaSqrtM == null
                            || maxDeltaKMpaSqrtM == null
                            || minDeltaKMpaSqrtM < maxDeltaKMpaSqrtM,
                    "maxDeltaKMpaSqrtM",
                    "must be above minDeltaKMpaSqrtM");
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
        if (fit.isPresent() && fit.get().m() <= 0) {
            warnings.add(
                    new Warning(
                            "exponent-not-positive",
                            "Growth does not rise with ΔK, so these constants are no Paris law and give no life."));
        }
        if (input.load() != null && input.load().stressRatio() < 0) {
            warnings.add(
                    new Warning(
                            "tensile-part",
                            "With R below 0, ΔK is Kmax, without the compression. The constants hold for that ΔK only."));
        }
        return new Rates(fit.orElse(null), rates, warnings);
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

    static @Nullable Plot plot(RatesInput input, Rates output) {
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
}

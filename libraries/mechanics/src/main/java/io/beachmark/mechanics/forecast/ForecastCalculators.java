package io.beachmark.mechanics.forecast;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Calculator;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.calculator.Plot;
import io.beachmark.mechanics.calculator.Traces;
import io.beachmark.mechanics.crack.CrackPoint;
import io.beachmark.mechanics.crack.ForceCycle;
import io.beachmark.mechanics.crack.GrowthTrend;
import io.beachmark.mechanics.crack.ParisLaw;
import io.beachmark.mechanics.crack.SpecimenShape;
import io.beachmark.mechanics.crack.StandardSpecimen;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forecast as a calculator, for readings that are not in a lab. */
public final class ForecastCalculators {
    private static final int MAX_SIBLINGS = 200;

    /** A broken specimen may measure a little more than its nominal width. */
    private static final double WIDTH_TOLERANCE = 1.01;

    public static final List<Calculator<?, ?>> ALL =
            List.of(
                    new Calculator<>(
                            "crack-forecasts",
                            Calculator.Subject.CRACK_GROWTH,
                            "Forecast of failure",
                            "The cycles until a crack reaches its critical length, with a 90 % interval, from its"
                                    + " own readings and those of finished specimens, by a Gaussian mixed model.",
                            Input.class,
                            Output.class,
                            new Input(
                                    List.of(
                                            new CrackPoint(0, 10), new CrackPoint(30_000, 12.1),
                                            new CrackPoint(55_000, 14.6),
                                                    new CrackPoint(75_000, 17.2)),
                                    50,
                                    new SpecimenShape(SpecimenShape.Type.MIDDLE_TENSION, 160, 3),
                                    new ForceCycle(26, 0.2),
                                    null,
                                    null,
                                    null),
                            ForecastCalculators::forecast,
                            ForecastCalculators::plot));

    private ForecastCalculators() {}

    /** A crack so far, and what else is known. */
    public record Input(
            @Describe("Readings") List<CrackPoint> readings,
            @Describe(value = "Critical length", unit = "mm") double criticalLengthMm,
            @Describe(value = "Specimen", help = "With the load, it gives ΔK.")
                    @Nullable SpecimenShape specimen,
            @Describe("Load") @Nullable ForceCycle load,
            @Describe(value = "Accuracy of a reading", unit = "mm")
                    @Nullable Double readingAccuracyMm,
            @Describe("Paris constants known beforehand") @Nullable ParisLaw paris,
            @Describe("Readings of finished specimens of this shape")
                    @Nullable List<SiblingReading> siblings,
            @Describe(
                            value = "Toughness Kc",
                            unit = "MPa·√m",
                            help = "The Kmax at which this specimen breaks, if it is known.")
                    @Nullable Double toughnessMpaSqrtM) {
        public Input {
            Require.that(!readings.isEmpty(), "readings", "must not be empty");
            Require.positive("criticalLengthMm", criticalLengthMm);
            Require.that(
                    (specimen == null) == (load == null),
                    "load",
                    "and specimen must be given together");
            Require.that(paris == null || load != null, "paris", "needs specimen and load");
            Require.that(
                    specimen == null || criticalLengthMm <= specimen.specimen().brokenLengthMm(),
                    "criticalLengthMm",
                    "must lie within the specimen");
            Require.positiveIfGiven("readingAccuracyMm", readingAccuracyMm);
            Require.positiveIfGiven("toughnessMpaSqrtM", toughnessMpaSqrtM);
            Require.that(
                    toughnessMpaSqrtM == null || load != null,
                    "toughnessMpaSqrtM",
                    "needs specimen and load");
            for (int i = 0; specimen != null && siblings != null && i < siblings.size(); i++) {
                Require.that(
                        siblings.get(i).lengthMm()
                                <= WIDTH_TOLERANCE * specimen.specimen().brokenLengthMm(),
                        "siblings[" + i + "].lengthMm",
                        "must lie within the specimen");
            }
        }

        /** A crack in a material of unknown toughness. */
        public Input(
                List<CrackPoint> readings,
                double criticalLengthMm,
                @Nullable SpecimenShape specimen,
                @Nullable ForceCycle load,
                @Nullable Double readingAccuracyMm,
                @Nullable ParisLaw paris,
                @Nullable List<SiblingReading> siblings) {
            this(
                    readings,
                    criticalLengthMm,
                    specimen,
                    load,
                    readingAccuracyMm,
                    paris,
                    siblings,
                    null);
        }
    }

    /** One reading of a finished specimen. */
    public record SiblingReading(
            @Describe("Specimen") String specimen,
            @Describe("Cycle") long cycle,
            @Describe(value = "Crack length", unit = "mm") double lengthMm,
            @Describe(
                            value = "Highest force",
                            unit = "kN",
                            help = "Only if it differs from the load above.")
                    @Nullable Double maxForceKn) {
        public SiblingReading {
            Require.nonNegative("cycle", (double) cycle);
            Require.nonNegative("lengthMm", lengthMm);
            Require.positiveIfGiven("maxForceKn", maxForceKn);
        }
    }

    /** The forecast. */
    public record Output(
            @Describe("Remaining cycles") CycleRange remainingCycles,
            @Describe("Cycle of failure") CycleRange failureCycle,
            @Describe("Cycle of the next reading") long nextReadingCycle,
            @Describe("Rests on") Basis basis,
            @Describe("Expected path") List<BandPoint> band,
            List<Warning> warnings) {}

    static Output forecast(Input input) {
        List<CrackPoint> readings = GrowthTrend.of(input.readings());
        CrackPoint tip = readings.get(readings.size() - 1);
        Require.that(
                tip.lengthMm() < input.criticalLengthMm(),
                "criticalLengthMm",
                "must be above the last reading");
        GrowthCase crack =
                new GrowthCase(
                        readings,
                        input.criticalLengthMm(),
                        input.load() == null ? GrowthCase.Drive.UNKNOWN : GrowthCase.Drive.ELASTIC,
                        lengthMm -> drive(input, lengthMm),
                        stressRatio(input),
                        Objects.requireNonNullElse(input.readingAccuracyMm(), 0.0),
                        input.paris(),
                        siblings(input),
                        input.toughnessMpaSqrtM());
        CrackForecast forecast =
                CrackForecast.of(crack)
                        .orElseThrow(
                                () ->
                                        new InvalidInputException(
                                                "readings",
                                                "show too little growth for a forecast without siblings or constants"));
        List<Warning> warnings = new ArrayList<>();
        if (readings.size() < input.readings().size()) {
            warnings.add(
                    new Warning(
                            "readings-left-out",
                            "Readings that disagree with a growing crack are left out."));
        }
        if (input.paris() != null && !forecast.basis().givenConstants()) {
            warnings.add(
                    new Warning(
                            "constants-contradicted",
                            "The growth contradicts the given constants, so they are left out."));
        }
        if (forecast.basis().siblings().size() < crack.siblings().size()) {
            warnings.add(
                    new Warning(
                            "siblings-left-out",
                            "Finished specimens that show no growth at this crack's lengths or ΔK are left out."));
        }
        if (input.specimen() != null && !input.specimen().specimen().isInRange(tip.lengthMm())) {
            warnings.add(
                    new Warning(
                            "outside-geometry-range",
                            "The crack's tip lies where the specimen's solution for K does not hold."));
        }
        warnings.addAll(forecast.warnings());
        CycleRange remaining = forecast.remainingCycles(tip.cycle());
        return new Output(
                remaining,
                remaining.plus(tip.cycle()),
                forecast.nextReadingCycle(),
                forecast.basis(),
                forecast.band(),
                warnings);
    }

    private static double stressRatio(Input input) {
        return input.load() == null ? 0 : input.load().stressRatio();
    }

    private static double drive(Input input, double lengthMm) {
        if (input.specimen() == null || input.load() == null) {
            return Math.sqrt(lengthMm);
        }
        StandardSpecimen specimen = input.specimen().specimen();
        return specimen.stressIntensityMpaSqrtM(
                input.load().openingRangeKn(),
                Math.min(lengthMm, 0.999 * specimen.brokenLengthMm()));
    }

    private static List<Sibling> siblings(Input input) {
        Map<String, List<SiblingReading>> bySpecimen =
                Stream.ofNullable(input.siblings())
                        .flatMap(List::stream)
                        .collect(
                                Collectors.groupingBy(
                                        SiblingReading::specimen,
                                        TreeMap::new,
                                        Collectors.toList()));
        Require.that(
                bySpecimen.size() <= MAX_SIBLINGS,
                "siblings",
                "must name at most " + MAX_SIBLINGS + " specimens");
        return bySpecimen.values().stream().map(rows -> sibling(input, rows)).toList();
    }

    private static Sibling sibling(Input input, List<SiblingReading> rows) {
        List<Double> forces =
                rows.stream()
                        .map(SiblingReading::maxForceKn)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList();
        Require.that(forces.size() <= 1, "siblings", "must give one force for each specimen");
        double scale =
                forces.isEmpty()
                        ? 1
                        : forces.get(0) / Require.present("load", input.load()).maxForceKn();
        List<CrackPoint> trend =
                GrowthTrend.of(
                        rows.stream()
                                .map(row -> new CrackPoint(row.cycle(), row.lengthMm()))
                                .toList());
        List<CrackPoint> points =
                Sibling.thinned(
                        trend.stream().filter(point -> point.lengthMm() > 0).toList(), i -> false);
        List<Sibling.Stretch> stretches = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            CrackPoint from = points.get(i - 1);
            CrackPoint to = points.get(i);
            stretches.add(
                    new Sibling.Stretch(
                            from.lengthMm(),
                            to.lengthMm(),
                            (double) (to.cycle() - from.cycle()),
                            scale * drive(input, from.lengthMm()),
                            scale * drive(input, to.lengthMm())));
        }
        return new Sibling(rows.get(0).specimen(), scale == 1, stressRatio(input), stretches);
    }

    private static Plot plot(Input input, Output output) {
        return new Plot(
                "Crack length and its forecast",
                new Plot.Axis("Cycle", false),
                new Plot.Axis("Crack length, mm", false),
                List.of(
                        Traces.of(
                                "Readings",
                                Plot.Style.POINTS,
                                input.readings(),
                                p -> (double) p.cycle(),
                                CrackPoint::lengthMm),
                        Traces.of(
                                "Median",
                                Plot.Style.LINE,
                                output.band(),
                                p -> (double) p.cycle().median(),
                                BandPoint::lengthMm),
                        Traces.of(
                                "5 %",
                                Plot.Style.DASHED_LINE,
                                output.band(),
                                p -> (double) p.cycle().low(),
                                BandPoint::lengthMm),
                        Traces.of(
                                "95 %",
                                Plot.Style.DASHED_LINE,
                                output.band(),
                                p -> (double) p.cycle().high(),
                                BandPoint::lengthMm)));
    }
}

package io.beachmark.mechanics.sn;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.calculator.Describe;
import io.beachmark.mechanics.damage.SnCurve;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Recommends one of three shapes of S-N curve. Each is fitted to all specimens by the likelihood of
 * lognormal lives, with densities in log10 N, so their AIC can be compared.
 *
 * <p>The straight line stands unless another shape has an AIC lower by more than 4. If the line
 * misses its own points, any lower AIC is enough.
 *
 * @param candidates the straight line first
 * @param notFitted why each absent shape is absent
 */
public record CurveSelection(
        Shape recommended, String reason, List<Candidate> candidates, List<Warning> notFitted) {
    private static final double CLEAR_LEAD = 4;

    /** The shapes that a test's definition can take as its curve. */
    public enum Shape {
        LINE("Straight line"),
        BILINEAR("Two slopes by likelihood"),
        FATIGUE_LIMIT("Line with a fatigue limit");

        private final String title;

        Shape(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /** One shape as fitted: its median curve, and how likely it makes the specimens. */
    public record Candidate(
            @Describe("Shape") Shape shape,
            @Describe("Median curve") SnCurve curve,
            @Describe(value = "Scatter of log10 N", unit = "decades") double log10Scatter,
            @Describe(value = "Scatter of log10 of the limit", unit = "decades")
                    @Nullable Double log10LimitScatter,
            @Describe("Parameters") int parameters,
            @Describe("Log-likelihood") double logLikelihood,
            List<Warning> warnings) {

        /** Returns Akaike's criterion, of which lower is better. */
        public double aic() {
            return 2 * parameters - 2 * logLikelihood;
        }

        boolean missesPoints() {
            return warnings.stream().anyMatch(w -> w.code().equals(MissedPoints.CODE));
        }
    }

    /** Refuses specimens that give no falling line. */
    public static CurveSelection of(List<SnPoint> points, SnCurve.Measure measure) {
        Candidate line = line(points, measure);
        List<Candidate> candidates = new ArrayList<>(List.of(line));
        List<Warning> notFitted = new ArrayList<>();
        attempt("bilinear", Shape.BILINEAR, () -> bilinear(points, measure), notFitted)
                .ifPresent(candidates::add);
        attempt("fatigue-limit", Shape.FATIGUE_LIMIT, () -> limited(points, measure), notFitted)
                .ifPresent(candidates::add);
        Candidate rival =
                candidates.stream().skip(1).min(Comparator.comparing(Candidate::aic)).orElse(null);
        double lead = rival == null ? 0 : line.aic() - rival.aic();
        Candidate chosen =
                rival != null && lead > (line.missesPoints() ? 0 : CLEAR_LEAD) ? rival : line;
        return new CurveSelection(
                chosen.shape(),
                reason(chosen.shape(), rival, lead, points.size()),
                List.copyOf(candidates),
                List.copyOf(notFitted));
    }

    public Optional<Candidate> candidate(Shape shape) {
        return candidates.stream().filter(candidate -> candidate.shape() == shape).findFirst();
    }

    /** Warns if the line stands only for being simpler, as its bounds then ignore a likely bend. */
    public List<Warning> doubts() {
        double lineAic = candidates.get(0).aic();
        return recommended == Shape.LINE && candidates.stream().anyMatch(it -> it.aic() < lineAic)
                ? List.of(
                        new Warning(
                                "shape-uncertain",
                                "The specimens hint at a bend or a limit without showing it. If there is one, the design curve is too high in places."))
                : List.of();
    }

    private static String reason(Shape chosen, @Nullable Candidate rival, double lead, int count) {
        if (rival == null) {
            return "The straight line is the only shape that these %d specimens support."
                    .formatted(count);
        }
        String other =
                rival.shape() == Shape.BILINEAR
                        ? "a curve with two slopes"
                        : "a curve with a fatigue limit";
        String gap = Points.text(Math.abs(lead), 3);
        if (chosen != Shape.LINE) {
            return "These %d specimens are explained better by %s than by a straight line%s: its AIC is lower by %s."
                    .formatted(count, other, lead > CLEAR_LEAD ? "" : ", which misses them", gap);
        }
        return "The straight line is the simplest shape, and %s explains these %d specimens %s."
                .formatted(
                        other,
                        count,
                        lead > 0
                                ? "little better: its AIC is lower by only " + gap
                                : "no better: its AIC is higher by " + gap);
    }

    private static Candidate line(List<SnPoint> points, SnCurve.Measure measure) {
        LifeRegression fit = DesignCurve.line(points, LifeDistribution.LOGNORMAL);
        double top = Points.stresses(Points.failures(points)).getMax();
        double slope = fit.valueAt(0) - fit.valueAt(1);
        Points.requireFalling(slope);
        SnCurve curve =
                SnCurve.line(measure, top, Math.pow(10, fit.valueAt(Math.log10(top))), slope);
        List<Warning> warnings = new ArrayList<>(MissedPoints.of("The line", curve, points));
        warnings.addAll(LackOfFit.warnings(points));
        return new Candidate(
                Shape.LINE,
                curve,
                fit.scale(),
                null,
                3,
                fit.logLikelihood(),
                List.copyOf(warnings));
    }

    private static Candidate bilinear(List<SnPoint> points, SnCurve.Measure measure) {
        BilinearModel model = new BilinearModel(points);
        SnCurve curve = model.curve(measure);
        return new Candidate(
                Shape.BILINEAR,
                curve,
                model.regression().scale(),
                null,
                BilinearModel.PARAMETERS,
                model.regression().logLikelihood(),
                MissedPoints.of("The curve", curve, points));
    }

    private static Candidate limited(List<SnPoint> points, SnCurve.Measure measure) {
        FatigueLimitModel model = new FatigueLimitModel(points);
        SnCurve curve = model.curve(measure);
        List<SnPoint> counted = new EarlyRunOuts(points).others();
        // An early run-out must not tip the choice towards a limit either.
        Require.that(
                counted.size() == points.size()
                        || of(counted, measure).recommended() == Shape.FATIGUE_LIMIT,
                "points",
                "do not favour a fatigue limit without their early run-outs");
        List<Warning> warnings = new ArrayList<>(MissedPoints.of("The curve", curve, counted));
        warnings.addAll(LackOfFit.warnings(counted));
        warnings.addAll(model.warnings());
        return new Candidate(
                Shape.FATIGUE_LIMIT,
                curve,
                model.line().scale(),
                model.log10LimitScatter(),
                model.parameters(),
                model.logLikelihood(),
                List.copyOf(warnings));
    }

    private static Optional<Candidate> attempt(
            String code, Shape shape, Supplier<Candidate> fit, List<Warning> notFitted) {
        try {
            return Optional.of(fit.get());
        } catch (InvalidInputException e) {
            String cause =
                    e.field().equals("points") ? "the specimens " + e.reason() : e.getMessage();
            notFitted.add(new Warning(code, shape.title() + ": " + cause + "."));
            return Optional.empty();
        }
    }
}

package io.beachmark.analysis.campaigns;

import io.beachmark.events.Messages;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.sn.CharacteristicCurve;
import io.beachmark.mechanics.sn.CurveSelection;
import io.beachmark.mechanics.sn.EnduranceLimit;
import io.beachmark.mechanics.sn.FullRangeFit;
import io.beachmark.mechanics.sn.MissedPoints;
import io.beachmark.mechanics.sn.RandomLimitFit;
import io.beachmark.mechanics.sn.SnFit;
import io.beachmark.mechanics.sn.SnPlots;
import io.beachmark.mechanics.sn.SnPoint;
import io.beachmark.mechanics.sn.Staircase;
import io.beachmark.results.CampaignFits;
import io.beachmark.results.CampaignFits.Fit;
import io.beachmark.results.CampaignFits.FittedCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tries every S-N fit on a campaign's specimens, and notes why one cannot be had. */
final class Fitting {
    /** These concern a fit's own intervals, or are said once for the whole campaign. */
    private static final Set<String> NOT_OF_THE_CURVE =
            Set.of("few-failures", "extrapolated", "outside-model", "early-run-out");

    private final List<SnPoint> points;
    private final SnCurve.Measure measure;
    private final List<FittedCurve> curves = new ArrayList<>();
    private final List<FittedCurve> furtherCurves = new ArrayList<>();
    private final List<Warning> notFitted = new ArrayList<>();

    private Fitting(List<SnPoint> points, SnCurve.Measure measure) {
        this.points = points;
        this.measure = measure;
    }

    static CampaignFits of(List<SnPoint> points, SnCurve.Measure measure) {
        return new Fitting(points, measure).fits();
    }

    private CampaignFits fits() {
        SnFit leastSquares = line(SnFit.Method.LEAST_SQUARES, Fit.LEAST_SQUARES);
        SnFit lognormal = leastSquares == null ? null : line(SnFit.Method.LOGNORMAL, Fit.LOGNORMAL);
        SnFit weibull = leastSquares == null ? null : line(SnFit.Method.WEIBULL, Fit.WEIBULL);
        FullRangeFit fullRange = leastSquares == null ? null : fullRange();
        List<EnduranceLimit> limits = enduranceLimits();
        RandomLimitFit randomLimit =
                leastSquares == null
                        ? null
                        : attempt(
                                "random-limit",
                                "Random fatigue limit",
                                () ->
                                        RandomLimitFit.of(
                                                new RandomLimitFit.Input(
                                                        points, SnPlots.grid(points))));
        CharacteristicCurve characteristic =
                measure == SnCurve.Measure.RANGE ? characteristic() : null;
        CurveSelection selection = leastSquares == null ? null : selection(leastSquares);
        return new CampaignFits(
                leastSquares,
                lognormal,
                weibull,
                fullRange,
                limits,
                randomLimit,
                characteristic,
                staircase(),
                List.copyOf(curves),
                List.copyOf(notFitted),
                List.copyOf(furtherCurves),
                selection,
                selection == null ? null : recommended(selection),
                null);
    }

    private @Nullable CurveSelection selection(SnFit leastSquares) {
        CurveSelection selection =
                attempt(
                        "recommended",
                        "Recommended curve",
                        () -> CurveSelection.of(points, measure));
        if (selection == null) {
            return null;
        }
        List<Warning> openSlope =
                leastSquares.warnings().stream()
                        .filter(w -> w.code().equals("slope-uncertain"))
                        .toList();
        for (CurveSelection.Candidate each : selection.candidates()) {
            if (each.shape() != CurveSelection.Shape.LINE) {
                furtherCurves.add(
                        new FittedCurve(
                                Fit.valueOf(each.shape().name()),
                                each.curve(),
                                Stream.concat(each.warnings().stream(), openSlope.stream())
                                        .toList()));
            }
        }
        return selection;
    }

    /** Without run-outs, or without scatter, the most likely line is that of least squares. */
    private CampaignFits.@Nullable Conclusion recommended(CurveSelection selection) {
        List<Fit> wanted =
                selection.recommended() != CurveSelection.Shape.LINE
                        ? List.of(Fit.valueOf(selection.recommended().name()))
                        : points.stream().anyMatch(SnPoint::runOut)
                                ? List.of(Fit.LOGNORMAL, Fit.LEAST_SQUARES)
                                : List.of(Fit.LEAST_SQUARES);
        return wanted.stream()
                .flatMap(
                        fit ->
                                Stream.concat(curves.stream(), furtherCurves.stream())
                                        .filter(curve -> curve.fit() == fit))
                .findFirst()
                .map(curve -> curve.concluded(selection.reason(), points))
                .orElse(null);
    }

    private @Nullable SnFit line(SnFit.Method method, Fit fit) {
        SnFit line =
                attempt(
                        fit.name(),
                        fit.title(),
                        () ->
                                SnFit.of(
                                        new SnFit.Input(
                                                method, points, null, SnPlots.grid(points))));
        if (line != null) {
            offer(fit, () -> line.curve(measure), line.warnings());
        }
        return line;
    }

    private FullRangeFit fullRange() {
        FullRangeFit fit = FullRangeFit.of(new FullRangeFit.Input(points, null, null));
        FullRangeFit.Classical classical = fit.classical();
        FullRangeFit.TwoSlope twoSlope = fit.twoSlope();
        if (classical != null) {
            offer(
                    Fit.CLASSICAL,
                    () -> classical.curve(measure),
                    Stream.concat(
                                    classical.line().warnings().stream(),
                                    fit.warnings().stream()
                                            .filter(w -> w.code().equals("limit-not-shown")))
                            .toList());
        }
        if (twoSlope != null) {
            offer(
                    Fit.TWO_SLOPE,
                    () -> twoSlope.curve(measure),
                    Stream.of(twoSlope.upper(), twoSlope.lower())
                            .flatMap(line -> line.warnings().stream())
                            .toList());
        }
        return fit;
    }

    /** Offers the curve of the last method that gives one, which is the one that uses most. */
    private List<EnduranceLimit> enduranceLimits() {
        if (points.stream().noneMatch(SnPoint::runOut)
                || points.stream().allMatch(SnPoint::runOut)) {
            notFitted.add(
                    new Warning(
                            "endurance-limit",
                            "Endurance limit: the specimens must have both failures and run-outs."));
            return List.of();
        }
        List<EnduranceLimit> limits = new ArrayList<>();
        for (EnduranceLimit.Method method : EnduranceLimit.Method.values()) {
            String name = Messages.jsonName(method.name());
            EnduranceLimit limit =
                    attempt(
                            "endurance-limit-" + name,
                            "Endurance limit, " + name.replace('-', ' '),
                            () -> EnduranceLimit.of(new EnduranceLimit.Input(method, points)));
            if (limit != null) {
                limits.add(limit);
            }
        }
        limits.stream()
                .filter(limit -> limit.kneeCycles() != null)
                .reduce((earlier, later) -> later)
                .ifPresent(
                        limit ->
                                offer(
                                        Fit.ENDURANCE_LIMIT,
                                        () -> limit.curve(measure).orElseThrow(),
                                        limit.warnings()));
        return List.copyOf(limits);
    }

    private @Nullable CharacteristicCurve characteristic() {
        Fit fit = Fit.CHARACTERISTIC;
        CharacteristicCurve found =
                attempt(
                        fit.name(),
                        fit.title(),
                        () ->
                                CharacteristicCurve.of(
                                        new CharacteristicCurve.Input(
                                                points, null, null, false, false)));
        if (found != null) {
            offer(
                    fit,
                    () ->
                            SnCurve.line(
                                    measure,
                                    found.characteristicRangeMpa(),
                                    CharacteristicCurve.CLASS_CYCLES,
                                    found.slope()),
                    found.warnings());
        }
        return found;
    }

    /** Most campaigns are no staircase, so there is nothing to explain when this one is not. */
    private @Nullable Staircase staircase() {
        List<Staircase.Trial> trials =
                points.stream()
                        .map(
                                p ->
                                        new Staircase.Trial(
                                                Objects.requireNonNullElse(
                                                        p.levelMpa(), p.stressMpa()),
                                                p.runOut(),
                                                p.cycles()))
                        .toList();
        try {
            Staircase staircase = Staircase.of(new Staircase.Input(trials, null, false));
            boolean keepsTheRule =
                    staircase.warnings().stream()
                            .noneMatch(w -> w.code().equals("up-down-rule-broken"));
            return keepsTheRule && staircase.meanMpa() != null ? staircase : null;
        } catch (InvalidInputException e) {
            return null;
        }
    }

    /** Holds each median curve against all the specimens, also those that its fit left out. */
    private void offer(Fit fit, Supplier<SnCurve> source, List<Warning> own) {
        SnCurve curve = attempt(fit.name(), fit.title(), source);
        if (curve == null) {
            return;
        }
        boolean median = fit != Fit.WEIBULL && fit != Fit.CHARACTERISTIC;
        List<Warning> misses = median ? MissedPoints.of("The curve", curve, points) : List.of();
        Stream<Warning> others =
                own.stream()
                        .filter(warning -> !NOT_OF_THE_CURVE.contains(warning.code()))
                        .filter(
                                warning ->
                                        misses.stream()
                                                .noneMatch(
                                                        miss ->
                                                                miss.code()
                                                                        .equals(warning.code())));
        curves.add(
                new FittedCurve(
                        fit, curve, Stream.concat(misses.stream(), others).distinct().toList()));
    }

    private <T> @Nullable T attempt(String code, String title, Supplier<T> fit) {
        try {
            return fit.get();
        } catch (InvalidInputException e) {
            String cause =
                    e.field().equals("points") ? "the specimens " + e.reason() : e.getMessage();
            notFitted.add(new Warning(Messages.jsonName(code), title + ": " + cause + "."));
            return null;
        }
    }
}

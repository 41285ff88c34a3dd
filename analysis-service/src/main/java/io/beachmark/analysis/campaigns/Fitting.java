package io.beachmark.analysis.campaigns;

import io.beachmark.events.Messages;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.damage.SnCurve;
import io.beachmark.mechanics.sn.CharacteristicCurve;
import io.beachmark.mechanics.sn.EnduranceLimit;
import io.beachmark.mechanics.sn.FullRangeFit;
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
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tries every S-N fit on a campaign's specimens, and notes why one cannot be had. */
final class Fitting {
    private final List<SnPoint> points;
    private final SnCurve.Measure measure;
    private final List<FittedCurve> curves = new ArrayList<>();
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
        return new CampaignFits(
                leastSquares,
                leastSquares == null ? null : line(SnFit.Method.LOGNORMAL, Fit.LOGNORMAL),
                leastSquares == null ? null : line(SnFit.Method.WEIBULL, Fit.WEIBULL),
                leastSquares == null ? null : fullRange(),
                enduranceLimits(),
                leastSquares == null
                        ? null
                        : attempt(
                                "random-limit",
                                "Random fatigue limit",
                                () ->
                                        RandomLimitFit.of(
                                                new RandomLimitFit.Input(
                                                        points, SnPlots.grid(points)))),
                measure == SnCurve.Measure.RANGE ? characteristic() : null,
                staircase(),
                List.copyOf(curves),
                List.copyOf(notFitted));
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
            offer(fit, () -> line.curve(measure));
        }
        return line;
    }

    private FullRangeFit fullRange() {
        FullRangeFit fit = FullRangeFit.of(new FullRangeFit.Input(points, null, null));
        FullRangeFit.Classical classical = fit.classical();
        FullRangeFit.TwoSlope twoSlope = fit.twoSlope();
        if (classical != null) {
            offer(Fit.CLASSICAL, () -> classical.curve(measure));
        }
        if (twoSlope != null) {
            offer(Fit.TWO_SLOPE, () -> twoSlope.curve(measure));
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
                .flatMap(limit -> limit.curve(measure).stream())
                .reduce((earlier, later) -> later)
                .ifPresent(curve -> curves.add(new FittedCurve(Fit.ENDURANCE_LIMIT, curve)));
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
                                    found.slope()));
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
                                                p.runOut()))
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

    private void offer(Fit fit, Supplier<SnCurve> source) {
        SnCurve curve = attempt(fit.name(), fit.title(), source);
        if (curve != null) {
            curves.add(new FittedCurve(fit, curve));
        }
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

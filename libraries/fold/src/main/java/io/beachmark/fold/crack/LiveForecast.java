package io.beachmark.fold.crack;

import io.beachmark.events.AlertType;
import io.beachmark.events.ForecastSetup;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Numbers;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.forecast.CrackForecast;
import io.beachmark.mechanics.forecast.CycleRange;
import io.beachmark.mechanics.forecast.GrowthCase;
import io.beachmark.mechanics.forecast.Sibling;
import io.beachmark.results.Forecast;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The forecast of one crack, put into the test's own cycles and times. */
record LiveForecast(ForecastSetup setup, Crack crack, CrackForecast model) {
    static final AlertType ALERT = AlertType.FAILURE_FORECAST;
    private static final double MOST_SECONDS = 100 * 365.25 * 86_400;

    /**
     * Forecasts the longest crack of which enough is known.
     *
     * @param cycle the cycle that the test has reached, whose load is taken to stay
     */
    static Optional<LiveForecast> of(
            CrackPlan plan,
            List<Crack> cracks,
            LoadHistory loads,
            SiblingCurves siblings,
            long cycle) {
        if (!Double.isFinite(plan.failureLengthMm())) {
            return Optional.empty();
        }
        List<Sibling> others = siblings.siblings(loads.changesUpTo(cycle).isEmpty());
        for (Crack crack : cracks) {
            GrowthCase growth =
                    new GrowthCase(
                            crack.curve().stream()
                                    .filter(point -> point.cycle() >= loads.forgottenUpTo())
                                    .toList(),
                            plan.failureLengthMm(),
                            plan.body().drivingForce().kind(),
                            driveAlong(plan, crack, loads, cycle),
                            loads.at((double) cycle).stressRatio(),
                            plan.readingAccuracyMm(),
                            plan.givenConstants(),
                            others,
                            plan.forecast().hasToughnessMpaSqrtM()
                                    ? plan.forecast().getToughnessMpaSqrtM()
                                    : null);
            Optional<CrackForecast> model = CrackForecast.of(growth);
            if (model.isPresent()) {
                return Optional.of(new LiveForecast(plan.forecast(), crack, model.get()));
            }
        }
        return Optional.empty();
    }

    Forecast forecast(Progress progress) {
        CycleRange remaining = model.remainingCycles(progress.cycle());
        long from = Math.max(progress.cycle(), crack.tip().cycle());
        Double pace = pace(progress, remaining.high());
        long nextCycle = model.nextReadingCycle();
        return new Forecast(
                crack.name(),
                remaining,
                remaining.plus(from),
                pace == null
                        ? null
                        : new Forecast.TimeRange(
                                after(progress, remaining.median(), pace),
                                after(progress, remaining.low(), pace),
                                after(progress, remaining.high(), pace)),
                nextCycle,
                pace == null ? null : after(progress, Math.max(0, nextCycle - from), pace),
                model.basis());
    }

    /** Returns the grounds for an alert, if the forecast's low end is as near as was asked for. */
    Optional<Findings.Finding> imminence(Progress progress) {
        CycleRange left = model.remainingCycles(progress.cycle());
        Double pace = pace(progress, left.low());
        boolean isNear =
                (setup.hasAlertWithinCycles() && left.low() <= setup.getAlertWithinCycles())
                        || (setup.hasAlertWithinMinutes()
                                && pace != null
                                && left.low() / pace <= 60 * setup.getAlertWithinMinutes());
        if (!isNear) {
            return Optional.empty();
        }
        String time = pace == null ? "" : ", or " + duration(left.median() / pace);
        return Optional.of(
                Findings.Finding.at(
                        progress.cycle(),
                        "Failure is forecast in %s cycles%s. The 90 %% interval is %s to %s cycles."
                                .formatted(
                                        Numbers.count(left.median()),
                                        time,
                                        Numbers.count(left.low()),
                                        Numbers.count(left.high())),
                        new Findings.Evidence("remainingCycles", (double) left.median()),
                        new Findings.Evidence("remainingCyclesLow", (double) left.low()),
                        new Findings.Evidence("remainingCyclesHigh", (double) left.high()),
                        new Findings.Evidence("lengthMm", crack.tip().lengthMm())));
    }

    List<Warning> warnings(Progress progress) {
        List<Warning> warnings = new ArrayList<>(model.warnings());
        if (setup.hasParis() && !model.basis().givenConstants()) {
            warnings.add(
                    new Warning(
                            "forecast-constants-contradicted",
                            "The crack's growth contradicts the given Paris constants, so the forecast leaves them out. Check their units."));
        }
        long read = crack.tip().cycle();
        if (progress.cycle() - read > model.remainingCycles(read).high()) {
            warnings.add(
                    new Warning(
                            "forecast-overdue",
                            "The test has outlived the forecast from its last crack reading. Read the crack again."));
        }
        return warnings;
    }

    /** Returns the cycles per second, unless so many cycles would take more than a century. */
    private @Nullable Double pace(Progress progress, long cycles) {
        Double pace =
                setup.hasFrequencyHz()
                        ? Double.valueOf(setup.getFrequencyHz())
                        : progress.cyclesPerSecond();
        return pace != null && cycles / pace < MOST_SECONDS ? pace : null;
    }

    private static Instant after(Progress progress, long cycles, double pace) {
        return progress.at().plusSeconds(Math.round(cycles / pace));
    }

    private static String duration(double seconds) {
        if (seconds < 120) {
            return "about " + Math.round(seconds) + " s";
        }
        return seconds < 7200
                ? "about " + Math.round(seconds / 60) + " min"
                : "about " + Math.round(seconds / 3600) + " h";
    }

    /**
     * Gives each length the load under which the crack passed it, and those ahead the present one.
     */
    private static DoubleUnaryOperator driveAlong(
            CrackPlan plan, Crack crack, LoadHistory loads, long cycle) {
        NavigableMap<Double, Load> byLength = new TreeMap<>();
        byLength.put(Double.NEGATIVE_INFINITY, plan.body().load());
        loads.changesUpTo(cycle)
                .forEach((from, load) -> byLength.put(Crack.lengthMmAt(crack.curve(), from), load));
        DrivingForce drivingForce = plan.body().drivingForce();
        return lengthMm ->
                drivingForce.forForecast(byLength.floorEntry(lengthMm).getValue(), lengthMm);
    }
}

package io.beachmark.fold.crack;

import io.beachmark.fold.tracking.Numbers;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.crack.CrackPoint;
import io.beachmark.mechanics.crack.ParisFit;
import io.beachmark.results.CrackCharts;
import io.beachmark.results.CrackGrowthResult;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts into words what limits a crack's evaluation. */
final class CrackWarnings {
    /** ASTM E647 wants the growth between readings to be this many times their accuracy. */
    private static final int ACCURACIES_PER_STEP = 10;

    private CrackWarnings() {}

    static List<Warning> of(CrackPlan plan, Evaluation evaluation, long received, long stride) {
        List<Warning> warnings = new ArrayList<>();
        List<String> missing = plan.missingForDeltaK();
        if (!missing.isEmpty()) {
            warnings.add(
                    new Warning(
                            "crack-no-delta-k",
                            "There is no ΔK and no Paris fit, since the definition lacks %s."
                                    .formatted(String.join(", ", missing))));
        }
        for (Flag flag : Flag.values()) {
            long count = count(evaluation.charts(), flag);
            if (count > 0 && flag != Flag.OUTSIDE_FIT_RANGE) {
                warnings.add(
                        new Warning(
                                "crack-" + flag.code(),
                                "%s are shown but left out of fits (%s)."
                                        .formatted(flag.subject(), Numbers.count(count))));
            }
        }
        long smallSteps = smallSteps(evaluation.usable(), plan.readingAccuracyMm());
        if (smallSteps > 0) {
            warnings.add(
                    new Warning(
                            "crack-small-steps",
                            ("Steps between crack readings of under ten times their accuracy"
                                            + " make the rates scatter (%s).")
                                    .formatted(Numbers.count(smallSteps))));
        }
        CrackGrowthResult.Paris paris = evaluation.paris();
        if (paris != null && (isUncertain(paris.secant()) || isUncertain(paris.polynomial()))) {
            warnings.add(
                    new Warning(
                            "crack-paris-uncertain",
                            "The rates do not show that growth rises with ΔK: the interval of the"
                                    + " Paris exponent reaches down to 0 or less."));
        }
        if (stride > 1) {
            warnings.add(
                    new Warning(
                            "crack-readings-thinned",
                            ("Rates and charts use one in %s of the %s crack readings. Every"
                                            + " reading is in the log and was checked for failure.")
                                    .formatted(Numbers.count(stride), Numbers.count(received))));
        }
        return List.copyOf(warnings);
    }

    private static long count(CrackCharts charts, Flag flag) {
        String code = flag.code();
        Stream<List<String>> ofRates =
                Stream.concat(charts.secant().stream(), charts.polynomial().stream())
                        .map(CrackCharts.Rate::flags);
        return Stream.concat(charts.readings().stream().map(CrackCharts.Reading::flags), ofRates)
                .filter(flags -> flags.contains(code))
                .count();
    }

    private static long smallSteps(List<CrackPoint> points, double accuracyMm) {
        // A step of exactly the limit must pass, whatever round-off its subtraction leaves.
        double leastMm = ACCURACIES_PER_STEP * accuracyMm * (1 - 1e-9);
        return IntStream.range(1, points.size())
                .filter(i -> points.get(i).lengthMm() - points.get(i - 1).lengthMm() < leastMm)
                .count();
    }

    private static boolean isUncertain(@Nullable ParisFit fit) {
        return fit != null && fit.mInterval().low() <= 0;
    }
}

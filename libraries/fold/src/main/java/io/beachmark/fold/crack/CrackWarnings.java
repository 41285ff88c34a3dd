package io.beachmark.fold.crack;

import io.beachmark.fold.tracking.Numbers;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.crack.CrackPoint;
import io.beachmark.mechanics.crack.CrackValidity;
import io.beachmark.mechanics.crack.MiddleTensionSpecimen;
import io.beachmark.mechanics.crack.ParisFit;
import io.beachmark.mechanics.crack.StandardSpecimen;
import io.beachmark.mechanics.mixedmode.MixedMode;
import io.beachmark.results.CrackCharts;
import io.beachmark.results.CrackGrowthResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts into words what limits a crack's evaluation. */
final class CrackWarnings {
    /** ASTM E647 wants the growth between readings to be this many times their accuracy. */
    private static final int ACCURACIES_PER_STEP = 10;

    private static final Set<Flag> INTENDED =
            Set.of(Flag.OUTSIDE_FIT_RANGE, Flag.SUPERSEDED, Flag.LOAD_CHANGES);

    private CrackWarnings() {}

    static List<Warning> of(
            CrackPlan plan,
            CrackEvaluation evaluation,
            List<CrackCharts.Reading> readings,
            Logbook logbook) {
        List<Warning> warnings = new ArrayList<>();
        List<String> missing = plan.body().missing();
        if (!missing.isEmpty()) {
            warnings.add(
                    new Warning(
                            "crack-no-delta-k",
                            "There is no ΔK and no Paris fit, since the definition lacks %s."
                                    .formatted(String.join(", ", missing))));
        }
        for (Flag flag : Flag.values()) {
            long count = count(evaluation, readings, flag);
            if (count > 0 && !INTENDED.contains(flag)) {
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
        long stride = logbook.largestStride();
        if (stride > 1) {
            warnings.add(
                    new Warning(
                            "crack-readings-thinned",
                            ("Rates and charts use one in %s of the %s crack readings. Every"
                                            + " reading is in the log and was checked for failure.")
                                    .formatted(
                                            Numbers.count(stride),
                                            Numbers.count(logbook.received()))));
        }
        if (logbook.untracked() > 0) {
            warnings.add(
                    new Warning(
                            "crack-too-many",
                            "Only %s cracks and faces are followed. The readings of others were only checked for failure (%s)."
                                    .formatted(
                                            Logbook.MOST_SITES,
                                            Numbers.count(logbook.untracked()))));
        }
        warnings.addAll(plan.gauges().warnings(evaluation.crack().tip().lengthMm()));
        warnings.addAll(ofShape(plan.body(), evaluation.crack()));
        return warnings;
    }

    private static List<Warning> ofShape(CrackedSpecimen body, Crack crack) {
        List<Warning> warnings = new ArrayList<>();
        if (body.drivingForce() instanceof DrivingForce.OfBar bar) {
            warnings.addAll(bar.setup().bar().warnings());
            if (bar.setup().youngsModulusMpa() != null && bar.setup().plasticity() == null) {
                warnings.add(MixedMode.ELASTIC_ONLY);
            }
        }
        StandardSpecimen specimen = body.standard();
        if (specimen != null) {
            long cycle =
                    crack.faces().stream()
                            .mapToLong(face -> face.latest().cycle())
                            .min()
                            .orElseThrow();
            DoubleSummaryStatistics lengths =
                    crack.faces().stream()
                            .filter(face -> face.spans(cycle, cycle))
                            .mapToDouble(face -> face.lengthMmAt(cycle))
                            .summaryStatistics();
            double spreadMm = lengths.getMax() - lengths.getMin();
            boolean areHalves =
                    specimen instanceof MiddleTensionSpecimen
                            && crack.faces().stream()
                                    .anyMatch(face -> "left".equals(face.site().face()));
            (areHalves
                            ? CrackValidity.halves(specimen, spreadMm)
                            : CrackValidity.faces(specimen, spreadMm))
                    .ifPresent(warnings::add);
            crack.faces().stream()
                    .flatMap(face -> face.readings().stream())
                    .map(FaceReadings.Reading::angleDeg)
                    .filter(Objects::nonNull)
                    .max(Comparator.comparingDouble(Math::abs))
                    .flatMap(CrackValidity::angle)
                    .ifPresent(warnings::add);
        }
        return warnings;
    }

    private static long count(
            CrackEvaluation evaluation, List<CrackCharts.Reading> readings, Flag flag) {
        String code = flag.code();
        Stream<List<String>> ofRates =
                Stream.concat(evaluation.secant().stream(), evaluation.polynomial().stream())
                        .map(CrackCharts.Rate::flags);
        return Stream.concat(readings.stream().map(CrackCharts.Reading::flags), ofRates)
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

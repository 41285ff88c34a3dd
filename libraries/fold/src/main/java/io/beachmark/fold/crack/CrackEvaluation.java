package io.beachmark.fold.crack;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.crack.CrackPoint;
import io.beachmark.mechanics.crack.GrowthRate;
import io.beachmark.mechanics.crack.GrowthRates;
import io.beachmark.mechanics.crack.ParisFit;
import io.beachmark.mechanics.crack.Threshold;
import io.beachmark.mechanics.laws.CrackLoad;
import io.beachmark.mechanics.laws.LawFit;
import io.beachmark.mechanics.laws.LawKind;
import io.beachmark.mechanics.laws.LawLimits;
import io.beachmark.results.CrackCharts;
import io.beachmark.results.CrackGrowthResult;
import io.beachmark.results.Forecast;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rates and fits that follow from one crack's readings. */
final class CrackEvaluation {
    private static final int POLYNOMIAL_REACH = 3;

    private final CrackPlan plan;
    private final LoadHistory loads;
    private final Crack crack;
    private final List<CrackPoint> usable;
    private final long[] cycles;
    private final List<CrackCharts.Rate> secant;
    private final List<CrackCharts.Rate> polynomial;
    private final CrackGrowthResult.@Nullable Paris paris;

    CrackEvaluation(CrackPlan plan, LoadHistory loads, Crack crack) {
        this.plan = plan;
        this.loads = loads;
        this.crack = crack;
        usable =
                crack.curve().stream()
                        .filter(point -> point.lengthMm() > 0 && !plan.isBroken(point.lengthMm()))
                        .toList();
        cycles = usable.stream().mapToLong(CrackPoint::cycle).toArray();
        List<GrowthRate> steps = GrowthRates.secant(usable);
        secant =
                IntStream.range(0, steps.size())
                        .mapToObj(i -> flagged(steps.get(i), i, i + 1))
                        .toList();
        polynomial = GrowthRates.polynomial(usable).stream().map(this::flaggedInWindow).toList();
        ParisFit ofSecant = ParisFit.of(points(secant, Set.of())).orElse(null);
        ParisFit ofPolynomial = ParisFit.of(points(polynomial, Set.of())).orElse(null);
        paris =
                ofSecant == null && ofPolynomial == null
                        ? null
                        : new CrackGrowthResult.Paris(ofSecant, ofPolynomial);
    }

    Crack crack() {
        return crack;
    }

    /** Returns the points from which the rates are made. */
    List<CrackPoint> usable() {
        return usable;
    }

    List<CrackCharts.Rate> secant() {
        return secant;
    }

    List<CrackCharts.Rate> polynomial() {
        return polynomial;
    }

    CrackGrowthResult.@Nullable Paris paris() {
        return paris;
    }

    /** Returns the test's result, with this crack as its longest. */
    CrackGrowthResult result(
            long readingCount, List<CrackEvaluation> all, @Nullable Forecast forecast) {
        CrackPoint tip = crack.tip();
        DrivingForce drivingForce = plan.body().drivingForce();
        Load load = loads.at((double) tip.cycle());
        boolean holds = drivingForce.isInRange(tip.lengthMm());
        Double deltaK = holds ? drivingForce.deltaK(load, tip.lengthMm()) : null;
        return new CrackGrowthResult(
                tip.lengthMm(),
                tip.cycle(),
                plan.criticalLengthMm(),
                latestRate(),
                deltaK,
                holds ? drivingForce.deltaJ(load, tip.lengthMm()) : null,
                deltaK != null && drivingForce instanceof DrivingForce.OfBar bar
                        ? bar.forces(load, tip.lengthMm())
                        : null,
                readingCount,
                all.stream()
                        .map(each -> each.crack.initiationCycle())
                        .filter(Objects::nonNull)
                        .min(Long::compare)
                        .orElse(null),
                paris,
                dowlingBegley().orElse(null),
                // The range chosen for the Paris fit is meant to leave these rates out.
                Threshold.of(points(secant, Set.of(Flag.OUTSIDE_FIT_RANGE.code()))).orElse(null),
                forecast,
                all.stream().map(CrackEvaluation::summary).toList());
    }

    private CrackGrowthResult.Crack summary() {
        List<CrackGrowthResult.Face> faces = new ArrayList<>();
        for (FaceCurve face : crack.faces()) {
            FaceReadings.Reading latest = face.latest();
            faces.add(
                    new CrackGrowthResult.Face(
                            face.site().face(),
                            latest.lengthMm(),
                            latest.cycle(),
                            latest.method()));
        }
        return new CrackGrowthResult.Crack(
                crack.name(),
                crack.tip().lengthMm(),
                crack.tip().cycle(),
                crack.initiationCycle(),
                latestRate(),
                paris,
                List.copyOf(faces));
    }

    private @Nullable Double latestRate() {
        return secant.isEmpty() ? null : secant.get(secant.size() - 1).metresPerCycle();
    }

    private Optional<LawFit> dowlingBegley() {
        List<LawFit.Point> points =
                secant.stream()
                        .filter(rate -> rate.flags().isEmpty() && rate.deltaJMpaM() != null)
                        .map(
                                rate ->
                                        new LawFit.Point(
                                                rate.metresPerCycle(),
                                                CrackLoad.ofDeltaJ(rate.deltaJMpaM())))
                        .toList();
        try {
            return points.isEmpty()
                    ? Optional.empty()
                    : Optional.of(LawFit.of(LawKind.DOWLING_BEGLEY, LawLimits.NONE, points));
        } catch (InvalidInputException e) {
            return Optional.empty(); // the rates are still too few, or too much alike
        }
    }

    private CrackCharts.Rate flaggedInWindow(GrowthRate rate) {
        int middle = Arrays.binarySearch(cycles, (long) rate.cycle());
        return flagged(rate, middle - POLYNOMIAL_REACH, middle + POLYNOMIAL_REACH);
    }

    private CrackCharts.Rate flagged(GrowthRate rate, int first, int last) {
        DrivingForce drivingForce = plan.body().drivingForce();
        Load load = loads.at(rate.cycle());
        Double deltaK = drivingForce.deltaK(load, rate.lengthMm());
        List<Flag> flags = new ArrayList<>();
        if (rate.metresPerCycle() <= 0) {
            flags.add(Flag.NO_GROWTH);
        }
        if (!loads.isSteady(cycles[first], cycles[last])) {
            flags.add(Flag.LOAD_CHANGES);
        }
        if (!drivingForce.isInRange(rate.lengthMm())) {
            flags.add(Flag.OUTSIDE_GEOMETRY_RANGE);
        }
        if (drivingForce.ligamentYields(load, rate.lengthMm())) {
            flags.add(Flag.LIGAMENT_YIELDS);
        }
        if (deltaK != null && !plan.isInFitRange(deltaK)) {
            flags.add(Flag.OUTSIDE_FIT_RANGE);
        }
        return new CrackCharts.Rate(
                rate.cycle(),
                rate.lengthMm(),
                rate.metresPerCycle(),
                deltaK,
                drivingForce.deltaJ(load, rate.lengthMm()),
                flags.stream().map(Flag::code).toList());
    }

    private static List<ParisFit.Point> points(
            List<CrackCharts.Rate> rates, Set<String> allowedFlags) {
        return rates.stream()
                .filter(
                        rate ->
                                rate.deltaKMpaSqrtM() != null
                                        && allowedFlags.containsAll(rate.flags()))
                .map(rate -> new ParisFit.Point(rate.deltaKMpaSqrtM(), rate.metresPerCycle()))
                .toList();
    }
}

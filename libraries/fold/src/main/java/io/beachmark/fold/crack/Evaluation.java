package io.beachmark.fold.crack;

import io.beachmark.mechanics.crack.CrackPoint;
import io.beachmark.mechanics.crack.GrowthRate;
import io.beachmark.mechanics.crack.GrowthRates;
import io.beachmark.mechanics.crack.GrowthTrend;
import io.beachmark.mechanics.crack.ParisFit;
import io.beachmark.results.CrackCharts;
import io.beachmark.results.CrackGrowthResult;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The flags, rates and fits that follow from one crack's readings. */
final class Evaluation {
    private final CrackPlan plan;
    private final CrackPoint latest;
    private final List<CrackPoint> usable;
    private final CrackCharts charts;
    private final CrackGrowthResult.@Nullable Paris paris;

    /** Evaluates one reading or more, sorted by cycle. */
    Evaluation(CrackPlan plan, List<CrackPoint> points) {
        this.plan = plan;
        BitSet trend = GrowthTrend.select(points);
        latest = points.get(trend.length() - 1);
        usable =
                trend.stream()
                        .mapToObj(points::get)
                        .filter(point -> !plan.isBroken(point.lengthMm()))
                        .toList();
        charts =
                new CrackCharts(
                        flagged(plan, points, trend),
                        GrowthRates.secant(usable).stream().map(r -> flagged(plan, r)).toList(),
                        GrowthRates.polynomial(usable).stream()
                                .map(r -> flagged(plan, r))
                                .toList());
        ParisFit secant = fit(charts.secant());
        ParisFit polynomial = fit(charts.polynomial());
        paris =
                secant == null && polynomial == null
                        ? null
                        : new CrackGrowthResult.Paris(secant, polynomial);
    }

    CrackCharts charts() {
        return charts;
    }

    /** Returns the readings from which the rates are made. */
    List<CrackPoint> usable() {
        return usable;
    }

    CrackGrowthResult.@Nullable Paris paris() {
        return paris;
    }

    CrackGrowthResult result(long readingCount) {
        List<CrackCharts.Rate> rates = charts.secant();
        Loading loading = plan.loading();
        return new CrackGrowthResult(
                latest.lengthMm(),
                latest.cycle(),
                plan.criticalLengthMm(),
                rates.isEmpty() ? null : rates.get(rates.size() - 1).metresPerCycle(),
                loading != null && loading.isInRange(latest.lengthMm())
                        ? loading.deltaKMpaSqrtM(latest.lengthMm())
                        : null,
                readingCount,
                paris);
    }

    private static List<CrackCharts.Reading> flagged(
            CrackPlan plan, List<CrackPoint> points, BitSet trend) {
        Set<Long> trendCycles = new HashSet<>();
        trend.stream().forEach(i -> trendCycles.add(points.get(i).cycle()));
        List<CrackCharts.Reading> readings = new ArrayList<>();
        double reachedMm = 0;
        for (int i = 0; i < points.size(); i++) {
            CrackPoint point = points.get(i);
            Flag flag;
            if (trend.get(i)) {
                reachedMm = point.lengthMm();
                flag = plan.isBroken(point.lengthMm()) ? Flag.BROKEN : null;
            } else if (trendCycles.contains(point.cycle())) {
                flag = Flag.REPEATED_CYCLE;
            } else {
                flag = point.lengthMm() < reachedMm ? Flag.SHRINKS : Flag.OVERSHOOTS;
            }
            List<String> flags = flag == null ? List.of() : List.of(flag.code());
            readings.add(new CrackCharts.Reading(point.cycle(), point.lengthMm(), flags));
        }
        return List.copyOf(readings);
    }

    private static CrackCharts.Rate flagged(CrackPlan plan, GrowthRate rate) {
        Loading loading = plan.loading();
        Double deltaK = loading == null ? null : loading.deltaKMpaSqrtM(rate.lengthMm());
        List<String> flags = new ArrayList<>();
        if (rate.metresPerCycle() <= 0) {
            flags.add(Flag.NO_GROWTH.code());
        }
        if (loading != null && !loading.isInRange(rate.lengthMm())) {
            flags.add(Flag.OUTSIDE_GEOMETRY_RANGE.code());
        }
        if (loading != null && loading.ligamentYields(rate.lengthMm())) {
            flags.add(Flag.LIGAMENT_YIELDS.code());
        }
        if (deltaK != null && !plan.isInFitRange(deltaK)) {
            flags.add(Flag.OUTSIDE_FIT_RANGE.code());
        }
        return new CrackCharts.Rate(
                rate.cycle(), rate.lengthMm(), rate.metresPerCycle(), deltaK, List.copyOf(flags));
    }

    private static @Nullable ParisFit fit(List<CrackCharts.Rate> rates) {
        List<ParisFit.Point> points = new ArrayList<>();
        for (CrackCharts.Rate rate : rates) {
            Double deltaK = rate.deltaKMpaSqrtM();
            if (deltaK != null && rate.flags().isEmpty()) {
                points.add(new ParisFit.Point(deltaK, rate.metresPerCycle()));
            }
        }
        return ParisFit.of(points).orElse(null);
    }
}

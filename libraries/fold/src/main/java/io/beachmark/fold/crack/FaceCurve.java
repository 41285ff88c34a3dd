package io.beachmark.fold.crack;

import io.beachmark.mechanics.crack.CrackPoint;
import io.beachmark.mechanics.crack.GrowthTrend;
import io.beachmark.results.CrackCharts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The readings on one side of a crack, sorted by cycle.
 *
 * @param trend the positions of those that agree with a crack that never gets shorter
 * @param sound those readings as points
 */
record FaceCurve(
        Site site, List<FaceReadings.Reading> readings, BitSet trend, List<CrackPoint> sound) {

    static FaceCurve of(FaceReadings faceReadings) {
        List<FaceReadings.Reading> readings = faceReadings.byCycle();
        List<CrackPoint> points =
                readings.stream()
                        .map(each -> new CrackPoint(each.cycle(), each.lengthMm()))
                        .toList();
        BitSet trend = GrowthTrend.select(points);
        return new FaceCurve(
                faceReadings.site(),
                readings,
                trend,
                trend.stream().mapToObj(points::get).toList());
    }

    FaceReadings.Reading latest() {
        return readings.get(trend.length() - 1);
    }

    /** Tells whether it was read both at or before one cycle and at or after another. */
    boolean spans(long fromCycle, long toCycle) {
        return sound.get(0).cycle() <= fromCycle && latest().cycle() >= toCycle;
    }

    double lengthMmAt(long cycle) {
        return Crack.lengthMmAt(sound, cycle);
    }

    List<CrackCharts.Reading> flagged(CrackPlan plan) {
        Set<Long> trendCycles = sound.stream().map(CrackPoint::cycle).collect(Collectors.toSet());
        List<CrackCharts.Reading> flagged = new ArrayList<>();
        double reachedMm = 0;
        for (int i = 0; i < readings.size(); i++) {
            FaceReadings.Reading reading = readings.get(i);
            Flag flag;
            if (trend.get(i)) {
                reachedMm = reading.lengthMm();
                flag = plan.isBroken(reachedMm) ? Flag.BROKEN : null;
            } else if (trendCycles.contains(reading.cycle())) {
                flag = Flag.REPEATED_CYCLE;
            } else {
                flag = reading.lengthMm() < reachedMm ? Flag.SHRINKS : Flag.OVERSHOOTS;
            }
            flagged.add(
                    new CrackCharts.Reading(
                            reading.cycle(),
                            reading.lengthMm(),
                            site.crack(),
                            site.face(),
                            reading.method(),
                            flag == null ? List.of() : List.of(flag.code())));
        }
        return flagged;
    }
}

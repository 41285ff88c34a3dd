package io.beachmark.analysis.campaigns;

import io.beachmark.events.CrackGrowthSetup;
import io.beachmark.mechanics.crack.ParisFit;
import io.beachmark.mechanics.crack.PooledParisFit;
import io.beachmark.results.CrackCharts;
import io.beachmark.results.CrackCharts.Reading;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a campaign needs of a finished test's longest crack.
 *
 * @param startMm its length at cycle 0, if that was read
 * @param criticalCycle when it passed the critical length, interpolated between two readings
 * @param rates absent without a Paris fit
 */
record CrackRecord(
        CrackGrowthSetup setup,
        @Nullable Double startMm,
        @Nullable Double criticalCycle,
        PooledParisFit.@Nullable Rates rates) {

    static CrackRecord of(String testId, CrackGrowthSetup setup, CrackCharts crack) {
        List<Reading> readings = GrowthCurves.longestFace(crack);
        List<ParisFit.Point> rates =
                GrowthCurves.soundRates(crack).stream()
                        .filter(
                                rate ->
                                        Objects.requireNonNull(rate.deltaKMpaSqrtM()) > 0
                                                && rate.metresPerCycle() > 0)
                        .map(
                                rate ->
                                        new ParisFit.Point(
                                                Objects.requireNonNull(rate.deltaKMpaSqrtM()),
                                                rate.metresPerCycle()))
                        .toList();
        return new CrackRecord(
                setup,
                readings.isEmpty() || readings.get(0).cycle() > 0
                        ? null
                        : readings.get(0).lengthMm(),
                setup.hasCriticalLengthMm() ? cycleAt(setup.getCriticalLengthMm(), readings) : null,
                PooledParisFit.Rates.of(testId, rates).orElse(null));
    }

    private static @Nullable Double cycleAt(double lengthMm, List<Reading> readings) {
        for (int i = 1; i < readings.size(); i++) {
            Reading before = readings.get(i - 1);
            Reading after = readings.get(i);
            if (before.lengthMm() < lengthMm && after.lengthMm() >= lengthMm) {
                double share =
                        (lengthMm - before.lengthMm()) / (after.lengthMm() - before.lengthMm());
                return (double) before.cycle() + share * (double) (after.cycle() - before.cycle());
            }
        }
        return null;
    }
}

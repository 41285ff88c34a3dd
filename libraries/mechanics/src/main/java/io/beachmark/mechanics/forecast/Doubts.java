package io.beachmark.mechanics.forecast;

import io.beachmark.mechanics.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Says in words what a reader of a forecast should know.
 *
 * @param asked the case as it was given
 * @param used the case as it was forecast, less what the readings contradict
 * @param witnesses how many siblings under the same conditions were seen to grow through every cell
 *     ahead
 * @param shortening the cycles that are left, over those without an acceleration
 */
record Doubts(
        GrowthCase asked,
        GrowthCase used,
        long witnesses,
        OwnMisses misses,
        double shortening,
        CycleRange left) {
    private static final double UNSURE_RATIO = 2;
    private static final double NOTABLE_SHORTENING = 0.9;
    private static final int FEW_STRETCHES = 4;

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (left.high() > UNSURE_RATIO * left.low()) {
            warnings.add(
                    new Warning(
                            "forecast-unsure",
                            "The forecast is unsure, so plan by the low end of its interval. "
                                    + String.join(" ", reasons())));
        }
        if (shortening < NOTABLE_SHORTENING) {
            warnings.add(
                    new Warning(
                            "forecast-accelerating",
                            "The forecast takes the growth to speed up beyond a power law, as it does near fast fracture or a free edge."));
        }
        if (used.criticalLengthMm() < asked.criticalLengthMm()) {
            warnings.add(
                    new Warning(
                            "forecast-ends-at-toughness",
                            String.format(
                                    Locale.ROOT,
                                    "Kmax reaches the toughness at %.2f mm, before the critical length, so the forecast ends there.",
                                    used.criticalLengthMm())));
        }
        if (asked.toughnessMpaSqrtM() != null && used.toughnessMpaSqrtM() == null) {
            warnings.add(
                    new Warning(
                            "forecast-toughness-passed",
                            "Kmax has already reached the given toughness, so the forecast leaves it out. Either it is too low, or the specimen may break at any cycle."));
        }
        return List.copyOf(warnings);
    }

    private List<String> reasons() {
        List<String> reasons = new ArrayList<>();
        if (misses.excessVariance() > 0) {
            reasons.add(
                    "This crack has grown unevenly, and has missed the forecasts from its earlier readings.");
        }
        if (witnesses < CrackForecast.ENOUGH_WITNESSES) {
            reasons.add(
                    (witnesses == 0 ? "No" : "Only one")
                            + " finished test of this geometry and load shows the growth ahead.");
        }
        if (misses.stretches() < FEW_STRETCHES) {
            reasons.add("The readings show little of this crack's growth so far.");
        }
        if (witnesses == 0 && used.drive() == GrowthCase.Drive.UNKNOWN) {
            reasons.add("Without a geometry and load, it is not known how ΔK rises.");
        }
        if (reasons.isEmpty()) {
            reasons.add(
                    "The finished tests and the readings scatter widely beside the growth that is left.");
        }
        return reasons;
    }
}

package io.beachmark.ndt.dossier;

import static io.beachmark.presentation.Formats.countInMessage;

import io.beachmark.results.inspections.FlawForecast;
import io.beachmark.results.inspections.FlawHistory;
import io.beachmark.results.inspections.InspectionRecord;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Sizes and forecasts in the words of timelines and alerts. */
public final class Wording {
    private static final MathContext DIGITS = new MathContext(4);

    private Wording() {}

    public static String size(FlawHistory.Sighting sighting) {
        return size(sighting.heightMm(), sighting.lengthMm());
    }

    public static String size(@Nullable Double heightMm, @Nullable Double lengthMm) {
        if (heightMm == null) {
            return lengthMm == null ? "not sized" : millimetres(lengthMm) + " long";
        }
        return millimetres(heightMm)
                + " deep"
                + (lengthMm == null ? "" : " and " + millimetres(lengthMm) + " long");
    }

    /** Returns a sentence on how a flaw stands. */
    public static String outcome(FlawForecast forecast) {
        Long end = forecast.endCycle();
        String standing =
                switch (forecast.assessment().state()) {
                    case UNACCEPTABLE -> "lies outside the failure assessment line";
                    case OUTSIDE_MODEL -> "lies beyond the limits of the assessment formulas";
                    case ACCEPTABLE ->
                            end == null
                                    ? "is safe at peak load, and no growth is forecast"
                                    : "has a life of "
                                            + countInMessage(end - forecast.sizedAtCycle())
                                            + " cycles from cycle "
                                            + countInMessage(forecast.sizedAtCycle());
                };
        return subject(forecast) + " " + standing + ".";
    }

    private static String subject(FlawForecast forecast) {
        return forecast.flaws().isEmpty()
                ? "The largest flaw that could have been missed"
                : "Flaw " + String.join(" + ", forecast.flaws());
    }

    private static String millimetres(double size) {
        return BigDecimal.valueOf(size).round(DIGITS).stripTrailingZeros().toPlainString() + " mm";
    }

    /** Says that the corrected rules reject the weld of a signed inspection. */
    public static String outdated(InspectionRecord record) {
        return "The corrected rules reject the weld of specimen %s in inspection %s, which was signed under %s and keeps its verdict."
                .formatted(
                        record.inspection().specimen(), record.id(), record.evaluation().ruleSet());
    }
}

package io.beachmark.fold.condition;

import static io.beachmark.fold.tracking.Numbers.brief;

import io.beachmark.events.AlertRaised.Severity;
import io.beachmark.events.AlertType;
import io.beachmark.events.Limits;
import io.beachmark.events.Temperature;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Findings.Evidence;
import io.beachmark.fold.tracking.Findings.Finding;
import io.beachmark.fold.tracking.Overheating;
import io.beachmark.fold.tracking.ThinnedSeries;
import io.beachmark.results.Series;
import org.jspecify.annotations.Nullable;

/** Follows the specimen's temperature, and raises one alert for each time that it overheats. */
final class TemperatureWatch {
    private static final AlertType ALERT = AlertType.OVER_TEMPERATURE;

    record State(
            @Nullable Double latestC,
            @Nullable Double highestC,
            Series history,
            Overheating.@Nullable State overheating) {}

    private final Limits limits;
    private final ThinnedSeries history;
    private final Overheating overheating;
    private @Nullable Double latestC;
    private @Nullable Double highestC;

    TemperatureWatch(Limits limits, @Nullable State saved) {
        this.limits = limits;
        history = new ThinnedSeries(saved == null ? null : saved.history());
        latestC = saved == null ? null : saved.latestC();
        highestC = saved == null ? null : saved.highestC();
        // If that episode is over already, ending it again does nothing.
        boolean wasHot =
                highestC != null
                        && limits.hasMaxTemperatureC()
                        && highestC > limits.getMaxTemperatureC();
        overheating = new Overheating(saved == null ? null : saved.overheating(), wasHot);
    }

    void apply(Temperature reading, Findings findings) {
        double celsius = reading.getCelsius();
        latestC = celsius;
        highestC = highestC == null ? celsius : Math.max(highestC, celsius);
        history.add((double) reading.getCycle(), celsius);
        if (!limits.hasMaxTemperatureC()) {
            return;
        }
        double limit = limits.getMaxTemperatureC();
        overheating.apply(celsius, limit);
        if (celsius > limit) {
            findings.raise(
                    ALERT,
                    "",
                    Severity.WARNING,
                    Finding.at(
                            reading.getCycle(),
                            "The specimen is at %s °C, above its limit of %s °C."
                                    .formatted(brief(celsius), brief(limit)),
                            new Evidence("temperatureC", celsius),
                            new Evidence("maxTemperatureC", limit)));
        } else if (!overheating.isHot()) {
            findings.clear(ALERT, "");
        }
    }

    @Nullable Double latestC() {
        return latestC;
    }

    @Nullable Double highestC() {
        return highestC;
    }

    Series history() {
        return history.snapshot();
    }

    State state() {
        return new State(latestC, highestC, history(), overheating.state());
    }
}

package io.beachmark.fold.condition;

import static io.beachmark.fold.tracking.Numbers.brief;

import io.beachmark.events.Limits;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Findings.Evidence;
import io.beachmark.fold.tracking.Findings.Finding;
import io.beachmark.fold.tracking.ThinnedSeries;
import io.beachmark.results.Series;
import org.jspecify.annotations.Nullable;

/** Follows the test frequency. A resonance rig leaves its window when the specimen cracks. */
final class FrequencyWatch {
    record State(@Nullable Double latestHz, Series history) {}

    private final Limits limits;
    private final ThinnedSeries history;
    private @Nullable Double latestHz;

    FrequencyWatch(Limits limits, @Nullable State saved) {
        this.limits = limits;
        history = new ThinnedSeries(saved == null ? null : saved.history());
        latestHz = saved == null ? null : saved.latestHz();
    }

    void apply(long cycle, double hertz, Findings findings) {
        latestHz = hertz;
        history.add((double) cycle, hertz);
        if (limits.hasMinFrequencyHz() && hertz < limits.getMinFrequencyHz()) {
            fail(
                    cycle,
                    hertz,
                    new Evidence("minFrequencyHz", limits.getMinFrequencyHz()),
                    findings);
        } else if (limits.hasMaxFrequencyHz() && hertz > limits.getMaxFrequencyHz()) {
            fail(
                    cycle,
                    hertz,
                    new Evidence("maxFrequencyHz", limits.getMaxFrequencyHz()),
                    findings);
        }
    }

    @Nullable Double latestHz() {
        return latestHz;
    }

    Series history() {
        return history.snapshot();
    }

    State state() {
        return new State(latestHz, history());
    }

    private static void fail(long cycle, double hertz, Evidence limit, Findings findings) {
        String message =
                "The frequency left its window: %s Hz, against a limit of %s Hz."
                        .formatted(brief(hertz), brief(limit.value()));
        findings.fail(
                "frequency-window",
                Finding.at(cycle, message, new Evidence("frequencyHz", hertz), limit));
    }
}

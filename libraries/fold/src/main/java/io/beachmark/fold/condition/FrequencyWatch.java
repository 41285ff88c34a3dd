package io.beachmark.fold.condition;

import static io.beachmark.fold.tracking.Numbers.brief;

import io.beachmark.events.Limits;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Findings.Evidence;
import io.beachmark.fold.tracking.Findings.Finding;
import io.beachmark.fold.tracking.ThinnedSeries;
import io.beachmark.results.Series;
import io.beachmark.results.TestResult.Ending;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the test frequency. A resonance rig leaves its window when the specimen cracks. */
final class FrequencyWatch {
    private static final String CAUSE = "frequency-window";

    /** A frequency this far inside a limit, as a share of it, is taken as sound. */
    private static final double SOUND_MARGIN = 0.025;

    record State(@Nullable Double latestHz, Series history, FailureCall.@Nullable State call) {}

    private final Limits limits;
    private final ThinnedSeries history;
    private final FailureCall call;
    private @Nullable Double latestHz;

    FrequencyWatch(Limits limits, @Nullable State saved, @Nullable Ending ending) {
        this.limits = limits;
        history = new ThinnedSeries(saved == null ? null : saved.history());
        latestHz = saved == null ? null : saved.latestHz();
        call = new FailureCall(CAUSE, "frequency", 1, saved == null ? null : saved.call());
        call.adopt(ending);
    }

    void apply(long cycle, double hertz, Findings findings) {
        latestHz = hertz;
        history.add((double) cycle, hertz);
        double below = limits.hasMinFrequencyHz() ? 1 - hertz / limits.getMinFrequencyHz() : -1;
        double above = limits.hasMaxFrequencyHz() ? hertz / limits.getMaxFrequencyHz() - 1 : -1;
        double outside = Math.max(below, above);
        double share = 1 + outside / SOUND_MARGIN;
        if (outside > 0) {
            call.met(share, () -> finding(cycle, hertz, below > 0), findings);
        } else {
            call.notMet(cycle, share, findings);
        }
    }

    /** Returns its cause, if it has a limit and has had a frequency. */
    List<String> criteria() {
        return latestHz != null && (limits.hasMinFrequencyHz() || limits.hasMaxFrequencyHz())
                ? List.of(CAUSE)
                : List.of();
    }

    @Nullable Double latestHz() {
        return latestHz;
    }

    Series history() {
        return history.snapshot();
    }

    State state() {
        return new State(latestHz, history(), call.state());
    }

    private Finding finding(long cycle, double hertz, boolean isBelow) {
        Evidence limit =
                isBelow
                        ? new Evidence("minFrequencyHz", limits.getMinFrequencyHz())
                        : new Evidence("maxFrequencyHz", limits.getMaxFrequencyHz());
        String message =
                "The frequency left its window: %s Hz, against a limit of %s Hz."
                        .formatted(brief(hertz), brief(limit.value()));
        return Finding.at(cycle, message, new Evidence("frequencyHz", hertz), limit);
    }
}

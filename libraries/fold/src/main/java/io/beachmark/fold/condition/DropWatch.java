package io.beachmark.fold.condition;

import static io.beachmark.fold.tracking.Numbers.brief;

import io.beachmark.events.FailureCriteria;
import io.beachmark.events.Peak;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Samples;
import io.beachmark.events.TestDefinition;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Findings.Evidence;
import io.beachmark.fold.tracking.Findings.Finding;
import io.beachmark.fold.tracking.ThinnedSeries;
import io.beachmark.results.Series;
import org.jspecify.annotations.Nullable;

/** Finds a failure in the load itself: the stiffness drops, or the force collapses. */
final class DropWatch {
    private static final long DEFAULT_WINDOW = 1000;
    private static final double ROUND_OFF_PERCENT = 1e-9;

    /** The extremes of the samples that have come since the last full window. */
    record Window(@Nullable String channel, long samples, double low, double high) {}

    record State(
            DropReference stiffness,
            DropReference force,
            DropReference sampleRange,
            Window window,
            @Nullable Double latestStiffness,
            Series stiffnessHistory) {}

    private final FailureCriteria criteria;
    private final ThinnedSeries history;
    private DropReference stiffness = DropReference.NONE;
    private DropReference force = DropReference.NONE;
    private DropReference sampleRange = DropReference.NONE;
    private Window window;
    private @Nullable Double latestStiffness;

    DropWatch(TestDefinition definition, @Nullable State saved) {
        criteria = definition.getFailure();
        history = new ThinnedSeries(saved == null ? null : saved.stiffnessHistory());
        String channel =
                definition.getDamage().hasChannel() ? definition.getDamage().getChannel() : null;
        window = saved == null ? new Window(channel, 0, 0, 0) : saved.window();
        if (saved != null) {
            stiffness = saved.stiffness();
            force = saved.force();
            sampleRange = saved.sampleRange();
            latestStiffness = saved.latestStiffness();
        }
    }

    void apply(ReadingBatch batch, long countedCycles, Findings findings) {
        batch.getPeaksList().forEach(peak -> watch(peak, findings));
        if (criteria.hasForceDropPercent()) {
            batch.getSamplesList().forEach(samples -> watch(samples, countedCycles, findings));
        }
    }

    @Nullable Double stiffnessKnPerMm() {
        return latestStiffness;
    }

    @Nullable Double stiffnessDropPercent() {
        return latestStiffness == null ? null : stiffness.dropPercent(latestStiffness);
    }

    Series history() {
        return history.snapshot();
    }

    State state() {
        return new State(stiffness, force, sampleRange, window, latestStiffness, history());
    }

    private void watch(Peak peak, Findings findings) {
        if (!peak.hasMaxForceKn() || !peak.hasMinForceKn()) {
            return;
        }
        long cycle = peak.getCycle();
        double range = peak.getMaxForceKn() - peak.getMinForceKn();
        force = updated(force, cycle, range);
        checkForce(force, range, "Kn", cycle, findings);

        double stroke = peak.getMaxDisplacementMm() - peak.getMinDisplacementMm();
        double value = range / stroke;
        if (!peak.hasMaxDisplacementMm()
                || !peak.hasMinDisplacementMm()
                || !Double.isFinite(value)) {
            return;
        }
        latestStiffness = value;
        history.add((double) cycle, value);
        stiffness = updated(stiffness, cycle, value);
        double drop = stiffness.dropPercent(value);
        if (criteria.hasStiffnessDropPercent()
                && reaches(drop, criteria.getStiffnessDropPercent())) {
            findings.fail(
                    "stiffness-drop",
                    Finding.at(
                            cycle,
                            "The stiffness fell by %s %% to %s kN/mm."
                                    .formatted(brief(drop), brief(value)),
                            new Evidence("stiffnessKnPerMm", value),
                            new Evidence("referenceStiffnessKnPerMm", stiffness.level()),
                            new Evidence("dropPercent", drop)));
        }
    }

    private void watch(Samples samples, long cycle, Findings findings) {
        String channel = window.channel() == null ? samples.getChannel() : window.channel();
        if (!channel.equals(samples.getChannel())) {
            return;
        }
        long size = criteria.hasWindowSamples() ? criteria.getWindowSamples() : DEFAULT_WINDOW;
        long seen = window.samples();
        double low = window.low();
        double high = window.high();
        for (int i = 0; i < samples.getValuesCount(); i++) {
            double value = samples.getValues(i);
            if (Double.isNaN(value)) {
                continue;
            }
            low = seen == 0 ? value : Math.min(low, value);
            high = seen == 0 ? value : Math.max(high, value);
            if (++seen == size) {
                sampleRange = sampleRange.including(high - low);
                checkForce(sampleRange, high - low, "", cycle, findings);
                seen = 0;
            }
        }
        window = new Window(channel, seen, low, high);
    }

    private void checkForce(
            DropReference reference, double range, String unit, long cycle, Findings findings) {
        double drop = reference.dropPercent(range);
        if (criteria.hasForceDropPercent() && reaches(drop, criteria.getForceDropPercent())) {
            findings.fail(
                    "force-collapse",
                    Finding.at(
                            cycle,
                            "The force range fell by " + brief(drop) + " %.",
                            new Evidence("range" + unit, range),
                            new Evidence("referenceRange" + unit, reference.level()),
                            new Evidence("dropPercent", drop)));
        }
    }

    private DropReference updated(DropReference reference, long cycle, double value) {
        if (!criteria.hasReferenceCycle()) {
            return reference.including(value);
        }
        return cycle >= criteria.getReferenceCycle() ? reference.fixedAt(value) : reference;
    }

    private static boolean reaches(double drop, double limit) {
        return drop > 0 && drop >= limit - ROUND_OFF_PERCENT;
    }
}

package io.beachmark.fold.load;

import io.beachmark.events.AlertRaised.Severity;
import io.beachmark.events.AlertType;
import io.beachmark.events.Block;
import io.beachmark.events.Peak;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Samples;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Findings.Finding;
import io.beachmark.fold.tracking.Numbers;
import io.beachmark.fold.tracking.TrackedTest;
import io.beachmark.fold.tracking.Tracker;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.counting.RainflowCounter;
import io.beachmark.mechanics.counting.RainflowMatrix;
import io.beachmark.mechanics.damage.DamageModel;
import io.beachmark.mechanics.damage.DamageSum;
import io.beachmark.mechanics.damage.MeanStressCorrection;
import io.beachmark.mechanics.weld.WeldCurve;
import io.beachmark.results.CountingResult;
import io.beachmark.results.DamageResult;
import io.beachmark.results.HypothesisHistory;
import io.beachmark.results.LoadCharts;
import io.beachmark.results.Series;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Follows the loads of one test: counts their cycles, sums their damage and watches its thresholds.
 *
 * <p>Samples and blocks add up. Peaks describe the same cycles again, so they count only while the
 * test has neither.
 */
public final class LoadTracker implements Tracker<LoadTracker.State> {
    private final LoadPlan plan;
    private final DamageAlerts alerts;
    private @Nullable CountedLoads counted;
    private @Nullable PeakLoads peaks;
    private @Nullable String firstChannel;
    private boolean channelSeen;
    private @Nullable Warning unitMismatch;

    /** Starts a test, or goes on from what {@link #state} returned under the same plan. */
    public LoadTracker(LoadPlan plan, @Nullable State saved) {
        this.plan = plan;
        alerts = new DamageAlerts(plan, saved == null ? null : saved.alerts());
        if (saved == null) {
            return;
        }
        if (saved.counted() != null) {
            String unit = saved.counted().ledger().unit();
            counted = new CountedLoads(plan, alerts, unit, saved.counted());
        }
        if (saved.peaks() != null) {
            peaks = new PeakLoads(plan, alerts, saved.peaks().ledger().unit(), saved.peaks());
        }
        firstChannel = saved.firstChannel();
        channelSeen = saved.channelSeen();
        unitMismatch = saved.unitMismatch();
    }

    @Override
    public void track(ReadingBatch batch, TrackedTest test, Findings findings) {
        apply(batch, findings);
    }

    @Override
    public long highestCycle() {
        return (long) cycles();
    }

    @Override
    public void addResult(TestResult.Builder result, TrackedTest test) {
        if (hasLoads()) {
            result.countedCycles(cycles());
        }
        result.counting(counting()).damage(damage()).addWarnings(warnings());
    }

    @Override
    public void addCharts(TestCharts.Builder charts, TrackedTest test) {
        charts.load(charts()).hypotheses(hypothesisHistories());
    }

    /** Adds a batch's loads. What cannot be used is left out with an alert, and never throws. */
    public void apply(ReadingBatch batch, Findings findings) {
        for (Samples samples : batch.getSamplesList()) {
            applySamples(samples, findings);
        }
        for (Block block : batch.getBlocksList()) {
            CountedLoads loads = counted(LoadUnits.STRESS);
            if (loads.settled().unit().equals(LoadUnits.STRESS)) {
                loads.add(block, findings);
            } else {
                leaveOut("Blocks", LoadUnits.STRESS, loads.settled().unit(), findings);
            }
        }
        if (counted == null && batch.getPeaksCount() > 0) {
            applyPeaks(batch.getPeaksList(), findings);
        }
    }

    /** Tells whether the test has had samples of its channel, blocks, or peaks with forces. */
    public boolean hasLoads() {
        return loads() != null;
    }

    /** Returns the cycles so far, those of the residue included. */
    public double cycles() {
        Loads loads = loads();
        return loads == null ? 0 : loads.cycles();
    }

    public @Nullable CountingResult counting() {
        Loads loads = loads();
        return loads == null ? null : loads.counting();
    }

    /** Returns the damage, or null for a test without loads or without a curve. */
    public @Nullable DamageResult damage() {
        Loads loads = loads();
        DamageModel model = plan.model();
        return loads == null || model == null
                ? null
                : LoadResults.damage(loads, model, plan.detail(), alerts.thresholds());
    }

    public @Nullable LoadCharts charts() {
        Loads loads = loads();
        return loads == null ? null : LoadResults.charts(loads);
    }

    public List<HypothesisHistory> hypothesisHistories() {
        Loads loads = loads();
        HypothesisTally tally = loads == null ? null : loads.settled().hypotheses();
        return loads == null || tally == null ? List.of() : tally.including(loads).histories();
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (firstChannel != null && !channelSeen) {
            warnings.add(
                    new Warning(
                            "channel-not-seen",
                            ("Samples have arrived, first on \"%s\", but none on \"%s\", which"
                                            + " damage.channel names. They are kept but not counted.")
                                    .formatted(firstChannel, plan.channel())));
        }
        if (unitMismatch != null) {
            warnings.add(unitMismatch);
        }
        Loads loads = loads();
        if (loads != null) {
            warnings.addAll(loads.warnings());
            warnings.addAll(classWarnings(loads));
            DamageModel model = plan.model();
            MeanStressCorrection correction = model == null ? null : model.correction();
            warnings.addAll(correction == null ? List.of() : correction.warnings());
        }
        WeldCurve detail = plan.detail();
        if (detail != null) {
            warnings.addAll(detail.warningsUpTo(loads == null ? 0 : loads.largestRange()));
        }
        HypothesisPlan hypotheses = plan.hypotheses();
        warnings.addAll(hypotheses == null ? List.of() : hypotheses.warnings());
        return List.copyOf(warnings);
    }

    @Override
    public State state() {
        return new State(
                counted == null ? null : counted.state(),
                peaks == null ? null : peaks.state(),
                alerts.state(),
                firstChannel,
                channelSeen,
                unitMismatch);
    }

    private void applySamples(Samples samples, Findings findings) {
        if (firstChannel == null) {
            firstChannel = samples.getChannel();
        }
        if (!samples.getChannel().equals(plan.channel() == null ? firstChannel : plan.channel())) {
            return;
        }
        channelSeen = true;
        if (samples.getValuesCount() == 0) {
            return;
        }
        String unit =
                counted == null ? plan.countedUnit(samples.getUnit()) : counted.settled().unit();
        OptionalDouble factor = plan.units().factor(samples.getUnit(), unit);
        if (factor.isPresent()) {
            counted(unit).add(samples, factor.getAsDouble(), findings);
        } else {
            leaveOut("Samples", samples.getUnit(), unit, findings);
        }
    }

    private void applyPeaks(List<Peak> logged, Findings findings) {
        String unit =
                plan.model() == null ? plan.units().countedUnit(PeakLoads.UNIT) : LoadUnits.STRESS;
        OptionalDouble factor = plan.units().factor(PeakLoads.UNIT, unit);
        for (Peak peak : logged) {
            if (!PeakLoads.hasForces(peak)) {
                continue;
            }
            if (factor.isEmpty()) {
                leaveOut("Peaks", PeakLoads.UNIT, unit, findings);
                return;
            }
            if (peaks == null) {
                peaks = new PeakLoads(plan, alerts, unit, null);
            }
            peaks.add(peak, factor.getAsDouble(), findings);
        }
    }

    private CountedLoads counted(String unit) {
        if (counted == null) {
            counted = new CountedLoads(plan, alerts, unit, null);
            peaks = null;
        }
        return counted;
    }

    private @Nullable Loads loads() {
        return counted != null ? counted : peaks;
    }

    private void leaveOut(String what, String unit, String countedUnit, Findings findings) {
        if (unitMismatch == null) {
            unitMismatch =
                    new Warning(
                            "unit-mismatch",
                            ("%s in \"%s\" are kept but not counted: the test is counted in \"%s\", and its"
                                            + " definition gives no way from the one to the other.")
                                    .formatted(what, unit, countedUnit));
            findings.raise(
                    AlertType.UNIT_MISMATCH,
                    "",
                    Severity.WARNING,
                    Finding.at((long) cycles(), unitMismatch.message()));
        }
    }

    private List<Warning> classWarnings(Loads loads) {
        Double stated = plan.classWidthMpa();
        if (stated == null || !loads.settled().unit().equals(LoadUnits.STRESS)) {
            return List.of();
        }
        double width = LoadResults.cells(loads).classWidth();
        return width > stated
                ? List.of(
                        new Warning(
                                "classes-widened",
                                "The loads do not fit classes of %s MPa, so the matrix uses %s MPa."
                                        .formatted(Numbers.brief(stated), Numbers.brief(width))))
                : List.of();
    }

    /** All that a tracker needs to go on. Its size is bounded. */
    public record State(
            @Nullable Counted counted,
            @Nullable Peaks peaks,
            Alerts alerts,
            @Nullable String firstChannel,
            boolean channelSeen,
            @Nullable Warning unitMismatch) {}

    /** The saved count of samples and blocks. */
    public record Counted(
            Ledger ledger,
            RainflowCounter.State counter,
            @Nullable String channel,
            double blockCycles) {}

    /** The saved count of peaks. */
    public record Peaks(Ledger ledger, @Nullable LoggedCycle last, long interpolated, long late) {}

    /** The load of one cycle, in the counted unit. */
    public record LoggedCycle(long cycle, double range, double mean) {}

    /** The saved cycles that no later reading can change. */
    public record Ledger(
            String unit,
            RainflowMatrix.Cells matrix,
            @Nullable Levels levels,
            DamageSum.@Nullable State closed,
            DamageSum.@Nullable State retired,
            @Nullable Hypotheses hypotheses,
            Series history,
            double largestRange) {}

    /** The places of the level tally that hold cycles; the arrays have one entry for each. */
    public record Levels(
            int top, int[] places, double[] counts, double[] rangeSums, double[] meanSums) {}

    /** The saved sums of the hypotheses, and their history at every stride of cycles. */
    public record Hypotheses(
            double[] sums,
            long[] reachedAt,
            List<double[]> marks,
            double stride,
            double cycles,
            double amplitudeSumMpa,
            double largestMpa) {}

    /** The alerts raised so far; the thresholds are in rising order. */
    public record Alerts(List<Long> thresholdsReachedAt, boolean staticFailure) {}
}

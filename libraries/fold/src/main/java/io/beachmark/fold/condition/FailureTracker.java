package io.beachmark.fold.condition;

import static io.beachmark.fold.tracking.Numbers.count;

import io.beachmark.events.Block;
import io.beachmark.events.FailureCriteria;
import io.beachmark.events.Peak;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEvent;
import io.beachmark.events.json.Part;
import io.beachmark.fold.condition.FailureResult.Phase;
import io.beachmark.fold.condition.LoadSteps.Step;
import io.beachmark.fold.load.LoadTracker;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Findings.Finding;
import io.beachmark.fold.tracking.TrackedTest;
import io.beachmark.fold.tracking.Tracker;
import io.beachmark.mechanics.Warning;
import io.beachmark.results.TestCharts;
import io.beachmark.results.TestResult;
import io.beachmark.results.TestResult.Ending;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Hands a test's load cycles to the automatic criterion and to the drop of the tensile peak, and
 * shows the evidence of every criterion. The cycles are the test's peaks, or else cut from samples.
 */
public final class FailureTracker implements Tracker<FailureTracker.State> {
    public static final Part<FailureResult> RESULT =
            Part.of(TestResult.class, "failure", FailureResult.class);
    public static final Part<FailureCharts> CHARTS =
            Part.of(TestCharts.class, "failure", FailureCharts.class);

    private static final String KN = "kN";

    /** So many logged cycles should have shown a stable trend. */
    private static final long CYCLES_FOR_TREND = 30;

    /** All that the tracker knows. */
    public record State(
            LoadSignal.State signal,
            List<Step> steps,
            PeakDropWatch.State drops,
            AutomaticWatch.@Nullable State automatic,
            LoadEvidence.State evidence,
            boolean hasPeaks,
            long logged,
            long reached,
            boolean judgesLate) {}

    private final TestDefinition definition;
    private final FailureCriteria criteria;
    private final LoadSignal signal;
    private final LoadSteps steps;
    private final PeakDropWatch drops;
    private final @Nullable AutomaticWatch automatic;
    private final LoadEvidence evidence;
    private boolean hasPeaks;
    private long logged;
    private long reached;
    private boolean judgesLate;

    FailureTracker(TestDefinition definition, @Nullable State saved, TrackedTest test) {
        this.definition = definition;
        criteria = definition.getFailure();
        signal =
                new LoadSignal(
                        definition.getDamage().hasChannel()
                                ? definition.getDamage().getChannel()
                                : null,
                        saved == null ? null : saved.signal(),
                        (long) test.tracker(LoadTracker.class).cycles());
        steps = new LoadSteps(saved == null ? null : saved.steps());
        drops = new PeakDropWatch(criteria, saved == null ? null : saved.drops());
        automatic =
                criteria.getAutomatic()
                        ? new AutomaticWatch(definition, saved == null ? null : saved.automatic())
                        : null;
        evidence = new LoadEvidence(saved == null ? null : saved.evidence());
        hasPeaks = saved != null && saved.hasPeaks();
        logged = saved == null ? 0 : saved.logged();
        reached = saved == null ? 0 : saved.reached();
        judgesLate = saved != null && saved.judgesLate();
    }

    @Override
    public void track(ReadingBatch batch, TrackedTest test, Findings findings) {
        steps.declare(batch.getLoadStepsList());
        LoadCycle latest = evidence.latest();
        if (latest != null) {
            reachSteps(latest.cycle(), latest, findings);
        }
        for (Peak peak : batch.getPeaksList()) {
            LoadCycle cycle = LoadCycle.of(peak);
            if (cycle != null) {
                if (!hasPeaks && logged > 0) {
                    restart(new Step(cycle.cycle(), null, null), false, findings);
                }
                boolean isLate = hasPeaks && cycle.cycle() < reached;
                hasPeaks = true;
                // A counter that was set back may hide a break, but old cycles never undo one.
                judgesLate = !isLate || (judgesLate && !batch.getHistorical());
                reached = Math.max(reached, cycle.cycle());
                if (isLate && !judgesLate) {
                    continue;
                }
                watch(cycle, test, findings);
                judgesLate &= isLate || (test.firstFailureCycle() < 0 && !isConfirming());
            }
            if (automatic != null && peak.hasFrequencyHz()) {
                automatic.watchFrequency(peak.getCycle(), peak.getFrequencyHz(), findings);
            }
        }
        if (!hasPeaks && (automatic != null || criteria.hasPeakDropPercent())) {
            signal.read(batch, cycle -> watchSampled(cycle, test, findings));
        }
        if (automatic != null) {
            watchFrequencies(batch.getBlocksList(), test, automatic, findings);
        }
    }

    /**
     * Any batch of a file may be its last, and its alerts page nobody, so a failure need not wait.
     */
    @Override
    public void afterEvent(TestEvent event, TrackedTest test, Findings findings) {
        if (event.getReadings().getHistorical()) {
            drops.confirm(hasPeaks, findings);
            if (automatic != null) {
                automatic.confirm(findings);
            }
        }
    }

    @Override
    public boolean awaitsReadings() {
        return isConfirming() || (!hasPeaks && !signal.cycles().unfinished().isEmpty());
    }

    @Override
    public void readingsStopped(TrackedTest test, Findings findings) {
        if (!hasPeaks) {
            signal.cycles().finish().forEach(last -> watchSampled(last, test, findings));
        }
        drops.confirm(hasPeaks, findings);
        if (automatic != null) {
            automatic.stop(findings);
        }
    }

    @Override
    public void addResult(TestResult.Builder result, TrackedTest test) {
        Ending ending = test.ending();
        Finding failure = ending == null ? null : test.failure(ending.cause());
        Map<String, Double> values = new LinkedHashMap<>();
        if (failure != null) {
            failure.evidence().forEach(each -> values.put(each.name(), each.value()));
        }
        List<String> watching = watching(test);
        result.put(
                        RESULT,
                        new FailureResult(
                                phase(ending, watching),
                                watching,
                                automatic == null ? null : automatic.control(),
                                logged == 0 ? null : unit(),
                                ending == null || failure == null ? null : ending.cause(),
                                values,
                                drops.lives(),
                                test.withdrawnFailures()))
                .addWarnings(warnings(test, watching));
    }

    @Override
    public void addCharts(TestCharts.Builder charts, TrackedTest test) {
        charts.put(CHARTS, logged == 0 ? null : evidence.charts(unit()));
    }

    @Override
    public State state() {
        return new State(
                signal.state(),
                steps.state(),
                drops.state(),
                automatic == null ? null : automatic.state(),
                evidence.state(),
                hasPeaks,
                logged,
                reached,
                judgesLate);
    }

    private boolean isConfirming() {
        return drops.isPending() || (automatic != null && automatic.isPending());
    }

    /** The count of a signal goes back when what came before the load turns out to be noise. */
    private void watchSampled(LoadCycle cycle, TrackedTest test, Findings findings) {
        LoadCycle latest = evidence.latest();
        if (latest != null && cycle.cycle() < latest.cycle() / 2) {
            restart(new Step(cycle.cycle(), null, null), true, findings);
        }
        watch(cycle, test, findings);
    }

    private void watch(LoadCycle cycle, TrackedTest test, Findings findings) {
        reachSteps(cycle.cycle(), null, findings);
        drops.watch(cycle, hasPeaks, findings);
        if (automatic != null) {
            automatic.watch(cycle, findings);
        }
        logged++;
        evidence.add(cycle, test.firstFailureCycle());
    }

    /**
     * Applies the steps up to a cycle.
     *
     * @param carried the latest cycle, for steps that were declared after their readings had come
     */
    private void reachSteps(long cycle, @Nullable LoadCycle carried, Findings findings) {
        Step step = steps.reach(cycle);
        if (step != null) {
            restart(
                    step,
                    carried == null || step.isBorneOutBy(carried, unit().equals(KN)),
                    findings);
        }
    }

    private void restart(Step step, boolean isConfirmed, Findings findings) {
        drops.restart(step, unit().equals(KN), isConfirmed, hasPeaks, findings);
        if (automatic != null) {
            automatic.restart(step, unit().equals(KN), isConfirmed, findings);
        }
    }

    private static void watchFrequencies(
            List<Block> blocks, TrackedTest test, AutomaticWatch automatic, Findings findings) {
        long cycle = (long) test.tracker(LoadTracker.class).cycles();
        cycle -= blocks.stream().mapToLong(Block::getCount).sum();
        for (Block block : blocks) {
            cycle += block.getCount();
            if (block.hasFrequencyHz() && block.getAmplitudeMpa() > 0) {
                automatic.watchFrequency(cycle, block.getFrequencyHz(), findings);
            }
        }
    }

    private String unit() {
        LoadSignal.Channel channel = signal.channel();
        return hasPeaks || channel == null ? KN : channel.unit();
    }

    private List<String> watching(TrackedTest test) {
        List<String> causes = new ArrayList<>(test.tracker(ConditionTracker.class).criteria());
        if (criteria.hasPeakDropPercent() && drops.hasHadTrend()) {
            causes.add(PeakDrop.CAUSE);
        }
        if (!causes.isEmpty() && automatic == null && hasPeaks && drops.hasHadTrend()) {
            causes.add(PeakDrop.SEPARATION);
        }
        causes.addAll(automatic == null ? List.of() : automatic.criteria());
        if (definition.getCrackGrowth().hasCriticalLengthMm()
                || definition.getCrackGrowth().hasGeometry()) {
            causes.add("critical-length");
        }
        return causes.stream().distinct().sorted().toList();
    }

    private Phase phase(@Nullable Ending ending, List<String> watching) {
        if (ending != null) {
            return Phase.ENDED;
        }
        if (isConfirming()) {
            return Phase.CONFIRMING;
        }
        if (watching.isEmpty()) {
            return logged == 0 ? Phase.WAITING : Phase.SETTLING;
        }
        return automatic == null ? Phase.WATCHING : automatic.phase();
    }

    private List<Warning> warnings(TrackedTest test, List<String> watching) {
        List<Warning> warnings = new ArrayList<>();
        boolean isRunning = test.ending() == null;
        if (isRunning
                && watching.isEmpty()
                && test.lastCycle() >= CYCLES_FOR_TREND
                && logged == 0) {
            warnings.add(
                    new Warning(
                            "failure-not-watched",
                            "The readings hold nothing that the failure criteria can use, so a"
                                    + " failure would not be found. Send peaks or samples of the"
                                    + " load, a frequency, or crack lengths with a critical length."));
        } else if (criteria.hasPeakDropPercent() && !drops.hasHadTrend() && logged > 0) {
            warnings.add(
                    new Warning(
                            "no-stable-trend",
                            "The tensile peak has no stable trend to fall from. That takes five"
                                    + " logged cycles in tension between 30 and 70 % of the test"
                                    + " so far."));
        }
        double counted = test.tracker(LoadTracker.class).cycles();
        long cut = signal.cycles().cycles();
        if (!hasPeaks && logged > 0 && Math.abs(counted - (double) cut) > 5 + 0.02 * counted) {
            warnings.add(
                    new Warning(
                            "life-without-noise",
                            ("A life is counted in the load's own cycles, %s so far. The rainflow"
                                            + " count is %s, as it takes in every swing. If those are"
                                            + " noise, set damage.hysteresisMpa.")
                                    .formatted(count(cut), count((long) counted))));
        }
        return warnings;
    }
}

package io.beachmark.fold.load;

import io.beachmark.events.Block;
import io.beachmark.events.Samples;
import io.beachmark.fold.load.DamageAlerts.DamagePoint;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Numbers;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.counting.CycleConsumer;
import io.beachmark.mechanics.counting.RainflowCounter;
import io.beachmark.mechanics.counting.Residue;
import io.beachmark.mechanics.counting.TurningPoints;
import io.beachmark.mechanics.damage.DamageModel;
import io.beachmark.results.CountingResult;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The cycles that rainflow finds in samples, together with those that come counted in blocks. */
final class CountedLoads implements Loads {
    private static final ThreadLocal<TurningPoints> TURNS =
            ThreadLocal.withInitial(TurningPoints::new);

    private final LoadPlan plan;
    private final DamageAlerts alerts;
    private final SettledCycles settled;
    private final RainflowCounter counter;
    private final @Nullable ResidueDamage residueDamage;
    private final @Nullable ThresholdPrecheck precheck;
    private @Nullable String channel;

    /** Exact up to 2^53 like a long, but no run of huge blocks can make it wrap round. */
    private double blockCycles;

    CountedLoads(
            LoadPlan plan, DamageAlerts alerts, String unit, LoadTracker.@Nullable Counted saved) {
        this.plan = plan;
        this.alerts = alerts;
        settled = new SettledCycles(plan, unit, saved == null ? null : saved.ledger());
        counter =
                new RainflowCounter(
                        plan.hysteresisMpa(),
                        plan.residueRule(),
                        settled,
                        saved == null ? null : saved.counter());
        DamageModel model = plan.model();
        residueDamage = model == null ? null : new ResidueDamage(counter.residue(), model);
        precheck = model == null ? null : new ThresholdPrecheck(model, alerts);
        channel = saved == null ? null : saved.channel();
        blockCycles = saved == null ? 0 : saved.blockCycles();
    }

    /**
     * Counts samples, which a factor brings to the counted unit. Thresholds are looked at after
     * each stretch, and after each sample when they are near.
     */
    void add(Samples samples, double factor, Findings findings) {
        channel = samples.getChannel();
        IntToDoubleFunction signal = i -> samples.getValues(i) * factor;
        TurningPoints turns = TURNS.get();
        DamagePoint start = damagePoint();
        DamagePoint reached = start;
        for (int from = 0; from < samples.getValuesCount(); from += TurningPoints.STRETCH) {
            int to = Math.min(from + TurningPoints.STRETCH, samples.getValuesCount());
            turns.find(signal, from, to);
            if (precheck != null && precheck.mayReach(turns, reached.damage())) {
                for (int i = from; i < to; i++) {
                    turns.find(signal, i, i + 1);
                    reached = count(turns, reached, findings);
                }
            } else {
                reached = count(turns, reached, findings);
            }
        }
        if (!reached.equals(start)) {
            settled.plot(reached.cycles(), reached.damage());
        }
    }

    void add(Block block, Findings findings) {
        DamagePoint before = damagePoint();
        if (before.cycles() == 0) {
            settled.plot(0, 0);
        }
        settled.add(2 * block.getAmplitudeMpa(), block.getMeanMpa(), (double) block.getCount());
        blockCycles += (double) block.getCount();
        DamagePoint after = damagePoint();
        alerts.advance(before, after, findings);
        settled.plot(after.cycles(), after.damage());
    }

    @Override
    public SettledCycles settled() {
        return settled;
    }

    @Override
    public double cycles() {
        return blockCycles + counter.cycles();
    }

    @Override
    public void forEachOpenCycle(CycleConsumer consumer) {
        counter.residue().forEachCycle(consumer);
    }

    @Override
    public double largestRange() {
        Residue residue = counter.residue();
        double largest = settled.largestRange();
        for (int i = 1; i < residue.size(); i++) {
            largest = Math.max(largest, Math.abs(residue.point(i) - residue.point(i - 1)));
        }
        return largest;
    }

    @Override
    public CountingResult counting() {
        Residue residue = counter.residue();
        return new CountingResult(
                method(),
                settled.unit(),
                channel,
                blockCycles + (double) counter.closedCycles(),
                residue.cycles(),
                residue.rule(),
                residue.size(),
                blockCycles,
                0,
                counter.samples(),
                counter.dropouts(),
                cycles() == 0 ? null : largestRange());
    }

    @Override
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (counter.dropouts() > 0) {
            warnings.add(
                    new Warning(
                            "dropouts",
                            "Dropouts: %s of %s samples had no value. Cycles in them are missing."
                                    .formatted(
                                            Numbers.count(counter.dropouts()),
                                            Numbers.count(counter.samples()))));
        }
        if (counter.residue().isApproximate()) {
            warnings.add(
                    new Warning(
                            "residue-overflow",
                            "The swings shrank for more than "
                                    + Numbers.count(Residue.CAPACITY)
                                    + " reversals and then grew again. The number of cycles is"
                                    + " exact, but their ranges and damage are approximate."));
        }
        if (counter.residue().rule() != plan.residueRule()) {
            warnings.add(
                    new Warning(
                            "residue-not-repeated",
                            "The residue grew too long to be kept whole, so it is counted as half"
                                    + " cycles and not as a repeated block."));
        }
        return warnings;
    }

    LoadTracker.Counted state() {
        return new LoadTracker.Counted(settled.state(), counter.state(), channel, blockCycles);
    }

    private DamagePoint count(TurningPoints turns, DamagePoint before, Findings findings) {
        counter.accept(turns);
        DamagePoint after = damagePoint();
        alerts.advance(before, after, findings);
        return after;
    }

    /** Takes the residue as half cycles under either rule, as only that can be kept up cheaply. */
    private DamagePoint damagePoint() {
        double open = residueDamage == null ? 0 : residueDamage.value();
        double damage = settled.closedDamage() + (settled.retiredDamage() + open);
        return new DamagePoint(cycles(), settled.unlessHarmless(this, damage));
    }

    private String method() {
        if (channel == null) {
            return "Blocks counted by the machine";
        }
        String filter =
                plan.hysteresisMpa() > 0
                        ? " with a hysteresis of " + Numbers.brief(plan.hysteresisMpa()) + " MPa"
                        : "";
        return "Four-point rainflow (ASTM E1049)"
                + filter
                + (blockCycles > 0 ? ", and blocks counted by the machine" : "");
    }
}

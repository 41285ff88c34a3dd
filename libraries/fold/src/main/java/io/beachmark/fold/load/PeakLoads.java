package io.beachmark.fold.load;

import io.beachmark.events.Peak;
import io.beachmark.fold.load.DamageAlerts.DamagePoint;
import io.beachmark.fold.tracking.Findings;
import io.beachmark.fold.tracking.Numbers;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.counting.CycleConsumer;
import io.beachmark.results.CountingResult;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cycles of a machine that logs the peak forces of some or all of them.
 *
 * <p>Half of the skipped cycles take the load logged before them and half the load logged after,
 * which sums to the same as a straight line between the two damages per cycle. Cycles before the
 * first logged one take its load.
 */
final class PeakLoads implements Loads {
    static final String UNIT = "kN";

    private final LoadPlan plan;
    private final DamageAlerts alerts;
    private final SettledCycles settled;
    private LoadTracker.@Nullable LoggedCycle last;
    private long interpolated;
    private long late;

    PeakLoads(LoadPlan plan, DamageAlerts alerts, String unit, LoadTracker.@Nullable Peaks saved) {
        this.plan = plan;
        this.alerts = alerts;
        settled = new SettledCycles(plan, unit, saved == null ? null : saved.ledger());
        if (saved != null) {
            last = saved.last();
            interpolated = saved.interpolated();
            late = saved.late();
        }
    }

    static boolean hasForces(Peak peak) {
        return peak.hasMaxForceKn() && peak.hasMinForceKn();
    }

    /** Adds a peak with both forces, which a factor brings to the counted unit. */
    void add(Peak peak, double factor, Findings findings) {
        if (last != null && peak.getCycle() <= last.cycle()) {
            late++;
            return;
        }
        double max = peak.getMaxForceKn() * factor;
        double min = peak.getMinForceKn() * factor;
        var next =
                new LoadTracker.LoggedCycle(peak.getCycle(), Math.abs(max - min), (max + min) / 2);
        long reached = last == null ? 0 : last.cycle();
        if (next.cycle() > reached) {
            long skipped = next.cycle() - reached - 1;
            DamagePoint before = new DamagePoint((double) reached, damage());
            LoadTracker.LoggedCycle earlier = last == null ? next : last;
            settled.add(earlier.range(), earlier.mean(), skipped / 2.0);
            settled.add(next.range(), next.mean(), skipped / 2.0 + 1);
            interpolated += skipped;
            DamagePoint after = new DamagePoint((double) next.cycle(), damage());
            // A static failure belongs to the logged cycle, not to the skipped ones before it.
            alerts.advance(
                    Double.isFinite(after.damage())
                            ? before
                            : new DamagePoint(after.cycles() - 1, before.damage()),
                    after,
                    findings);
            settled.plot(after.cycles(), after.damage());
        }
        last = next;
    }

    @Override
    public SettledCycles settled() {
        return settled;
    }

    @Override
    public double cycles() {
        return last == null ? 0 : (double) last.cycle();
    }

    @Override
    public double largestRange() {
        return settled.largestRange();
    }

    @Override
    public void forEachOpenCycle(CycleConsumer consumer) {
        // Every logged cycle is whole, and so already settled.
    }

    @Override
    public CountingResult counting() {
        return new CountingResult(
                "The machine's cycle counter, with the peak forces of the logged cycles",
                settled.unit(),
                null,
                cycles(),
                0,
                plan.residueRule(),
                0,
                0,
                interpolated,
                0,
                0,
                cycles() == 0 ? null : settled.largestRange());
    }

    @Override
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (interpolated > 0) {
            warnings.add(
                    new Warning(
                            "interpolated-cycles",
                            "The machine did not log "
                                    + Numbers.count(interpolated)
                                    + " of "
                                    + Numbers.count((long) cycles())
                                    + " cycles. Their loads are interpolated between the logged"
                                    + " ones."));
        }
        if (late > 0) {
            warnings.add(
                    new Warning(
                            "peaks-out-of-order",
                            "Peaks whose cycle number had already been passed add no cycles or"
                                    + " damage: "
                                    + Numbers.count(late)
                                    + " so far."));
        }
        return warnings;
    }

    LoadTracker.Peaks state() {
        return new LoadTracker.Peaks(settled.state(), last, interpolated, late);
    }

    private double damage() {
        return settled.unlessHarmless(this, settled.closedDamage());
    }
}

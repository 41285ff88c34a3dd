package io.beachmark.fold.ultrasonic;

import io.beachmark.events.Temperature;
import io.beachmark.fold.tracking.Overheating;
import io.beachmark.results.TestResult.Ending;
import io.beachmark.results.UltrasonicResult.Excursion;
import io.beachmark.results.UltrasonicResult.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a specimen must cool, and keeps the stretches in which it was too hot. What they
 * mean is known only from how the test ends, so they are judged when a result is made.
 */
final class HeatWatch {
    private static final int KEPT = 20;

    record Stretch(long fromCycle, long toCycle, double peakTemperatureC) {}

    record State(
            List<Stretch> latest,
            long earlier,
            boolean hot,
            boolean cooling,
            boolean wasCold,
            Overheating.@Nullable State overheating) {}

    private final UltrasonicPlan plan;
    private final List<Stretch> latest = new ArrayList<>();

    /** The same as for the alert, so that each excursion has one. */
    private final Overheating overheating;

    private long earlier;
    private boolean cooling;
    private boolean wasCold;

    HeatWatch(UltrasonicPlan plan, @Nullable State saved) {
        this.plan = plan;
        overheating =
                new Overheating(
                        saved == null ? null : saved.overheating(), saved != null && saved.hot());
        if (saved != null) {
            latest.addAll(saved.latest());
            earlier = saved.earlier();
            cooling = saved.cooling();
            wasCold = saved.wasCold();
        }
    }

    void apply(Temperature reading) {
        double celsius = reading.getCelsius();
        double limit = plan.limits().getMaxTemperatureC();
        cooling = celsius > (cooling ? plan.resumeC() : plan.pauseC());
        wasCold |= celsius < plan.minC();
        if (celsius > limit) {
            extend(reading.getCycle(), celsius);
        }
        overheating.apply(celsius, limit);
    }

    boolean cooling() {
        return cooling;
    }

    boolean wasCold() {
        return wasCold;
    }

    /** Returns the latest excursions, without any that began after the test had ended. */
    List<Excursion> excursions(@Nullable Ending ending, boolean failed) {
        List<Excursion> judged = new ArrayList<>();
        for (int i = 0; i < latest.size(); i++) {
            Stretch stretch = latest.get(i);
            if (ending == null || stretch.fromCycle() <= ending.cycle()) {
                Kind kind =
                        kind(
                                stretch,
                                overheating.isHot() && i == latest.size() - 1,
                                ending,
                                failed);
                judged.add(
                        new Excursion(
                                kind,
                                stretch.fromCycle(),
                                stretch.toCycle(),
                                stretch.peakTemperatureC()));
            }
        }
        return List.copyOf(judged);
    }

    /** Counts the excursions in mid-test, among them those too old to be listed. */
    long midTest(List<Excursion> judged) {
        return earlier + judged.stream().filter(each -> each.kind() == Kind.MID_TEST).count();
    }

    State state() {
        return new State(
                List.copyOf(latest),
                earlier,
                overheating.isHot(),
                cooling,
                wasCold,
                overheating.state());
    }

    private Kind kind(Stretch stretch, boolean open, @Nullable Ending ending, boolean failed) {
        if (ending == null) {
            boolean brief = stretch.toCycle() - stretch.fromCycle() <= plan.finalSpikeCycles();
            return open && brief ? Kind.UNDECIDED : Kind.MID_TEST;
        }
        return failed && ending.cycle() - stretch.fromCycle() <= plan.finalSpikeCycles()
                ? Kind.FINAL_SPIKE
                : Kind.MID_TEST;
    }

    private void extend(long cycle, double celsius) {
        if (overheating.isHot()) {
            Stretch open = latest.remove(latest.size() - 1);
            latest.add(
                    new Stretch(
                            open.fromCycle(),
                            Math.max(open.toCycle(), cycle),
                            Math.max(open.peakTemperatureC(), celsius)));
            return;
        }
        if (latest.size() == KEPT) {
            latest.remove(0);
            earlier++;
        }
        latest.add(new Stretch(cycle, cycle, celsius));
    }
}

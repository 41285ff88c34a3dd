package io.beachmark.mechanics.counting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** A counter with a record of all that it has sent out. */
final class Count implements CycleSink {
    private final double hysteresis;
    private final ResidueRule rule;
    private final Map<Kind, Double> sent = new HashMap<>();
    final List<Kind> closedInOrder = new ArrayList<>();
    RainflowCounter counter;

    Count(double hysteresis, ResidueRule rule) {
        this.hysteresis = hysteresis;
        this.rule = rule;
        counter = new RainflowCounter(hysteresis, rule, this, null);
    }

    static Count of(double... values) {
        return new Count(0, ResidueRule.HALF_CYCLES).add(values);
    }

    /** Finds the peaks and valleys the plain way, for counts to compare with. */
    static List<Double> reversals(double[] signal) {
        List<Double> points = new ArrayList<>();
        for (double value : signal) {
            int n = points.size();
            if (!Double.isFinite(value) || (n > 0 && value == points.get(n - 1))) {
                continue;
            }
            if (n >= 2 && (value > points.get(n - 1)) == (points.get(n - 1) > points.get(n - 2))) {
                points.set(n - 1, value);
            } else {
                points.add(value);
            }
        }
        return points;
    }

    Count add(double... values) {
        counter.accept(values, 0, values.length);
        return this;
    }

    /** Adds the values in pieces of random size, and restores the counter after some of them. */
    Count addInPieces(double[] values, Random random) {
        for (int from = 0; from < values.length; ) {
            int to = Math.min(values.length, from + random.nextInt(2 << random.nextInt(11)));
            counter.accept(values, from, to);
            if (random.nextBoolean()) {
                counter = new RainflowCounter(hysteresis, rule, this, counter.state());
            }
            from = to;
        }
        return this;
    }

    Map<Kind, Double> cycles() {
        Map<Kind, Double> all = new HashMap<>(sent);
        counter.residue()
                .forEachCycle((range, mean, n) -> all.merge(new Kind(range, mean), n, Double::sum));
        return all;
    }

    Map<Double, Double> byRange() {
        Map<Double, Double> all = new TreeMap<>();
        cycles().forEach(
                        (kind, n) ->
                                all.merge(Math.rint(kind.range() * 1e9) / 1e9, n, Double::sum));
        return all;
    }

    double total() {
        return cycles().values().stream().mapToDouble(n -> n).sum();
    }

    double[] residue() {
        return counter.state().residue().points();
    }

    @Override
    public void closed(double[] ranges, double[] means, int count) {
        for (int i = 0; i < count; i++) {
            Kind kind = new Kind(ranges[i], means[i]);
            closedInOrder.add(kind);
            sent.merge(kind, 1.0, Double::sum);
        }
    }

    @Override
    public void retired(double range, double mean) {
        sent.merge(new Kind(range, mean), 0.5, Double::sum);
    }

    record Kind(double range, double mean) {}
}

package io.beachmark.fold.condition;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The load that a test usually has, and the cycles since it last had it. */
final class LoadLevel {
    /** Cycles of one level lie within this share of each other. */
    static final double TOLERANCE = 0.1;

    /** A rig that cycles at less than this share of the usual range is idling. */
    static final double IDLE = 0.2;

    /** A ramp to zero passes below this share of the usual range; a break jumps over it. */
    private static final double FADED = 0.35;

    private static final int SETTLED_CYCLES = 5;
    private static final int NEW_LEVEL_CYCLES = 10;

    /** A new level drifts by less than this share from its first cycles to its last. */
    private static final double DRIFT = 0.02;

    /** A rig ramps from one load to another within so many cycles. */
    static final long RAMP_CYCLES = 100;

    /**
     * What the level knows.
     *
     * @param recent the latest cycles at the usual load
     * @param departed the latest cycles since then
     * @param departedAt the first cycle since then
     * @param sudden the load left the usual level as fast as a rig would change it
     */
    record State(
            List<LoadCycle> recent,
            boolean settled,
            List<LoadCycle> departed,
            long departedAt,
            boolean sudden) {}

    private final List<LoadCycle> recent = new ArrayList<>();
    private final List<LoadCycle> departed = new ArrayList<>();
    private boolean settled;
    private long departedAt;
    private boolean sudden;
    private @Nullable LoadCycle usual;

    LoadLevel(@Nullable State saved) {
        if (saved != null) {
            recent.addAll(saved.recent());
            departed.addAll(saved.departed());
            settled = saved.settled();
            departedAt = saved.departedAt();
            sudden = saved.sudden();
        }
    }

    /**
     * Returns the median of the latest cycles at the usual load, or null before there are three.
     */
    @Nullable LoadCycle usual() {
        if (usual == null && recent.size() >= FailureCall.SUCCESSIVE) {
            usual = LoadCycle.median(recent);
        }
        return usual;
    }

    List<LoadCycle> recent() {
        return recent;
    }

    List<LoadCycle> departed() {
        return departed;
    }

    long departedAt() {
        return departedAt;
    }

    boolean isSettled() {
        return settled;
    }

    boolean leftSuddenly() {
        return sudden;
    }

    /**
     * Tells whether the load had come down to a small range before the latest cycle but so many.
     */
    boolean hadFaded(int back) {
        LoadCycle before = usual();
        int index = departed.size() - 1 - back;
        return before != null && index >= 0 && departed.get(index).range() < FADED * before.range();
    }

    /** Tells whether the last three departed cycles are alike. */
    boolean hasLevelledOff() {
        int size = departed.size();
        return size >= FailureCall.SUCCESSIVE
                && departed.subList(size - FailureCall.SUCCESSIVE, size).stream()
                        .allMatch(each -> each.isNear(departed.get(size - 1), DRIFT));
    }

    /** Takes a cycle at the usual load, or any cycle while the load has not settled. */
    void accept(LoadCycle cycle) {
        departed.clear();
        keep(recent, cycle, SETTLED_CYCLES);
        usual = null;
        settled = settled || (recent.size() == SETTLED_CYCLES && isSteady(recent));
    }

    void depart(LoadCycle cycle) {
        if (departed.isEmpty()) {
            departedAt = cycle.cycle();
            sudden = false;
        }
        LoadCycle before = usual();
        boolean isSoon = departed.isEmpty() || cycle.cycle() - departedAt <= RAMP_CYCLES;
        sudden |= isSoon && before != null && !cycle.isNear(before, TOLERANCE);
        keep(departed, cycle, NEW_LEVEL_CYCLES);
    }

    /** Returns the load at which the departed cycles have become steady, unless that is idling. */
    @Nullable LoadCycle newLevel() {
        LoadCycle before = usual();
        if (before == null || departed.size() < NEW_LEVEL_CYCLES || !isSteady(departed)) {
            return null;
        }
        LoadCycle earlier = LoadCycle.median(departed.subList(0, SETTLED_CYCLES));
        LoadCycle later = LoadCycle.median(departed.subList(SETTLED_CYCLES, NEW_LEVEL_CYCLES));
        return later.isNear(earlier, DRIFT) && later.range() >= IDLE * before.range()
                ? later
                : null;
    }

    /** Tells whether the departed cycles go above the usual load without finding a level. */
    boolean isVariable() {
        LoadCycle before = usual();
        return before != null
                && departed.size() == NEW_LEVEL_CYCLES
                && !isSteady(departed)
                && departed.stream()
                                .filter(each -> each.range() > (1 + TOLERANCE) * before.range())
                                .count()
                        >= FailureCall.SUCCESSIVE;
    }

    /** Takes the departed cycles as the usual ones. */
    void adoptDeparted() {
        List<LoadCycle> latest = List.copyOf(departed);
        restart(null);
        latest.forEach(this::accept);
        settled = isSteady(recent);
    }

    /** Begins anew. An expected cycle stands in until real ones have come. */
    void restart(@Nullable LoadCycle expected) {
        recent.clear();
        departed.clear();
        settled = false;
        usual = null;
        for (int i = 0; expected != null && i < FailureCall.SUCCESSIVE; i++) {
            recent.add(expected);
        }
    }

    State state() {
        return new State(List.copyOf(recent), settled, List.copyOf(departed), departedAt, sudden);
    }

    static <T> void keep(List<T> latest, T item, int most) {
        if (latest.size() == most) {
            latest.remove(0);
        }
        latest.add(item);
    }

    private static boolean isSteady(List<LoadCycle> cycles) {
        LoadCycle middle = LoadCycle.median(cycles);
        return middle.range() > 0
                && cycles.stream().allMatch(each -> each.isNear(middle, TOLERANCE));
    }
}

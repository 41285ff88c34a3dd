package io.beachmark.fold.load;

import io.beachmark.mechanics.counting.Residue;
import io.beachmark.mechanics.damage.DamageModel;
import java.util.Arrays;

/** The damage of a residue as half cycles, at a cost that follows its changes and not its size. */
final class ResidueDamage {
    private final Residue residue;
    private final DamageModel model;

    /** Entry i is the damage of the swings up to point i. */
    private double[] upTo = new double[32];

    ResidueDamage(Residue residue, DamageModel model) {
        this.residue = residue;
        this.model = model;
    }

    double value() {
        int size = residue.size();
        if (size > upTo.length) {
            upTo = Arrays.copyOf(upTo, Math.min(Residue.CAPACITY, 2 * size));
        }
        for (int i = Math.max(1, residue.takeUnchanged()); i < size; i++) {
            double from = residue.point(i - 1);
            double to = residue.point(i);
            upTo[i] = upTo[i - 1] + model.perCycle(Math.abs(to - from), (to + from) / 2) / 2;
        }
        return upTo[Math.max(0, size - 1)];
    }
}

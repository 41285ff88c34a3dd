package io.beachmark.fold;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/** Writes the peaks of a test for a {@link Rig}, numbered on from cycle 1. */
final class Peaks {
    private final List<String> rows = new ArrayList<>();
    private long cycle;

    /** Adds cycles of one force. */
    Peaks force(int cycles, double maxKn, double minKn) {
        return add(cycles, "`maxForceKn`:%s,`minForceKn`:%s".formatted(maxKn, minKn));
    }

    /** Adds cycles whose peak is a function of the cycle. */
    Peaks peak(int cycles, IntToDoubleFunction maxKn, double minKn) {
        for (int i = 0; i < cycles; i++) {
            force(1, maxKn.applyAsDouble((int) cycle + 1), minKn);
        }
        return this;
    }

    Peaks both(int cycles, double maxKn, double minKn, double maxMm, double minMm) {
        return add(
                cycles,
                "`maxForceKn`:%s,`minForceKn`:%s,`maxDisplacementMm`:%s,`minDisplacementMm`:%s"
                        .formatted(maxKn, minKn, maxMm, minMm));
    }

    Peaks frequency(int cycles, IntToDoubleFunction hertz) {
        for (int i = 0; i < cycles; i++) {
            add(1, "`frequencyHz`:" + hertz.applyAsDouble((int) cycle + 1));
        }
        return this;
    }

    /** Gives the next cycle this number. */
    Peaks from(long next) {
        cycle = next - 1;
        return this;
    }

    String json() {
        return json(rows);
    }

    /** Sends them in batches of so many, numbered on from those that the rig has had. */
    Rig sendTo(Rig rig, int size) {
        long sequence = rig.result().applied().getOrDefault("daq", -1L);
        for (int from = 0; from < rows.size(); from += size) {
            rig.send(++sequence, json(rows.subList(from, Math.min(rows.size(), from + size))));
        }
        return rig;
    }

    private Peaks add(int cycles, String fields) {
        for (int i = 0; i < cycles; i++) {
            rows.add("{`cycle`:" + ++cycle + "," + fields + "}");
        }
        return this;
    }

    private static String json(List<String> rows) {
        return rows.stream().collect(Collectors.joining(",", "`peaks`:[", "]"));
    }
}

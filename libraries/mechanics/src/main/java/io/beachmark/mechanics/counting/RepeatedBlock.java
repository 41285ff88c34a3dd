package io.beachmark.mechanics.counting;

/** Counts a residue whose end is joined to its start (ASTM E1049, section 5.4.5). */
final class RepeatedBlock {
    private RepeatedBlock() {}

    /** Returns the number of cycles of two or more reversals, without listing them. */
    static int cycles(double[] points, int size) {
        boolean endsRising = points[size - 1] > points[size - 2];
        boolean turnsAtJoint =
                endsRising ? points[0] < points[size - 1] : points[0] > points[size - 1];
        return size % 2 == 1 || turnsAtJoint ? size / 2 : size / 2 - 1;
    }

    /** Goes round once from the highest peak, after which nothing is left open. */
    static void forEachCycle(double[] points, int size, CycleConsumer consumer) {
        if (size == 0) {
            return;
        }
        int highest = 0;
        for (int i = 1; i < size; i++) {
            highest = points[i] > points[highest] ? i : highest;
        }
        double[] stack = new double[size + 1];
        stack[0] = points[highest];
        int top = 0;
        for (int i = 1; i <= size; i++) {
            double value = points[(highest + i) % size];
            if (value == stack[top]) {
                continue;
            }
            boolean rising = value > stack[top];
            if (rising == (top % 2 == 1)) { // valleys are at the odd places
                top++;
            }
            while (top >= 2 && (rising ? value >= stack[top - 2] : value <= stack[top - 2])) {
                double a = stack[top - 2];
                double b = stack[top - 1];
                consumer.add(Math.abs(a - b), (a + b) / 2, 1);
                top -= 2;
            }
            stack[top] = value;
        }
    }
}

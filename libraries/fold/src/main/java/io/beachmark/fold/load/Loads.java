package io.beachmark.fold.load;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.counting.CycleConsumer;
import io.beachmark.results.CountingResult;
import java.util.List;

/**
 * A test's cycles, from its samples and blocks or else from its peaks. Its results rest on only one
 * of the two, so no cycle counts twice.
 */
sealed interface Loads permits CountedLoads, PeakLoads {
    SettledCycles settled();

    double cycles();

    /** Returns the largest range, that of the open cycles included; 0 without any. */
    double largestRange();

    /** Lists the cycles that are not settled, since later readings can change them. */
    void forEachOpenCycle(CycleConsumer consumer);

    CountingResult counting();

    List<Warning> warnings();
}

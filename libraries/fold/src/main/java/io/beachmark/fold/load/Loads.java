package io.beachmark.fold.load;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.counting.CycleConsumer;
import io.beachmark.results.CountingResult;
import java.util.List;

/** One account of a test's cycles. A test's results rest on one only, so nothing counts twice. */
sealed interface Loads permits CountedLoads, PeakLoads {
    CycleLedger ledger();

    double cycles();

    /** Returns the largest range, that of the open cycles included; 0 without any. */
    double largestRange();

    /** Lists the cycles that are not in the ledger, since later readings can change them. */
    void forEachOpenCycle(CycleConsumer consumer);

    CountingResult counting();

    List<Warning> warnings();
}

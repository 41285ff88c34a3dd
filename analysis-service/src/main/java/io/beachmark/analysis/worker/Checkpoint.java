package io.beachmark.analysis.worker;

import java.util.List;

/**
 * How far a partition of the log has been folded into the store.
 *
 * @param epoch new each time the checkpoint is created, so that a dropped database is noticed
 * @param next every record before this offset is in the stored states
 * @param waiting the tests that must stay in memory, as they wait for a replay or a clock tick
 */
record Checkpoint(int partition, String epoch, long next, List<String> waiting) {}

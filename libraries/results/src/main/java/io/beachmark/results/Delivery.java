package io.beachmark.results;

import java.util.List;

/**
 * What became of a test's batches.
 *
 * @param batches those that were counted
 * @param repeats those that came again and were not counted again
 * @param setAside those that stay in the log but could not be counted; an alert says why
 * @param waitingFor batches that have not come yet, and that later ones are waiting for
 * @param gaps batches that did not come in time, and that the result goes on without
 */
public record Delivery(
        long batches, long repeats, long setAside, List<Gap> waitingFor, List<Gap> gaps) {

    /** The batches of a source numbered {@code first} to {@code last}, both included. */
    public record Gap(String source, long first, long last) {}
}

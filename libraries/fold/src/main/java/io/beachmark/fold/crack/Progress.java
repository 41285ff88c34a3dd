package io.beachmark.fold.crack;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How far a running test has got.
 *
 * @param at when it was at that cycle
 * @param cyclesPerSecond how fast it has been advancing, if that is known
 */
public record Progress(long cycle, Instant at, @Nullable Double cyclesPerSecond) {}

package io.beachmark.kit.http;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a list.
 *
 * @param total the length of the whole list
 * @param nextOffset the {@code offset} of the next page; absent on the last
 */
public record Page<T>(List<T> items, int total, @Nullable Integer nextOffset) {}

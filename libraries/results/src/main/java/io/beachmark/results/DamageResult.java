package io.beachmark.results;

import org.jspecify.annotations.Nullable;

/** A test's damage sum. The total counts the rainflow residue as half cycles. */
public record DamageResult(
        @Nullable Double total, @Nullable Double closed, @Nullable Double residue) {}

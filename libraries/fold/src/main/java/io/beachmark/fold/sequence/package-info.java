/** Puts each source's batches in order, and lets each count once. */
@NullMarked
package io.beachmark.fold.sequence;

import org.jspecify.annotations.NullMarked;

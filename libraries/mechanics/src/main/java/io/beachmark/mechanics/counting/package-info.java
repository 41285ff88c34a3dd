/** Rainflow counting of load histories, and the matrix of the counted cycles. */
@NullMarked
package io.beachmark.mechanics.counting;

import org.jspecify.annotations.NullMarked;

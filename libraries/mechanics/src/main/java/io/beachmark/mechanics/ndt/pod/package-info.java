/** Probability of detection, after MIL-HDBK-1823A. */
@NullMarked
package io.beachmark.mechanics.ndt.pod;

import org.jspecify.annotations.NullMarked;

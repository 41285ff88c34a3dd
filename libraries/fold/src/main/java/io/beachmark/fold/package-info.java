/** The analysis of one test: events in, results and alerts out, with no clock and no I/O. */
@NullMarked
package io.beachmark.fold;

import org.jspecify.annotations.NullMarked;

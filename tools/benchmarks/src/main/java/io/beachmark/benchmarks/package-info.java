/** Benchmarks of the counter, the pipeline and the pages. All load goes to loopback. */
@NullMarked
package io.beachmark.benchmarks;

import org.jspecify.annotations.NullMarked;

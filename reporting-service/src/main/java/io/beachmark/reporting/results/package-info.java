/** The read API of tests' results. */
@NullMarked
package io.beachmark.reporting.results;

import org.jspecify.annotations.NullMarked;

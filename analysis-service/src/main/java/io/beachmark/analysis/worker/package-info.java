/** Feeds each test's events to its analysis, and stores and announces what comes out. */
@NullMarked
package io.beachmark.analysis.worker;

import org.jspecify.annotations.NullMarked;

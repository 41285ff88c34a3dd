/** Streams a test's raw readings out of the log. */
@NullMarked
package io.beachmark.acquisition.export;

import org.jspecify.annotations.NullMarked;

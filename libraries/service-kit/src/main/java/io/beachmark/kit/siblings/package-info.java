/** Telling a running crack test of the finished tests of its campaign. */
@NullMarked
package io.beachmark.kit.siblings;

import org.jspecify.annotations.NullMarked;

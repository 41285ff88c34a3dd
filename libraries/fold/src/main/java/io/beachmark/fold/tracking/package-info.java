/** The interface of a tracker, and what trackers share. */
@NullMarked
package io.beachmark.fold.tracking;

import org.jspecify.annotations.NullMarked;

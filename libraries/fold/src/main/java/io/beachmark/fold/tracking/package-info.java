/** What the trackers of load, cracks and condition share. */
@NullMarked
package io.beachmark.fold.tracking;

import org.jspecify.annotations.NullMarked;

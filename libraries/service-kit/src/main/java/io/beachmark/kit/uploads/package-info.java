/** Refuses uploads that the disk has no room for. */
@NullMarked
package io.beachmark.kit.uploads;

import org.jspecify.annotations.NullMarked;

/** What the columns of a file are for, and their conversion to batches of readings. */
@NullMarked
package io.beachmark.formats.mapping;

import org.jspecify.annotations.NullMarked;

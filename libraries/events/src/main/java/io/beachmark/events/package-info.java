/** The events of the log. Most classes here are generated from the {@code .proto} files. */
@NullMarked
package io.beachmark.events;

import org.jspecify.annotations.NullMarked;

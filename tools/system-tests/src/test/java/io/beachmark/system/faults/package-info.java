/** Streams from many rigs while processes fail, and compares the outcome with an offline fold. */
@NullMarked
package io.beachmark.system.faults;

import org.jspecify.annotations.NullMarked;

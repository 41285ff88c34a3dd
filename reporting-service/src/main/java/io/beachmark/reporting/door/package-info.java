/** The front door: signing in, and forwarding the other services' routes. */
@NullMarked
package io.beachmark.reporting.door;

import org.jspecify.annotations.NullMarked;

/** The lab's one address: signing in, and forwarding the other services' routes. */
@NullMarked
package io.beachmark.reporting.gateway;

import org.jspecify.annotations.NullMarked;

/** Typed calls to the other services, made as the user whose request is being served. */
@NullMarked
package io.beachmark.reporting.clients;

import org.jspecify.annotations.NullMarked;

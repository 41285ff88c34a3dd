/** Forms made from the shape of what a route takes. */
@NullMarked
package io.beachmark.reporting.forms;

import org.jspecify.annotations.NullMarked;

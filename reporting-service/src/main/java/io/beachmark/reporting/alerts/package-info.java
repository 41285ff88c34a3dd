/** Alerts and their life cycle. */
@NullMarked
package io.beachmark.reporting.alerts;

import org.jspecify.annotations.NullMarked;

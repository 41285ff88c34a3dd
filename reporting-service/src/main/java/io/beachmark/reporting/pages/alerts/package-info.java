/** The list of alerts, and the page of each. */
@NullMarked
package io.beachmark.reporting.pages.alerts;

import org.jspecify.annotations.NullMarked;

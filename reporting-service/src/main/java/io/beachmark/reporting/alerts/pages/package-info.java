/** The list of alerts, and the page of each. */
@NullMarked
package io.beachmark.reporting.alerts.pages;

import org.jspecify.annotations.NullMarked;

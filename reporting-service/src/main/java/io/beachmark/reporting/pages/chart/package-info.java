/** Typed descriptions of charts, which the browser draws. */
@NullMarked
package io.beachmark.reporting.pages.chart;

import org.jspecify.annotations.NullMarked;

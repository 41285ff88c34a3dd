/** Typed descriptions of charts, which the browser draws. */
@NullMarked
package io.beachmark.reporting.ui.chart;

import org.jspecify.annotations.NullMarked;

/** The model of a chart, which the browser and the painter both draw. */
@NullMarked
package io.beachmark.presentation.chart;

import org.jspecify.annotations.NullMarked;

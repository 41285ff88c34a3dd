/** Keeps the forecasts of running tests supplied with their finished siblings. */
@NullMarked
package io.beachmark.analysis.siblings;

import org.jspecify.annotations.NullMarked;

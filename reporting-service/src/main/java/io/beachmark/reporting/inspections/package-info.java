/** The pages, forms and report of inspections. */
@NullMarked
package io.beachmark.reporting.inspections;

import org.jspecify.annotations.NullMarked;

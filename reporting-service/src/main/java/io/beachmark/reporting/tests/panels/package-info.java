/** What each aspect of a test adds to its page, its PDF report and its workbook. */
@NullMarked
package io.beachmark.reporting.tests.panels;

import org.jspecify.annotations.NullMarked;

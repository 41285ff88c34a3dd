/** What the reports of all features share: downloads, workbooks and CSV files. */
@NullMarked
package io.beachmark.reporting.reports;

import org.jspecify.annotations.NullMarked;

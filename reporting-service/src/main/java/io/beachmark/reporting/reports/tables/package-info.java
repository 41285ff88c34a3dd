/** Tables, and their forms as workbooks and CSV files. */
@NullMarked
package io.beachmark.reporting.reports.tables;

import org.jspecify.annotations.NullMarked;

/** The model of a table, for pages, PDFs, workbooks, CSV files and terminals. */
@NullMarked
package io.beachmark.presentation.table;

import org.jspecify.annotations.NullMarked;

/** Turns templates and charts into PDF documents, without system fonts or a network. */
@NullMarked
package io.beachmark.reporting.reports.pdf;

import org.jspecify.annotations.NullMarked;
